package org.patchbench.io.internal.text;

import java.io.IOException;
import java.io.Writer;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.io.internal.Decimals;
import org.patchbench.io.internal.Extra;
import org.patchbench.io.internal.Orders;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Target;
import org.patchbench.model.Document;

/** BEZ: the number of patches, then for each four rows of four points. */
public final class Bez {
  private Bez() {}

  public static Document read(Source source) throws IOException {
    return Tokens.parse(
        source,
        in -> in.countedPatches(() -> in.patch(4, 4, () -> ControlPoint.of(in.position()))));
  }

  public static void write(Document document, Target target) throws IOException {
    Extra.warnOfAllBut(document, target);
    Writer out = target.text();
    int count = document.patchCount();
    out.write(count + "\n");
    for (int n = 0; n < count; n++) {
      target.progress(n, count);
      Patch patch = Orders.bicubic(document, n, target);
      for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++) {
          out.write(Decimals.of(patch.position(i, j), " ") + (j < 3 ? "   " : "\n"));
        }
      }
      out.write('\n');
    }
  }
}
