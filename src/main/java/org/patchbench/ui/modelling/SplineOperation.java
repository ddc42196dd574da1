package org.patchbench.ui.modelling;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.KeyboardFocusManager;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.patchbench.edit.Create;
import org.patchbench.edit.EditException;
import org.patchbench.geometry.BSpline;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Vec3;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** A B-spline or NURBS surface, typed as degrees, knots and weighted points. */
final class SplineOperation implements Operation {
  private static final int MOST_POINTS_EACH_WAY = 64;

  /**
   * Brackets and commas, as in source code, only part numbers; a decimal comma has digits on both
   * sides.
   */
  private static final String SEPARATORS = "[\\s;()\\[\\]{}]+|,(?!\\d)|(?<!\\d),";

  @Override
  public String key() {
    return "modelling.spline";
  }

  @Override
  public boolean creates() {
    return true;
  }

  @Override
  public Edit prepare(Workbench bench, Options options) {
    List<IntSupplier> degrees = options.integers("degrees", 1, Net.MAX_ORDER - 1, 3);
    List<IntSupplier> counts = options.integers("counts", 2, MOST_POINTS_EACH_WAY, 5);
    List<Supplier<String>> knots =
        List.of(knotsField(options, "uKnots"), knotsField(options, "vKnots"));
    Supplier<String> points = pointsArea(options, counts, Sizes.ofModel(bench, 0.2));
    return state -> {
      int uDegree = degrees.get(0).getAsInt();
      int vDegree = degrees.get(1).getAsInt();
      int uCount = counts.get(0).getAsInt();
      int vCount = counts.get(1).getAsInt();
      List<ControlPoint> net = points(points.get());
      if (net.size() != uCount * vCount) {
        throw new EditException(
            Text.of("modelling.spline.count", uCount, vCount, uCount * vCount, net.size()));
      }
      return Counts.made(
          Create.bSpline(
              state,
              BSpline.surface(
                  uDegree,
                  vDegree,
                  uCount,
                  vCount,
                  knots(knots.get(0).get(), uDegree, uCount),
                  knots(knots.get(1).get(), vDegree, vCount),
                  (i, j) -> net.get(i * vCount + j))));
    };
  }

  private static Supplier<String> knotsField(Options options, String name) {
    JTextField field = options.form().row(Options.key(name), new JTextField(4));
    field.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT, Text.of("modelling.spline.evenKnots"));
    return options.textIn(field);
  }

  /** Holds an example net, which follows the counts until the user has typed a net of their own. */
  private static Supplier<String> pointsArea(
      Options options, List<IntSupplier> counts, double size) {
    JTextArea area =
        Options.named(new JTextArea(4, 1), Options.key("points"), Text.of(Options.key("points")));
    area.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    area.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    JLabel caption = options.form().wide(new JLabel(Text.of(Options.key("points"))));
    caption.putClientProperty(FlatClientProperties.STYLE_CLASS, "quiet");
    options.form().wide(new JScrollPane(area));
    StringBuilder shown = new StringBuilder();
    Runnable follow =
        () -> {
          try {
            String net = example(counts.get(0).getAsInt(), counts.get(1).getAsInt(), size);
            if (area.getText().contentEquals(shown) && !net.contentEquals(shown)) {
              shown.replace(0, shown.length(), net);
              area.setText(net);
              area.setCaretPosition(0);
            }
          } catch (EditException halfTyped) {
            // The preview says what is wrong with the counts.
          }
        };
    follow.run();
    options.onChange(() -> SwingUtilities.invokeLater(follow));
    return options.textIn(area);
  }

  /** A square with a hill in its middle. */
  private static String example(int uCount, int vCount, double size) {
    return IntStream.range(0, uCount * vCount)
        .mapToObj(
            n -> {
              int i = n / vCount;
              double x = 2.0 * i / (uCount - 1) - 1;
              double y = 2.0 * (n % vCount) / (vCount - 1) - 1;
              return DoubleStream.of(
                      1.5 * size * x,
                      1.5 * size * y,
                      2 * size * (1 - Math.abs(x)) * (1 - Math.abs(y)),
                      1)
                  .mapToObj(Text::number)
                  .collect(Collectors.joining("  "));
            })
        .collect(Collectors.joining("\n"));
  }

  private static double[] knots(String text, int degree, int count) {
    return text.isBlank() ? Create.clampedKnots(degree, count) : numbers(text);
  }

  private static List<ControlPoint> points(String text) {
    List<String> lines = text.lines().toList();
    List<ControlPoint> points = new ArrayList<>();
    for (int n = 0; n < lines.size(); n++) {
      try {
        double[] values = numbers(lines.get(n));
        if (values.length == 3 || values.length == 4) {
          points.add(new ControlPoint(Vec3.of(values, 0), values.length == 4 ? values[3] : 1));
        } else if (values.length > 0) {
          throw new EditException(Text.of("modelling.spline.notAPoint", values.length));
        }
      } catch (EditException | IllegalArgumentException wrong) {
        throw new EditException(
            Text.of("modelling.spline.line", n + 1, String.valueOf(wrong.getMessage())));
      }
    }
    return points;
  }

  private static double[] numbers(String text) {
    boolean decimalComma = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',';
    return Stream.of((decimalComma ? text : text.replace(',', ' ')).split(SEPARATORS, -1))
        .filter(word -> !word.isEmpty())
        .mapToDouble(Options::parse)
        .toArray();
  }
}
