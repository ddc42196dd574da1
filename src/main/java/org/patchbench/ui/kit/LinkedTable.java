package org.patchbench.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.EventObject;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellEditor;
import javax.swing.table.TableModel;
import org.jspecify.annotations.Nullable;

/** A table of plain text whose selected rows follow the workspace's selection, and lead it. */
@SuppressWarnings("serial")
public class LinkedTable extends JTable {
  private boolean following;

  /** {@code userSelected} hears of the rows that the user selects, not of {@link #follow}. */
  public LinkedTable(String key, TableModel rows, Consumer<int[]> userSelected) {
    super(rows);
    setName(key);
    getAccessibleContext().setAccessibleName(Text.of(key));
    setFillsViewportHeight(true);
    getTableHeader().setReorderingAllowed(false);
    if (getTableHeader().getDefaultRenderer() instanceof JLabel header) {
      header.setHorizontalAlignment(SwingConstants.LEADING);
    }
    putClientProperty("terminateEditOnFocusLost", true);
    setSurrendersFocusOnKeystroke(true);
    setDefaultRenderer(Object.class, Text.plain(new DefaultTableCellRenderer()));
    // Tab moves on to the next control, as everywhere else; the arrows move between cells.
    setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    // The window's own commands cut, copy and paste whole shapes.
    for (String stroke :
        List.of("control X", "control C", "control V", "meta X", "meta C", "meta V")) {
      getInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(KeyStroke.getKeyStroke(stroke), "none");
    }
    getSelectionModel()
        .addListSelectionListener(
            event -> {
              if (!following && !event.getValueIsAdjusting()) {
                userSelected.accept(getSelectedRows());
              }
            });
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            EntryField.commitFocused();
          }
        });
  }

  /** Updates the rows, then selects the given ones and scrolls to them if they are other ones. */
  public final void follow(Runnable updateRows, Supplier<int[]> selectedRows) {
    following = true;
    try {
      updateRows.run();
      int[] rows = selectedRows.get();
      if (!getSelectionModel().getValueIsAdjusting() && !Arrays.equals(rows, getSelectedRows())) {
        removeEditor();
        getSelectionModel().setValueIsAdjusting(true);
        clearSelection();
        // Run by run, since every call tells the listeners.
        int start = 0;
        for (int n = 0; n < rows.length; n++) {
          if (n + 1 == rows.length || rows[n + 1] != rows[n] + 1) {
            addRowSelectionInterval(rows[start], rows[n]);
            start = n + 1;
          }
        }
        getSelectionModel().setValueIsAdjusting(false);
        if (rows.length > 0) {
          scrollRectToVisible(getCellRect(rows[0], 0, true));
        }
      }
      repaint();
    } finally {
      following = false;
    }
  }

  /** Typing replaces a cell's text instead of adding to it. */
  @Override
  public Component prepareEditor(TableCellEditor editor, int row, int column) {
    Component component = super.prepareEditor(editor, row, column);
    if (component instanceof JTextField field) {
      field.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 6));
      field.putClientProperty(
          FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
          FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_NEVER);
      field.selectAll();
    }
    return component;
  }

  /** Only a character starts an edit, so that shortcuts such as undo keep working in a table. */
  @Override
  public boolean editCellAt(int row, int column, @Nullable EventObject event) {
    boolean shortcut =
        event instanceof KeyEvent key
            && (key.isControlDown()
                || key.isMetaDown()
                || key.isAltDown()
                || key.isActionKey()
                || Character.isISOControl(key.getKeyChar()));
    return !shortcut && super.editCellAt(row, column, event);
  }
}
