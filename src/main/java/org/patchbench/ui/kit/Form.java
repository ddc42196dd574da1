package org.patchbench.ui.kit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JColorChooser;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.Scrollable;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingConstants;
import javax.swing.text.DefaultCaret;
import net.miginfocom.swing.MigLayout;
import org.patchbench.edit.EditException;

/**
 * Rows of labelled controls, each bound to a getter and a setter. The form holds no values: {@link
 * #refresh} asks the getters again. A key gives the label, and {@code KEY.tip} the tooltip.
 */
@SuppressWarnings("serial")
public final class Form extends JPanel implements Scrollable {
  private static final String CONTROL = "growx, wmin 30, ";

  private final List<Runnable> refreshers = new ArrayList<>();
  private boolean refreshing;

  public Form() {
    super(new MigLayout("insets 10 12 12 12, fillx, hidemode 3, gap 8 5", "[][grow, fill]"));
  }

  /** One number of a row of several. */
  public record Cell(String key, DoubleSupplier get, DoubleConsumer set) {}

  public void refresh() {
    refreshing = true;
    try {
      refreshers.forEach(Runnable::run);
    } finally {
      refreshing = false;
    }
  }

  public void onRefresh(Runnable action) {
    refreshers.add(action);
  }

  /** A nested form that is shown, and refreshed, only while the condition holds. */
  public Form when(BooleanSupplier condition) {
    Form part = new Form();
    ((MigLayout) part.getLayout()).setLayoutConstraints("insets 0, fillx, hidemode 3, gap 8 5");
    wide(part);
    onRefresh(
        () -> {
          part.setVisible(condition.getAsBoolean());
          if (part.isVisible()) {
            part.refresh();
          }
        });
    return part;
  }

  public void section(String key) {
    JLabel title = new JLabel(Text.of(key));
    title.putClientProperty(FlatClientProperties.STYLE_CLASS, "section");
    add(title, "span, split 2, gaptop " + (getComponentCount() == 0 ? 0 : 10));
    JSeparator rule = new JSeparator();
    rule.putClientProperty(FlatClientProperties.STYLE_CLASS, "section");
    add(rule, "growx, wrap, gaptop " + (getComponentCount() == 1 ? 2 : 12));
  }

  /** Quiet text that wraps. */
  public void note(Supplier<String> text) {
    JTextArea area = new JTextArea();
    area.setEditable(false);
    area.setFocusable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.putClientProperty(FlatClientProperties.STYLE_CLASS, "note");
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    wide(area);
    onRefresh(
        () -> {
          String now = text.get();
          if (!now.equals(area.getText())) {
            area.setText(now);
          }
        });
  }

  /** A value that is only shown. */
  public void reading(String key, Supplier<String> text) {
    JLabel value = row(key, Text.plain(new JLabel()));
    onRefresh(() -> value.setText(text.get()));
  }

  public void text(String key, Supplier<String> get, Consumer<String> set) {
    EntryField field = row(key, new EntryField(typed -> edit(() -> set.accept(typed))));
    onRefresh(() -> field.display(get.get()));
  }

  /** The setter may throw IllegalArgumentException to refuse a value. */
  public void number(String key, double step, DoubleSupplier get, DoubleConsumer set) {
    row(key, numberField(step, new Cell(key, get, set)));
  }

  /** Several numbers side by side, such as x, y and z. */
  public void numbers(String key, double step, Cell... cells) {
    label(key);
    for (int n = 0; n < cells.length; n++) {
      add(
          described(cells[n].key(), numberField(step, cells[n])),
          CONTROL
              + "sgx of"
              + cells.length
              + (n == 0 ? ", split " + cells.length : ", gapleft 4")
              + (n == cells.length - 1 ? ", wrap" : ""));
    }
  }

  private NumberField numberField(double step, Cell cell) {
    NumberField field = new NumberField(step, value -> edit(() -> cell.set().accept(value)));
    onRefresh(() -> field.display(cell.get().getAsDouble()));
    return field;
  }

  public void integer(String key, int min, int max, IntSupplier get, IntConsumer set) {
    JSpinner spinner = row(key, new JSpinner(new SpinnerNumberModel(min, min, max, 1)));
    JSpinner.NumberEditor editor = new JSpinner.NumberEditor(spinner, "0");
    editor.getTextField().setHorizontalAlignment(SwingConstants.LEADING);
    editor.getTextField().getAccessibleContext().setAccessibleName(Text.of(key));
    spinner.setEditor(editor);
    spinner.addChangeListener(event -> pick(() -> set.accept((Integer) spinner.getValue())));
    onRefresh(() -> spinner.setValue(get.getAsInt()));
  }

  public void check(String key, BooleanSupplier get, Consumer<Boolean> set) {
    JCheckBox box = wide(described(key, new JCheckBox(Text.of(key))));
    box.addActionListener(event -> pick(() -> set.accept(box.isSelected())));
    onRefresh(() -> box.setSelected(get.getAsBoolean()));
  }

  /** A drop-down list whose entries have the keys {@code KEY.constant}. */
  public <E extends Enum<E>> void choice(
      String key, List<E> constants, Supplier<E> get, Consumer<E> set) {
    JComboBox<String> list =
        row(
            key,
            new JComboBox<>(
                constants.stream().map(c -> Text.of(Text.key(key, c))).toArray(String[]::new)));
    list.addActionListener(event -> pick(() -> set.accept(constants.get(list.getSelectedIndex()))));
    onRefresh(() -> list.setSelectedIndex(constants.indexOf(get.get())));
  }

  public void color(String key, Supplier<Color> get, Consumer<Color> set) {
    JButton swatch = row(key, new JButton(" "));
    swatch.addActionListener(
        event -> {
          Color picked = JColorChooser.showDialog(this, Text.of(key), get.get(), false);
          if (picked != null) {
            pick(() -> set.accept(picked));
          }
        });
    onRefresh(() -> swatch.setBackground(get.get()));
  }

  public JButton button(String key, Runnable action) {
    JButton button = wide(described(key, new JButton(Text.of(key))));
    button.addActionListener(event -> pick(action));
    return button;
  }

  /** Any control, after a label. */
  public <T extends JComponent> T row(String key, T control) {
    label(key).setLabelFor(control);
    add(described(key, control), CONTROL + "wrap");
    return control;
  }

  /** Any component, across both columns. */
  public <T extends JComponent> T wide(T component) {
    add(component, CONTROL + "span, wrap");
    return component;
  }

  private JLabel label(String key) {
    JLabel label = new JLabel(Text.of(key));
    Text.find(key + ".tip").ifPresent(label::setToolTipText);
    add(label, "wmin 84");
    return label;
  }

  private static <T extends JComponent> T described(String key, T control) {
    control.setName(key);
    control.getAccessibleContext().setAccessibleName(Text.of(key));
    Text.find(key + ".tip").ifPresent(control::setToolTipText);
    return control;
  }

  private void edit(Runnable setter) {
    setter.run();
    outermost().refresh();
  }

  /** For controls that cannot mark an entry as wrong, and that also fire when they are set. */
  private void pick(Runnable setter) {
    if (refreshing) {
      return;
    }
    try {
      setter.run();
    } catch (IllegalArgumentException | EditException refusal) {
      StatusBar.of(this).ifPresent(status -> status.warn(String.valueOf(refusal.getMessage())));
    }
    outermost().refresh();
  }

  private Form outermost() {
    return getParent() instanceof Form outer ? outer.outermost() : this;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return 16;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
