package org.patchbench.ui.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.patchbench.compare.Driver;
import org.patchbench.compare.MapState;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;
import org.patchbench.ui.kit.Text;

/** What glGetMap returns for a shape's maps, from the driver and from Java, a number to a row. */
final class MapRows {
  private MapRows() {}

  static List<TextTable.Row> of(Optional<Driver> driver, Document document, Shape shape) {
    List<MapState> java = MapState.inJava(document, shape);
    List<MapState> real =
        driver.map(gl -> MapState.onDriver(gl, document, shape)).orElse(List.of());
    List<TextTable.Row> rows = new ArrayList<>();
    // The vertex map has the highest target, and is the one to see first.
    for (int n = java.size() - 1; n >= 0; n--) {
      MapState ours = java.get(n);
      Optional<MapState> theirs = real.isEmpty() ? Optional.empty() : Optional.of(real.get(n));
      rows.add(
          new TextTable.Row(
              TextTable.Tone.HEADING,
              ours.target(),
              ours.target().replaceFirst("GL_MAP._", "").replace("TEXTURE", "TEX"),
              "",
              ""));
      rows.add(row("GL_ORDER", theirs.map(MapState::order), ours.order()));
      rows.add(row("GL_DOMAIN", theirs.map(MapState::domain), ours.domain()));
      for (int value = 0; value < ours.coefficients().size(); value++) {
        int k = value;
        rows.add(
            row(
                "GL_COEFF[" + k + "]",
                theirs.map(state -> state.coefficients().subList(k, k + 1)),
                ours.coefficients().subList(k, k + 1)));
      }
    }
    return rows;
  }

  private static <T extends Number> TextTable.Row row(
      String query, Optional<List<T>> driver, List<T> java) {
    boolean differ = driver.filter(values -> !values.equals(java)).isPresent();
    String theirs = driver.map(values -> text(values, differ)).orElse("–");
    String ours = text(java, differ);
    return new TextTable.Row(
        differ ? TextTable.Tone.ALARM : TextTable.Tone.PLAIN,
        Text.of(differ ? "lab.maps.differ" : "lab.maps.row", theirs, ours),
        query,
        theirs,
        ours);
  }

  /** A float has its own short digits, unless they would hide a difference. */
  private static String text(List<? extends Number> values, boolean inFull) {
    return values.stream()
        .map(
            value ->
                !inFull && value.floatValue() == value.doubleValue()
                    ? Float.toString(value.floatValue())
                    : value.toString())
        .map(digits -> digits.replaceFirst("\\.0$", ""))
        .collect(Collectors.joining(", "));
  }
}
