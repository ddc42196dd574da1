package org.patchbench.ui.maps;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Insets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.patchbench.edit.EditException;
import org.patchbench.edit.MapEdits;
import org.patchbench.evaluator.internal.IndexPalette;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Palette;
import org.patchbench.model.Attribute;
import org.patchbench.model.Rgb;
import org.patchbench.ui.kit.Form;
import org.patchbench.ui.kit.Icons;
import org.patchbench.ui.kit.NumberField;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/**
 * The editor for each kind of map: a picture of its control points, and the chosen ones' numbers.
 */
final class ValueEditors {
  private static final List<String> CHANNELS = List.of("red", "green", "blue", "alpha");

  private final Workbench bench;
  private final MapCursor cursor;

  ValueEditors(Workbench bench, MapCursor cursor) {
    this.bench = bench;
    this.cursor = cursor;
  }

  void addTo(Form form) {
    Form swatches = form.when(() -> !cursor.attribute().isTexture());
    SwatchGrid grid = swatches.wide(new SwatchGrid(cursor, this::chooseColor));
    swatches.onRefresh(grid::refresh);
    Form picture = form.when(() -> cursor.attribute().isTexture());
    UvPanel panel = picture.wide(new UvPanel(bench, cursor));
    picture.onRefresh(panel::refresh);
    addToolRow(form, panel);
    addColor(form.when(() -> cursor.attribute() == Attribute.COLOR_4));
    addStrip(
        form.when(() -> cursor.attribute() == Attribute.INDEX),
        "maps.index",
        0,
        IndexPalette.LAST_INDEX,
        1);
    Form normal = form.when(() -> cursor.attribute() == Attribute.NORMAL);
    for (int k = 0; k < 3; k++) {
      Form.Cell cell = cell("maps.normal." + "xyz".charAt(k), k);
      normal.number(cell.key(), 0.1, cell.get(), cell.set());
    }
    for (Attribute attribute :
        EnumSet.range(Attribute.TEXTURE_COORD_1, Attribute.TEXTURE_COORD_4)) {
      addTexture(form.when(() -> cursor.attribute() == attribute), attribute.dimension());
    }
  }

  private void addToolRow(Form form, UvPanel panel) {
    JPanel row = form.wide(new JPanel(new MigLayout("insets 0, gap 0, hidemode 3, aligny center")));
    JLabel chosen = new JLabel();
    chosen.setName("maps.chosen");
    chosen.putClientProperty(FlatClientProperties.STYLE_CLASS, "quiet");
    row.add(chosen, "pushx, growx, wmin 30");
    form.onRefresh(() -> chosen.setText(chosenPoints()));
    Predicate<Attribute> planar = attribute -> attribute.isTexture() && attribute.dimension() > 1;
    addTool(form, row, "maps.color.choose", Attribute.COLOR_4::equals, this::chooseColor);
    addTool(
        form,
        row,
        "maps.normal.unit",
        Attribute.NORMAL::equals,
        () -> cursor.editAll(ValueEditors::normalise));
    addTool(form, row, "maps.uv.turn", planar, () -> cursor.editAll(ValueEditors::turn));
    addTool(
        form,
        row,
        "maps.uv.flip",
        Attribute::isTexture,
        () -> cursor.editAll(tuple -> tuple[0] = UvView.divisor(tuple) - tuple[0]));
    addTool(form, row, "maps.uv.fit", Attribute::isTexture, panel::fit);
    addTool(form, row, "maps.reset", attribute -> true, this::reset);
  }

  private void addTool(
      Form form, JPanel row, String key, Predicate<Attribute> applies, Runnable action) {
    JButton button = new JButton(Icons.find(key).orElseThrow());
    button.setName(key);
    button.setToolTipText(Text.of(key));
    button.getAccessibleContext().setAccessibleName(Text.of(key));
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    button.setMargin(new Insets(3, 4, 3, 4));
    button.addActionListener(event -> cursor.attempt(action));
    row.add(button);
    form.onRefresh(() -> button.setVisible(applies.test(cursor.attribute())));
  }

  private String chosenPoints() {
    int vOrder = cursor.net().vOrder();
    return cursor.points().size() > 1
        ? Text.of("maps.chosen.many", cursor.points().size())
        : Text.of(
            cursor.subjects().hasPatch() ? "maps.chosen.patch" : "maps.chosen.curve",
            cursor.lead() / vOrder,
            cursor.lead() % vOrder);
  }

  private static void normalise(double[] tuple) {
    Vec3 unit = Vec3.of(tuple, 0).unit();
    Arrays.setAll(tuple, unit::get);
  }

  /** A quarter turn about the middle of the image. */
  private static void turn(double[] tuple) {
    double s = tuple[0];
    tuple[0] = UvView.divisor(tuple) - tuple[1];
    tuple[1] = s;
  }

  private void reset() {
    Attribute attribute = cursor.attribute();
    cursor
        .subjects()
        .change(
            "maps.reset.step",
            shape -> {
              Net net = shape.maps().get(attribute);
              return net == null
                  ? shape
                  : shape.withMap(
                      attribute,
                      Subjects.alone(
                              shape.withMaps(Map.of()),
                              state ->
                                  MapEdits.withOrders(
                                      MapEdits.add(state, attribute),
                                      attribute,
                                      net.uOrder(),
                                      net.vOrder()))
                          .maps()
                          .get(attribute));
            });
  }

  private Form.Cell cell(String key, int k) {
    return new Form.Cell(key, () -> cursor.component(k), value -> cursor.setComponent(k, value));
  }

  private void addTexture(Form form, int dimension) {
    for (int first = 0; first < dimension; first += 2) {
      int last = Math.min(first + 2, dimension);
      form.numbers(
          "maps.uv." + "strq".substring(first, last),
          0.05,
          IntStream.range(first, last)
              .mapToObj(k -> cell("maps.uv." + "strq".charAt(k), k))
              .toArray(Form.Cell[]::new));
    }
  }

  private void addColor(Form form) {
    for (int k = 0; k < CHANNELS.size(); k++) {
      addStrip(form, "maps.color." + CHANNELS.get(k), k, 1, 0.01);
    }
    form.text(
        "maps.color.hex",
        () ->
            IntStream.range(0, 3).anyMatch(k -> Double.isNaN(cursor.component(k)))
                ? ""
                : String.format("#%06X", leadColor().getRGB() & 0xffffff),
        typed -> {
          String digits = typed.strip().replaceFirst("^#", "");
          if (!digits.matches("\\p{XDigit}{6}")) {
            throw new EditException(Text.of("maps.color.badHex"));
          }
          setColor(new Color(Integer.parseInt(digits, 16)));
        });
  }

  private void addStrip(Form form, String key, int k, double last, double step) {
    ColorStrip strip = new ColorStrip(key, cursor, k, last, step);
    NumberField field = new NumberField(step, value -> cursor.setComponent(k, value));
    field.setName(key + ".value");
    field.setColumns(5);
    field.getAccessibleContext().setAccessibleName(Text.of(key));
    JPanel both = new JPanel(new BorderLayout(4, 0));
    both.add(strip);
    both.add(field, BorderLayout.EAST);
    form.row(key, both);
    form.onRefresh(
        () -> {
          field.display(cursor.component(k));
          strip.repaint();
        });
  }

  private Color leadColor() {
    return SwatchGrid.color(cursor.attribute(), MapCursor.tuple(cursor.net(), cursor.lead()));
  }

  private void chooseColor() {
    if (cursor.attribute() == Attribute.COLOR_4) {
      Color picked =
          JColorChooser.showDialog(bench.frame(), Text.of("maps.color.title"), leadColor(), false);
      if (picked != null) {
        setColor(picked);
      }
    }
  }

  private void setColor(Color color) {
    Rgb rgb = Palette.rgb(color);
    cursor.edit(
        tuple ->
            System.arraycopy(new double[] {rgb.red(), rgb.green(), rgb.blue()}, 0, tuple, 0, 3));
  }
}
