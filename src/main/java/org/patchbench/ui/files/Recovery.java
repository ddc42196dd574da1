package org.patchbench.ui.files;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Optional;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.UIManager;
import net.miginfocom.swing.MigLayout;
import org.patchbench.io.Format;
import org.patchbench.io.Formats;
import org.patchbench.io.Loaded;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** Offers back what windows that died left unsaved. Only a confirmed Delete removes any of it. */
record Recovery(Workbench bench, DocumentFile document, Autosave autosave) {
  private static final String RECOVER = "recovery.recover";
  private static final String DELETE = "recovery.delete";
  private static final String LATER = "recovery.later";
  private static final String KEEP = "recovery.keep";
  private static final String CONFIRM = "recovery.confirm";

  /** Tells whether there was anything to offer. */
  boolean offer() {
    List<RecoveryFolder> left =
        RecoveryFolder.claimAbandoned(RecoveryFolder.root(bench.settings()));
    boolean any = !left.isEmpty();
    try {
      boolean asking = any;
      while (asking) {
        asking = ask(left) && !left.isEmpty();
      }
    } finally {
      left.forEach(RecoveryFolder::release);
    }
    return any;
  }

  /** Takes what is dealt with out of the list, and tells whether to ask again. */
  private boolean ask(List<RecoveryFolder> left) {
    JList<String> list = list(left);
    JPanel body = new JPanel(new MigLayout("insets 0, wrap, fillx, gapy 10", "[fill]"));
    body.add(Messages.text(Text.of("recovery.detail")), "wmin 0");
    body.add(new JScrollPane(list), "wmin 0");
    String answer =
        Messages.ask(
            bench.frame(),
            JOptionPane.QUESTION_MESSAGE,
            Text.of("recovery.headline"),
            body,
            RECOVER,
            DELETE,
            LATER);
    RecoveryFolder chosen = left.get(Math.max(0, list.getSelectedIndex()));
    switch (answer) {
      case RECOVER -> {
        return !recover(chosen, left);
      }
      case DELETE -> {
        String sure =
            Messages.ask(
                bench.frame(),
                Text.of("recovery.sure", chosen.origin().name()),
                Text.of("recovery.sure.detail"),
                KEEP,
                CONFIRM);
        if (sure.equals(CONFIRM)) {
          left.remove(chosen);
          chosen.delete();
        }
        return true;
      }
      default -> {
        bench.status().inform(Text.of("recovery.kept"));
        return false;
      }
    }
  }

  private static JList<String> list(List<RecoveryFolder> left) {
    DateTimeFormatter time =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
            .withZone(ZoneId.systemDefault());
    JList<String> list =
        new JList<>(
            left.stream()
                .map(one -> Text.of("recovery.entry", one.origin().name(), time.format(one.time())))
                .toArray(String[]::new));
    list.setCellRenderer(Text.plain(new DefaultListCellRenderer()));
    list.setName("recovery.list");
    list.getAccessibleContext().setAccessibleName(Text.of("recovery.list"));
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setSelectedIndex(0);
    list.setFixedCellHeight(UIManager.getInt("Table.rowHeight"));
    list.setVisibleRowCount(Math.min(left.size(), 6));
    return list;
  }

  private boolean recover(RecoveryFolder chosen, List<RecoveryFolder> left) {
    Origin origin = chosen.origin();
    Optional<Loaded> loaded =
        Job.attempt(
            bench,
            "files.open",
            origin.name(),
            progress -> Formats.read(chosen.document(), Format.DOCUMENT, progress));
    if (loaded.isEmpty() || !document.mayLetGo()) {
      return false;
    }
    bench.workspace().open(loaded.get().document(), origin.file());
    document.settle(origin, null);
    left.remove(chosen);
    autosave.adopt(chosen);
    bench
        .status()
        .inform(Text.of(left.isEmpty() ? "recovery.done" : "recovery.done.more", origin.name()));
    document.showWarnings("files.open", origin.name(), loaded.get().warnings());
    return true;
  }
}
