package org.patchbench.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/** Index order, knots, ranges and placement in the formats that hold B-splines. */
class SplineImportTest {
  private static final String SURFACE =
      "128,1,1,1,1,0,0,1,0,0,0.,0.,1.,1.,0.,0.,1.,1.,1.,1.,1.,1.,0.,0.,0.,1.,0.,0.,0.,1.,0.,1.,1.,5D-1,0.,1.,0.,1.;";

  /** Each entity is its matrix pointer, a colon and its parameters. */
  static String iges(int units, String... entities) {
    StringBuilder directory = new StringBuilder();
    StringBuilder parameters = new StringBuilder();
    for (int n = 0, line = 1; n < entities.length; n++) {
      String[] parts = entities[n].split(":", 2);
      String type = parts[1].substring(0, 3);
      directory
          .append(
              line(String.format(Locale.ROOT, "%8s%8d%40s", type, line, parts[0]), 'D', 2 * n + 1))
          .append(line("     " + type, 'D', 2 * n + 2));
      for (int at = 0; at < parts[1].length(); at += 64) {
        parameters.append(
            line(
                String.format(Locale.ROOT, "%-64.64s%8d", parts[1].substring(at), 2 * n + 1),
                'P',
                line++));
      }
    }
    return line("", 'S', 1)
        + line("1H,,1H;,5Ha,b;c,,,,,,,,,,1.," + units + ",;", 'G', 1)
        + directory
        + parameters
        + line("", 'T', 1);
  }

  private static String line(String data, char section, int number) {
    return String.format(Locale.ROOT, "%-72s%c%7d\n", data, section, number);
  }

  @Test
  void igesRunsUFastestWithAnyDelimitersOrLineBreaks() throws IOException {
    String text = iges(2, "0:" + SURFACE);
    for (String form :
        List.of(text, text.replace(',', '/').replace(';', '!'), text.replace("\n", ""))) {
      assertEquals(List.of(Specimens.SADDLE), Specimens.patches(form));
    }
  }

  @Test
  void igesTakesPartOfTheRangeAndConvertsInches() throws IOException {
    Loaded loaded =
        Formats.read(iges(1, "0:" + SURFACE.replace("0.,1.,0.,1.;", ".5,1.,0.,1.;")), "a");
    Specimens.assertSameSurface(
        Specimens.SADDLE.splitU(0.5).after().transformed(p -> p.times(25.4)),
        loaded.document().shape(0).patch());
    assertEquals(
        List.of("a: lengths were converted from IN to millimetres, times 25.4"), loaded.warnings());
  }

  @Test
  void igesMatricesChainAndInstancesRepeat() throws IOException {
    String turn = "124,0,-1,0,0,1,0,0,0,0,0,1,0;";
    String shift = "124,1,0,0,10,0,1,0,0,0,0,1,0;";
    Patch placed = Specimens.SADDLE.transformed(p -> new Vec3(10 - p.y(), p.x(), p.z()));
    Specimens.assertSameSurface(
        placed, Specimens.patches(iges(2, "3:" + SURFACE, "5:" + turn, "0:" + shift)).get(0));
    List<Patch> copies =
        Specimens.patches(
            iges(
                2,
                "3:" + SURFACE,
                "0:" + turn,
                "0:" + shift,
                "5:144,1,0,0,0;",
                "0:308,0,1Hx,1,7;",
                "0:408,9,0,0,0,;",
                "0:408,9,0,0,7,2.;"));
    assertEquals(2, copies.size());
    Specimens.assertSameSurface(placed, copies.get(0));
    Specimens.assertSameSurface(
        placed.transformed(p -> p.times(2).plus(new Vec3(0, 0, 7))), copies.get(1));
    assertTrue(
        Specimens.refusal(iges(2, "3:" + SURFACE, "3:" + turn), "a").contains("in a circle"));
  }

  @Test
  void objJoinsLinesAndSplitsBezierSegments() throws IOException {
    List<Patch> patches =
        Specimens.patches(
            """
        v 0 0 0 7
        v 1 0 0
        v 2 0 0
        v 0 1 0
        v 1 1 0.5
        v 2 1 0
        cstype bezier
        deg 1 1
        surf 0 6 0 1\\
          -6 -5 -4 \\\s
          4 5 6
        parm u 0 4 8
        parm v 0 1
        end""");
    assertEquals(2, patches.size());
    assertEquals(Specimens.SADDLE, patches.get(0));
    assertEquals(new Vec3(1.5, 1, 0.25), patches.get(1).position(1, 1));
  }

  /** A uniform quadratic starts and ends midway between its control points. */
  @Test
  void objTakesUnclampedKnots() throws IOException {
    Patch patch =
        Specimens.patches(
                "v 0 0 0\nv 2 0 2\nv 4 0 0\nv 0 1 0\nv 2 1 2\nv 4 1 0\ncstype rat bspline\ndeg 2 1\nsurf 2 3 0 1 1 2 3 4 5 6\nparm u 0 1 2 3 4 5\nparm v 0 0 1 1\nend")
            .get(0);
    assertEquals(Patch.of(3, 2, (i, j) -> ControlPoint.of(i + 1, j, i == 1 ? 2 : 1)), patch);
  }

  @Test
  void geomdlRunsVFastestAndKeepsItsSense() throws IOException {
    Patch first = Specimens.SADDLE.with(1, 1, new ControlPoint(new Vec3(1, 1, 0.5), 2));
    assertEquals(first, Specimens.patches(Specimens.GEOMDL).get(0));
    Loaded loaded =
        Formats.read(
            Specimens.GEOMDL.replace(
                "\"size_u",
                "\"reversed\": 1, \"trims\": {\"count\": 2, \"data\": [{}, {}]}, \"size_u"),
            "a.json");
    assertEquals(first.reversedU(), loaded.document().shape(0).patch());
    assertEquals(List.of("a.json: not kept: 2 trim curves"), loaded.warnings());
  }
}
