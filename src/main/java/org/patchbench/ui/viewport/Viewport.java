package org.patchbench.ui.viewport;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera;
import org.patchbench.gl.Legend;
import org.patchbench.gl.Marks;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Scene;
import org.patchbench.gl.Shading;
import org.patchbench.gl.ViewMode;
import org.patchbench.model.Document;
import org.patchbench.ui.kit.Commands;
import org.patchbench.ui.kit.StatusBar;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;

/** The view of the document, and the places where tools and analyses plug into it. */
@SuppressWarnings("serial")
public final class Viewport extends SceneCanvas {
  private final Workspace workspace;
  private final ViewState view = new ViewState();
  private final Picker picker;
  private final SelectionMarks selectionMarks = new SelectionMarks();
  private final FloatingLayout floating = new FloatingLayout(view);
  private final List<Control> controls;
  private final ViewportInput input;
  private final List<Overlay> overlays = new ArrayList<>();
  private final List<Supplier<List<Marks>>> markSources = new ArrayList<>();
  private final SortedMap<Integer, Supplier<Optional<Shading>>> shadingSources = new TreeMap<>();
  private final List<Runnable> toolListeners = new ArrayList<>();
  private @Nullable Tool tool;
  private @Nullable Tool defaultTool;
  private Consumer<Pointer> contextMenu = pointer -> {};

  public Viewport(Workspace workspace, Commands commands, StatusBar status) {
    this.workspace = workspace;
    picker = new Picker(workspace::document);
    controls = List.of(new Compass(view, this), new WipeHandle(view));
    input = new ViewportInput(this, controls, commands, status);
    input.listenTo(this);
    setLayout(floating);
    setFocusable(true);
    setMinimumSize(new Dimension(280, 180));
    setName("viewport");
    getAccessibleContext().setAccessibleName(Text.of("view.viewport"));
    view.addListener(this::revalidate);
    view.addListener(this::repaint);
    view.setCameraListener(this::repaint);
    workspace.addListener(
        change -> {
          if (change == Workspace.Change.OPENED) {
            input.cancel();
            view.setCamera(Camera.of(workspace.document()));
            resetTool();
          }
          input.hoverAgain();
          repaint();
        });
  }

  public ViewState view() {
    return view;
  }

  public Picker picker() {
    return picker;
  }

  public List<Pane> panes() {
    return view.mode().panes(view.camera(), getWidth(), getHeight(), view.wipe());
  }

  /** The document with the present camera in it, as it should be saved. */
  public Document documentWithCamera() {
    return workspace.document().withCamera(view.destination().toViewpoint());
  }

  /** Flies to where the points fill the view. */
  public void frame(Collection<Vec3> points) {
    Rectangle bounds = panes().get(0).bounds();
    double aspect =
        view.mode() == ViewMode.QUAD ? 1 : bounds.getWidth() / Math.max(1, bounds.height);
    view.flyTo(view.destination().framing(points, aspect));
  }

  public Tool tool() {
    return Objects.requireNonNull(tool, "no tool has been set");
  }

  /** The first tool that is set is the one that {@link #resetTool} returns to. */
  public void setTool(Tool next) {
    Tool previous = tool;
    if (next.equals(previous)) {
      return;
    }
    input.cancel();
    tool = next;
    if (previous == null) {
      defaultTool = next;
    } else {
      previous.hover(null);
      previous.leave();
    }
    input.hoverAgain();
    toolListeners.forEach(Runnable::run);
    repaint();
  }

  public void resetTool() {
    setTool(Objects.requireNonNull(defaultTool));
  }

  public void addToolListener(Runnable listener) {
    toolListeners.add(listener);
  }

  public void addOverlay(Overlay overlay) {
    overlays.add(overlay);
  }

  /** The source is asked at every repaint; it must return the same marks until they change. */
  public void addMarks(Supplier<List<Marks>> source) {
    markSources.add(source);
  }

  /**
   * The source is asked at every repaint; it must return the same shading until that changes. Of
   * those that offer one, the lowest rank wins.
   */
  public void addShading(int rank, Supplier<Optional<Shading>> source) {
    shadingSources.put(rank, source);
  }

  /**
   * Floats a panel over the bottom left corner, beside any others, until {@link #removeFloating}.
   */
  public void addFloating(JComponent panel) {
    add(panel);
    panel.addMouseListener(floating);
    panel.addMouseMotionListener(floating);
    revalidate();
    repaint();
  }

  public void removeFloating(JComponent panel) {
    remove(panel);
    panel.removeMouseListener(floating);
    panel.removeMouseMotionListener(floating);
    revalidate();
    repaint();
  }

  public void setContextMenu(Consumer<Pointer> opener) {
    contextMenu = opener;
  }

  void showContextMenu(Pointer pointer) {
    contextMenu.accept(pointer);
  }

  @Override
  boolean isDragging() {
    return input.gesture().isPresent();
  }

  @Override
  public Scene scene() {
    Palette palette = Theme.current().palette();
    List<Marks> marks = new ArrayList<>();
    markSources.forEach(source -> marks.addAll(source.get()));
    if (view.showsNet()) {
      marks.addAll(selectionMarks.of(workspace.snapshot(), palette));
    }
    Shading shading =
        shadingSources.values().stream()
            .flatMap(source -> source.get().stream())
            .findFirst()
            .orElse(Shading.Style.DOCUMENT);
    return new Scene(
        workspace.document(),
        picker.bounds(),
        panes(),
        palette,
        shading,
        view.showsNet(),
        view.showsGround(),
        marks);
  }

  @Override
  void paintOverlays(Graphics2D g, Scene scene) {
    g.setFont(UIManager.getFont("Label.font"));
    List<Overlay> layers = new ArrayList<>(overlays);
    layers.add(input.gesture().<Overlay>map(gesture -> gesture::paint).orElse(tool()));
    layers.add((into, pane) -> Captions.paint(into, pane, view.mode(), notes(pane.side())));
    layers.addAll(controls);
    for (Pane pane : scene.panes()) {
      for (Overlay layer : layers) {
        Graphics2D own = (Graphics2D) g.create();
        own.clip(pane.visible());
        layer.paint(own, pane);
        own.dispose();
      }
    }
    Legend.paint(g, scene);
  }
}
