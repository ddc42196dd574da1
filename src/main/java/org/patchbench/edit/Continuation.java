package org.patchbench.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.model.Continuity;

/** Carries a patch on beyond its first row. */
final class Continuation {
  private Continuation() {}

  /**
   * The Taylor polynomial of {@code source} across its first row, as a patch whose u leads away.
   * Only its first {@code rows} rows are returned. They join any patch that they begin with
   * continuity {@code terms}, in homogeneous space and so in any projection.
   *
   * @param speed of the new parameter against the old; lessened if a weight would fall to 0
   */
  static Patch of(Patch source, int terms, double speed, int order, int rows) {
    List<Net> derivatives = new ArrayList<>(List.of(source.homogeneous()));
    for (int r = 0; r < terms; r++) {
      derivatives.add(derivatives.get(r).derivativeU());
    }
    Net net =
        Net.of(
            rows,
            source.vOrder(),
            4,
            (i, j, k) -> {
              double sum = 0;
              double factor = 1;
              for (int r = 0; r <= Math.min(i, terms); r++) {
                sum += factor * derivatives.get(r).get(0, j, k);
                factor *= -speed * (i - r) / (r + 1) / Math.max(1, order - 1 - r);
              }
              return sum;
            });
    return patchOf(net)
        .map(
            patch ->
                Patch.of(
                    rows,
                    source.vOrder(),
                    (i, j) -> i == 0 ? source.point(0, j) : patch.point(i, j)))
        .orElseGet(() -> of(source, terms, speed / 2, order, rows));
  }

  /** The patch of a homogeneous net; empty if a weight is not above 0. */
  static Optional<Patch> patchOf(Net net) {
    for (int i = 0; i < net.uOrder(); i++) {
      for (int j = 0; j < net.vOrder(); j++) {
        if (net.get(i, j, 3) <= 0) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(Patch.ofHomogeneous(net));
  }

  /** How many derivatives a continuity asks to agree. */
  static int terms(Continuity continuity) {
    return switch (continuity) {
      case OPEN -> throw new EditException("Choose G0, G1 or G2.");
      case G0 -> 0;
      case G1 -> 1;
      case G2 -> 2;
    };
  }
}
