package org.patchbench.io.internal.text;

import java.io.IOException;
import java.io.Writer;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.io.internal.Decimals;
import org.patchbench.io.internal.Extra;
import org.patchbench.io.internal.Orders;
import org.patchbench.io.internal.Target;
import org.patchbench.io.internal.Words;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** Wavefront OBJ with one exact Bezier element for each patch and curve. */
public final class FreeformWriter {
  /** The group that elements are in until one is named. */
  static final String NO_GROUP = "default";

  private static final int INDICES_PER_LINE = 16;

  private FreeformWriter() {}

  public static void write(Document document, Target target) throws IOException {
    Extra.warnOfAllBut(document, target, Extra.NAMES, Extra.CURVES);
    Writer out = target.text();
    out.write("# Bezier surfaces from Patchbench\n");
    String group = "";
    long written = 0;
    for (int n = 0; n < document.shapes().size(); n++) {
      target.progress(n, document.shapes().size());
      Shape shape = document.shape(n);
      // A backslash would join the next line to this one.
      String name = Words.oneLine(shape.name()).replace('\\', '/').strip();
      if (!name.equals(group)) {
        out.write("g " + (name.isEmpty() ? NO_GROUP : name) + "\n");
        group = name;
      }
      written += writeElement(shape, written, out);
    }
  }

  /** Returns how many vertices it wrote. */
  private static int writeElement(Shape shape, long earlierVertices, Writer out)
      throws IOException {
    Patch patch = Orders.atLeastLinear(shape.patch());
    boolean rational = patch.isRational();
    boolean curve = shape.isCurve();
    int count = curve ? patch.uOrder() : patch.pointCount();
    for (int k = 0; k < count; k++) {
      ControlPoint point = patch.point(k % patch.uOrder(), k / patch.uOrder());
      out.write(
          "v "
              + Decimals.of(point.position(), " ")
              + (rational ? " " + Decimals.of(point.weight()) : "")
              + "\n");
    }
    out.write(rational ? "cstype rat bezier\n" : "cstype bezier\n");
    out.write(
        "deg "
            + (patch.uOrder() - 1)
            + (curve ? "\ncurv 0 1" : " " + (patch.vOrder() - 1) + "\nsurf 0 1 0 1"));
    for (int k = 0; k < count; k++) {
      out.write((k > 0 && k % INDICES_PER_LINE == 0 ? " \\\n" : " ") + (earlierVertices + k + 1));
    }
    out.write(curve ? "\nparm u 0 1\nend\n" : "\nparm u 0 1\nparm v 0 1\nend\n");
    return count;
  }
}
