package org.patchbench.ui.analysis;

import java.util.stream.Stream;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Edge;
import org.patchbench.model.Seam;
import org.patchbench.ui.kit.Text;

/** The columns of the list of seams. */
enum SeamColumn {
  CLASS,
  FIRST,
  SECOND,
  GAP,
  ANGLE,
  CURVATURE;

  /** In degrees, or in or per patch sizes: a smaller figure is rounding, and is shown as 0. */
  private static final double ROUNDING = 1e-10;

  /** One edge for an open one, else two. */
  static Stream<Edge> edges(Seam seam) {
    return Stream.concat(Stream.of(seam.first()), Stream.ofNullable(seam.second()))
        .map(Seam.Stretch::edge);
  }

  boolean isFigure() {
    return compareTo(GAP) >= 0;
  }

  /**
   * What the column sorts by, which for a figure is the figure. Open edges have none, and go last.
   */
  double rank(Seam seam) {
    Seam.Stretch second = seam.second();
    return switch (this) {
      case CLASS -> second == null ? Continuity.values().length : seam.continuity().ordinal();
      case FIRST -> seam.first().edge().shape();
      case SECOND -> second == null ? -1 : second.edge().shape();
      case GAP -> seam.gap();
      case ANGLE -> seam.angleDegrees();
      case CURVATURE -> seam.curvatureJump();
    };
  }

  Object cell(Seam seam, Document document) {
    Seam.Stretch second = seam.second();
    return switch (this) {
      case CLASS -> new SeamStyle(seam.continuity());
      case FIRST -> name(seam.first(), document);
      case SECOND -> second == null ? "" : name(second, document);
      default -> second == null ? "" : figure(seam, document);
    };
  }

  private String figure(Seam seam, Document document) {
    double size = document.shape(seam.first().edge().shape()).patch().netBounds().diagonal();
    double noise = ROUNDING * (this == GAP ? size : this == ANGLE ? 1 : 1 / size);
    return (rank(seam) <= noise ? "0" : String.format("%.3g", rank(seam)))
        + (this == ANGLE ? "°" : "");
  }

  private static String name(Seam.Stretch stretch, Document document) {
    return Text.of(
        stretch.isWhole() ? "analysis.edge" : "analysis.edge.part",
        document.label(stretch.edge().shape()),
        Text.of(Text.key("analysis.side", stretch.edge().side())));
  }
}
