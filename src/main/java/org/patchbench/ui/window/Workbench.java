package org.patchbench.ui.window;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.BorderLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BooleanSupplier;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.WindowConstants;
import org.patchbench.edit.Move;
import org.patchbench.edit.MoveOptions;
import org.patchbench.edit.Workspace;
import org.patchbench.model.PointRef;
import org.patchbench.model.internal.PointIndex;
import org.patchbench.ui.kit.Commands;
import org.patchbench.ui.kit.EntryField;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.StatusBar;
import org.patchbench.ui.viewport.Viewport;

/** One editor window, as the features that plug into it see it. For the event thread only. */
public final class Workbench {
  private final Settings settings;
  private final Workspace workspace = new Workspace();
  private final StatusBar status = new StatusBar();
  private final Commands commands = new Commands(status::warn);
  private final Viewport viewport = new Viewport(workspace, commands, status);
  private final Menus menus = new Menus();
  private final ToolStrip toolStrip = new ToolStrip();
  private final Tabs outline = new Tabs("window.show.outline");
  private final Tabs inspector = new Tabs("window.show.inspector");
  private final Tabs dock = new Tabs("window.show.dock");
  private final JFrame frame = new JFrame();
  private final Panes panes;
  private final PointIndex pointIndex = new PointIndex();
  private final List<BooleanSupplier> closeGuards = new ArrayList<>();
  private final List<Runnable> closeActions = new ArrayList<>();
  private MoveOptions moveOptions = MoveOptions.DEFAULT;

  public Workbench(Settings settings) {
    this.settings = settings;
    panes = new Panes(settings, outline, viewport, inspector, dock);
    menus.addSubmenu(Menu.VIEW, 80, "window.show", panes.switches(commands));
    workspace.addListener(change -> refresh());
    viewport.view().addListener(this::refresh);
    viewport.addToolListener(this::refresh);
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
  }

  /** Puts together what the features added, and opens the window. */
  public void show() {
    frame.setJMenuBar(menus.bar());
    frame.add(ruled(toolStrip.build(), BorderLayout.SOUTH), BorderLayout.NORTH);
    frame.add(panes.root());
    frame.add(ruled(status, BorderLayout.NORTH), BorderLayout.SOUTH);
    frame.setIconImages(Icons.application());
    Shortcuts.bind(frame.getRootPane(), commands.all());
    panes.restore(frame);
    if (SystemInfo.isMacOS) {
      // Creating the context while a window is visible can deadlock with AppKit (JOGL bug 1478).
      frame.addNotify();
      frame.validate();
      viewport.initializeBackend(false);
    }
    frame.setVisible(true);
    viewport.requestFocusInWindow();
    refresh();
  }

  private static JComponent ruled(JComponent bar, String side) {
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(bar);
    panel.add(new JSeparator(), side);
    return panel;
  }

  /** Brings commands and panels up to date. Changes of the document or the view do this already. */
  public void refresh() {
    commands.refresh();
    List.of(outline, inspector, dock).forEach(Tabs::refresh);
    viewport.repaint();
  }

  /** Closes the window unless a guard objects, and tells whether it did. */
  public boolean close() {
    EntryField.commitFocused();
    if (!closeGuards.stream().allMatch(BooleanSupplier::getAsBoolean)) {
      return false;
    }
    dispose();
    return true;
  }

  /** Closes the window without asking. */
  public void dispose() {
    panes.remember(frame);
    frame.dispose();
    closeActions.forEach(Runnable::run);
    closeActions.clear();
  }

  /** The guard is asked before the window closes, and returns false to keep it open. */
  public void guardClose(BooleanSupplier guard) {
    closeGuards.add(guard);
  }

  /** For stopping timers and threads. */
  public void onClosed(Runnable action) {
    closeActions.add(action);
  }

  /** What else follows when the user moves points, by any means. */
  public MoveOptions moveOptions() {
    return moveOptions;
  }

  public void setMoveOptions(MoveOptions value) {
    moveOptions = value;
    refresh();
  }

  /** A move of points of the present document under the present options. */
  public Move move(Collection<PointRef> points) {
    return new Move(workspace.document(), points, moveOptions, pointIndex);
  }

  /** The coincident points of the present document. */
  public PointIndex pointIndex() {
    return pointIndex.update(workspace.document());
  }

  public Settings settings() {
    return settings;
  }

  public Workspace workspace() {
    return workspace;
  }

  public Commands commands() {
    return commands;
  }

  public Viewport viewport() {
    return viewport;
  }

  public StatusBar status() {
    return status;
  }

  public Menus menus() {
    return menus;
  }

  public ToolStrip toolStrip() {
    return toolStrip;
  }

  /** The panel on the left. */
  public Tabs outline() {
    return outline;
  }

  /** The panel on the right. */
  public Tabs inspector() {
    return inspector;
  }

  /** The panel under the viewport. */
  public Tabs dock() {
    return dock;
  }

  public JFrame frame() {
    return frame;
  }
}
