package org.patchbench.io.internal.text;

import java.io.IOException;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Source;
import org.patchbench.model.Document;

/**
 * BPT: the number of patches, then for each its two degrees and its points, row by row.
 *
 * <p>Files differ in ways that they do not declare: some state orders for degrees, and some break
 * lines anywhere, while a weight is known only by being fourth on its line. So each reading is
 * tried in turn until one accounts for every number.
 */
public final class BptReader {
  private final Source source;
  private final boolean pointPerLine;
  private final boolean statesOrders;
  private int pointsRead;
  private boolean degreesOnOwnLine;
  private boolean startsWithWeight;

  private BptReader(Source source, boolean pointPerLine, boolean statesOrders) {
    this.source = source;
    this.pointPerLine = pointPerLine;
    this.statesOrders = statesOrders;
  }

  public static Document read(Source source) throws IOException {
    BptReader usual = new BptReader(source, true, false);
    try {
      return usual.orWithOrders();
    } catch (FormatException byLine) {
      if (usual.startsWithWeight) {
        throw byLine;
      }
      try {
        return new BptReader(source, false, false).orWithOrders();
      } catch (FormatException flowing) {
        throw usual.degreesOnOwnLine ? byLine : flowing;
      }
    }
  }

  private Document orWithOrders() throws IOException {
    try {
      return document();
    } catch (FormatException withDegrees) {
      BptReader other = new BptReader(source, pointPerLine, true);
      try {
        Document document = other.document();
        source.warn(
            0,
            "the patch sizes were read as orders, since there are too few points for degrees"
                + (document.patchCount() == 1
                    ? "; if they are degrees, the file is cut short"
                    : ""));
        return document;
      } catch (FormatException withOrders) {
        // A degree of 30 is a fair order, and gets further as one without being meant as one.
        throw pointsRead > 0 && other.pointsRead > pointsRead ? withOrders : withDegrees;
      }
    }
  }

  private Document document() throws IOException {
    return Tokens.parse(source, in -> in.countedPatches(() -> patch(in)));
  }

  private Patch patch(Tokens in) throws IOException {
    int uOrder = order(in);
    int vOrder = order(in);
    if (pointPerLine && !in.atLineEnd()) {
      throw in.error("expected the 2 degrees of a patch, found a longer line");
    }
    degreesOnOwnLine = pointPerLine;
    return in.patch(
        uOrder,
        vOrder,
        () -> {
          ControlPoint point = pointPerLine ? pointOnLine(in) : ControlPoint.of(in.position());
          pointsRead++;
          return point;
        });
  }

  private int order(Tokens in) throws IOException {
    return statesOrders ? in.integer("an order", 1, Limits.ORDER) : in.degree() + 1;
  }

  private ControlPoint pointOnLine(Tokens in) throws IOException {
    Vec3 position = in.positionOnLine();
    if (in.atLineEnd()) {
      return ControlPoint.of(position);
    }
    double weight = in.weight();
    if (!in.atLineEnd()) {
      throw in.error("expected 3 coordinates and at most a weight, found more");
    }
    startsWithWeight |= pointsRead == 0;
    return new ControlPoint(position, weight);
  }
}
