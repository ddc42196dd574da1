package org.patchbench.ui.modelling;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingConstants;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import net.miginfocom.swing.MigLayout;
import org.patchbench.edit.EditException;
import org.patchbench.geometry.Vec3;
import org.patchbench.ui.kit.Form;
import org.patchbench.ui.kit.NumberField;
import org.patchbench.ui.kit.Text;

/**
 * The controls of an operation. Each method adds a row and returns what reads it, on any thread. A
 * field counts as it is being typed; reading one that holds nonsense throws an EditException.
 */
final class Options {
  /** Products of a few larger numbers would overflow the floats that OpenGL draws with. */
  private static final double LARGEST = 1e12;

  private static final int SLIDER_STEPS = 100;

  private final Form form = new Form();
  private final List<Runnable> listeners = new ArrayList<>();

  Options() {
    ((MigLayout) form.getLayout()).setLayoutConstraints("insets 0, fillx, gap 8 5");
  }

  Form form() {
    return form;
  }

  /** For an input that is not one of these controls. */
  void changed() {
    listeners.forEach(Runnable::run);
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  static String key(String name) {
    return "modelling.option." + name;
  }

  DoubleSupplier number(String name, double initial, double step) {
    return numberIn(name, form.row(key(name), field(initial, step)));
  }

  /** A number that steps by a tenth of its default. */
  DoubleSupplier length(String name, double initial) {
    return number(name, initial, Sizes.round(initial / 10));
  }

  Supplier<Vec3> vector(String name, Vec3 initial, double step) {
    List<NumberField> fields =
        Stream.of(Axis.values()).map(axis -> field(initial.get(axis.index()), step)).toList();
    sideBySide(name, fields, "xyz");
    List<DoubleSupplier> parts = fields.stream().map(field -> numberIn(name, field)).toList();
    return () ->
        new Vec3(
            parts.get(0).getAsDouble(), parts.get(1).getAsDouble(), parts.get(2).getAsDouble());
  }

  /** A number with a slider that runs from 0 to {@code most}. */
  DoubleSupplier slider(String name, double initial, double most) {
    NumberField field = field(initial, Sizes.round(most / 20));
    JSlider slider = new JSlider(0, SLIDER_STEPS, (int) Math.round(initial / most * SLIDER_STEPS));
    slider.setFocusable(false);
    slider.addChangeListener(
        event -> {
          if (slider.getValueIsAdjusting()) {
            field.display(most * slider.getValue() / SLIDER_STEPS);
          }
        });
    onTyping(
        field,
        () ->
            Text.parseNumber(field.getText())
                .ifPresent(
                    value -> {
                      if (!slider.getValueIsAdjusting()) {
                        slider.setValue((int) Math.round(value / most * SLIDER_STEPS));
                      }
                    }));
    JPanel row = new JPanel(new MigLayout("insets 0, gap 4", "[54!, fill][grow, fill]"));
    row.add(named(field, key(name), Text.of(key(name))), "wmin 30");
    row.add(named(slider, key(name) + ".slider", Text.of(key(name))), "w 40:40:");
    form.row(key(name), row).setName(null);
    return numberIn(name, field);
  }

  IntSupplier integer(String name, int min, int max, int initial) {
    return integerIn(name, form.row(key(name), spinner(min, max, initial)), min, max);
  }

  /** One whole number for u and one for v. */
  List<IntSupplier> integers(String name, int min, int max, int initial) {
    List<JSpinner> spinners = List.of(spinner(min, max, initial), spinner(min, max, initial));
    sideBySide(name, spinners, "uv");
    return spinners.stream().map(spinner -> integerIn(name, spinner, min, max)).toList();
  }

  BooleanSupplier check(String name, boolean initial) {
    AtomicBoolean value = new AtomicBoolean(initial);
    form.check(
        key(name),
        value::get,
        on -> {
          value.set(on);
          changed();
        });
    return value::get;
  }

  <E extends Enum<E>> Supplier<E> choice(String name, E initial) {
    return choice(name, List.of(initial.getDeclaringClass().getEnumConstants()), initial);
  }

  /** A row of buttons of which one is down, each with the key {@code NAME.constant}. */
  <E extends Enum<E>> Supplier<E> choice(String name, List<E> constants, E initial) {
    AtomicReference<E> value = new AtomicReference<>(initial);
    JPanel row = new JPanel(new MigLayout("insets 0, gap 2, fillx", "[fill]"));
    ButtonGroup group = new ButtonGroup();
    for (E constant : constants) {
      String key = Text.key(key(name), constant);
      JToggleButton button = new JToggleButton(Text.of(key), constant == initial);
      button.setName(key);
      button.setToolTipText(Text.find(key + ".tip").orElse(null));
      button.setRequestFocusEnabled(false);
      button.putClientProperty(
          FlatClientProperties.STYLE,
          "margin: 2,4,2,4; minimumWidth: 0; selectedBackground: $Component.accentColor; selectedForeground: #fff");
      button.addItemListener(
          event -> {
            if (button.isSelected()) {
              value.set(constant);
              changed();
            }
          });
      group.add(button);
      row.add(button);
    }
    if (Text.find(key(name)).isPresent()) {
      form.row(key(name), row);
    } else {
      form.wide(row);
    }
    return () -> Objects.requireNonNull(value.get());
  }

  /** Follows the text of a control that the caller has put into the form. */
  Supplier<String> textIn(JTextComponent control) {
    AtomicReference<String> text = new AtomicReference<>(control.getText());
    onTyping(
        control,
        () -> {
          text.set(control.getText());
          changed();
        });
    return () -> Objects.requireNonNull(text.get());
  }

  /** A number that an option may hold. */
  static double parse(String text) {
    double value = NumberField.parse(text);
    if (Math.abs(value) > LARGEST) {
      throw new EditException(Text.of("modelling.tooLarge", Text.number(LARGEST)));
    }
    return value;
  }

  private DoubleSupplier numberIn(String name, JTextField field) {
    Supplier<String> text = textIn(field);
    return () -> {
      String typed = text.get();
      if (typed.isBlank()) {
        throw new EditException(Text.of("modelling.blank", Text.of(key(name))));
      }
      return parse(typed);
    };
  }

  private IntSupplier integerIn(String name, JSpinner spinner, int min, int max) {
    JTextField field = ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
    field
        .getAccessibleContext()
        .setAccessibleName(spinner.getAccessibleContext().getAccessibleName());
    Supplier<String> text = textIn(field);
    return () -> {
      double value = Text.parseNumber(text.get()).orElse(Double.NaN);
      if (!(value >= min && value <= max && value == Math.rint(value))) {
        throw new EditException(Text.of("modelling.notWhole", Text.of(key(name)), min, max));
      }
      return (int) value;
    };
  }

  private void sideBySide(String name, List<? extends JComponent> controls, String letters) {
    JPanel row = new JPanel(new GridLayout(1, 0, 4, 0));
    for (int n = 0; n < controls.size(); n++) {
      row.add(
          named(
              controls.get(n),
              key(name) + "." + letters.charAt(n),
              Text.of(key(name)) + " " + letters.charAt(n)));
    }
    form.row(key(name), row);
  }

  static <T extends JComponent> T named(T control, String key, String description) {
    control.setName(key);
    control.setToolTipText(description);
    control.getAccessibleContext().setAccessibleName(description);
    return control;
  }

  private static NumberField field(double initial, double step) {
    NumberField[] field = new NumberField[1];
    field[0] = new NumberField(step, value -> field[0].display(value));
    field[0].display(initial);
    field[0].putClientProperty(
        FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
        FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_ALWAYS);
    return field[0];
  }

  private static JSpinner spinner(int min, int max, int initial) {
    JSpinner spinner = new JSpinner(new SpinnerNumberModel(initial, min, max, 1));
    JSpinner.NumberEditor editor = new JSpinner.NumberEditor(spinner, "0");
    editor.getTextField().setHorizontalAlignment(SwingConstants.LEADING);
    spinner.setEditor(editor);
    return spinner;
  }

  private static void onTyping(JTextComponent control, Runnable action) {
    control
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }
}
