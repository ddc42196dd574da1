package org.patchbench.io.internal.text;

import java.io.IOException;
import java.io.Writer;
import org.patchbench.geometry.Patch;
import org.patchbench.io.internal.Decimals;
import org.patchbench.io.internal.Extra;
import org.patchbench.io.internal.Target;
import org.patchbench.model.Document;

/**
 * BPT, one point to a line. The points of a rational patch have their weight as a fourth number.
 */
public final class BptWriter {
  private BptWriter() {}

  public static void write(Document document, Target target) throws IOException {
    Extra.warnOfAllBut(document, target);
    Writer out = target.text();
    int count = document.patchCount();
    out.write(count + "\n");
    for (int n = 0; n < count; n++) {
      target.progress(n, count);
      Patch patch = document.shape(n).patch();
      boolean rational = patch.isRational();
      out.write((patch.uOrder() - 1) + " " + (patch.vOrder() - 1) + "\n");
      for (int i = 0; i < patch.uOrder(); i++) {
        for (int j = 0; j < patch.vOrder(); j++) {
          out.write(
              Decimals.of(patch.position(i, j), " ")
                  + (rational ? " " + Decimals.of(patch.weight(i, j)) : "")
                  + "\n");
        }
      }
    }
  }
}
