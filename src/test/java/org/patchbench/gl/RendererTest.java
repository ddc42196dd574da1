package org.patchbench.gl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jogamp.opengl.GL;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.patchbench.Models;
import org.patchbench.Pictures;
import org.patchbench.SharedData;
import org.patchbench.edit.Selection;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.driver.Offscreen;
import org.patchbench.io.Formats;
import org.patchbench.model.Appearance;
import org.patchbench.model.Document;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;
import org.patchbench.model.Shape;
import org.patchbench.model.Texture;
import org.patchbench.model.Viewpoint;

class RendererTest {
  private static final Dimension SIZE = new Dimension(400, 300);

  private static Scene scene(Document document, ViewMode mode, boolean guides) {
    List<Pane> panes = mode.panes(Camera.of(document), SIZE.width, SIZE.height, 0.5);
    return new Scene(
        document,
        document.netBounds(),
        panes,
        Palette.DARK,
        Shading.Style.DOCUMENT,
        guides,
        guides,
        List.of());
  }

  private static BufferedImage picture(Document document, ViewMode mode) {
    return Still.of(scene(document, mode, false), SIZE, 1).image();
  }

  private static void assertSidesMatch(Document document) {
    BufferedImage driver = picture(document, ViewMode.NATIVE);
    assertTrue(Pictures.coverage(driver) > 0.005, "the driver drew something");
    double difference = Pictures.difference(driver, picture(document, ViewMode.JAVA));
    assertTrue(difference < 0.005, "pixels that differ: " + difference);
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void bothSidesDrawEachSampleAlike(Sample sample) {
    assertSidesMatch(sample.document());
  }

  @ParameterizedTest
  @EnumSource(MeshMode.class)
  void bothSidesDrawTheTeapotAlike(MeshMode mode) throws IOException {
    Document teapot = Formats.read(SharedData.file("bpt/teapot.bpt")).document();
    assertSidesMatch(teapot.withMeshing(Meshing.DEFAULT.withMode(mode)));
  }

  @Test
  void bothSidesFollowEveryShadingSwitch() {
    Document lit = Sample.REDBOOK_LIT.document();
    // Turned over, so that its back faces the camera.
    Document coarse =
        lit.withShape(0, Shape.surface(lit.shape(0).patch().transposed()))
            .withMeshing(Meshing.DEFAULT.withGrid(5, 7));
    Appearance plain = coarse.appearance();
    Texture tiled = Texture.DEFAULT.withEnabled(true).withTiles(3, 2);
    for (Appearance look :
        List.of(
            plain.withSmooth(false),
            plain.withTwoSided(false),
            plain.withLighting(false),
            plain.withTexture(tiled),
            plain.withTexture(
                tiled.withBlend(Texture.Blend.DECAL).withFilter(Texture.Filter.LINEAR)))) {
      assertSidesMatch(coarse.withAppearance(look));
      assertTrue(
          Pictures.difference(
                  picture(coarse, ViewMode.JAVA),
                  picture(coarse.withAppearance(look), ViewMode.JAVA))
              > 0.001,
          look.toString());
    }
  }

  @Test
  void aPictureStandsUprightOnTheSurface(@TempDir Path folder) throws IOException {
    BufferedImage quarters = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
    int[] colors = {0xff0000, 0x00ff00, 0x0000ff, 0xffff00};
    quarters.setRGB(0, 0, 2, 2, colors, 0, 2);
    Path file = folder.resolve("quarters.png");
    ImageIO.write(quarters, "png", file.toFile());
    Document square =
        Document.ofPatches(
                List.of(Patch.of(2, 2, (i, j) -> ControlPoint.of(2 * i - 1, 2 * j - 1, 0))))
            .withCamera(new Viewpoint(Vec3.ZERO, Vec3.Z, 0, 1, false))
            .withAppearance(
                Appearance.DEFAULT
                    .withLighting(false)
                    .withTexture(
                        new Texture(
                            true,
                            Texture.Image.FILE,
                            file,
                            1,
                            1,
                            Texture.Filter.NEAREST,
                            Texture.Blend.DECAL)));
    BufferedImage shown = picture(square, ViewMode.NATIVE);
    for (int n = 0; n < 4; n++) {
      assertEquals(colors[n], shown.getRGB(125 + n % 2 * 150, 75 + n / 2 * 150) & 0xffffff);
    }
  }

  @Test
  void theNativeSideSaysWhatItLeavesOut() {
    Document line =
        Document.ofPatches(List.of(Patch.of(1, 3, (i, j) -> ControlPoint.of(j, j * j, 0))));
    Still still = Still.of(scene(line, ViewMode.NATIVE, false), SIZE, 1);
    assertEquals(0, Pictures.coverage(still.image()));
    assertTrue(still.notes().get(0).contains("order 1 with AUTO_NORMAL"), still.notes().toString());
  }

  @ParameterizedTest
  @CsvSource({"1, 1e8", "1e30, 0", "1e-30, 0"})
  void aModelBeyondFloatsIsNeverBlankWithoutAWord(double size, double offset) {
    Document square =
        Document.ofPatches(
            List.of(Patch.of(2, 2, (i, j) -> ControlPoint.of(offset + size * i, size * j, 0))));
    assertTrue(
        Still.of(scene(square, ViewMode.JAVA, false), SIZE, 1).notes().get(0).contains("floats"));
  }

  @Test
  void anEditCostsTheSameOnAnyModelAndLeavesNoObjectsBehind() {
    Patch patch = Sample.WAVE.document().shape(0).patch();
    try (Offscreen offscreen = Offscreen.open(SIZE.width, SIZE.height, 0)) {
      List<Renderer.Counts> costs =
          Stream.of(2, 200)
              .map(
                  count ->
                      offscreen.call(
                          gl -> {
                            Renderer renderer = new Renderer(gl, true);
                            Document document =
                                Document.ofPatches(Collections.nCopies(count, patch))
                                    .withMeshing(Meshing.DEFAULT.withGrid(3, 3));
                            renderer.draw(
                                scene(Sample.MAPS.document(), ViewMode.JAVA, true), SIZE, SIZE);
                            renderer.draw(scene(document, ViewMode.JAVA, true), SIZE, SIZE);
                            Renderer.Counts before = renderer.counts();
                            renderer.draw(
                                scene(
                                    document.withPoint(
                                        new PointRef(1, 1, 1), ControlPoint.of(0, 0, 3)),
                                    ViewMode.JAVA,
                                    true),
                                SIZE,
                                SIZE);
                            Renderer.Counts after = renderer.counts();
                            assertEquals(GL.GL_NO_ERROR, gl.glGetError());
                            return new Renderer.Counts(
                                after.uploadedBytes() - before.uploadedBytes(),
                                after.drawCalls() - before.drawCalls(),
                                after.liveObjects());
                          }))
              .toList();
      assertEquals(costs.get(0), costs.get(1));
      // One patch: 16 vertices of 8 floats, and 16 control points of 3.
      assertEquals(4 * 16 * (8 + 3), costs.get(0).uploadedBytes());
    }
  }

  @ParameterizedTest
  @EnumSource(MeshMode.class)
  void inMotionADenseGridIsThinnedWithoutUploadingAndSaysSo(MeshMode mode) {
    Document wave = Sample.WAVE.document();
    Scene scene =
        scene(
            wave.withMeshing(Meshing.DEFAULT.withMode(mode).withGrid(240, 240)),
            ViewMode.JAVA,
            false);
    try (Offscreen offscreen = Offscreen.open(SIZE.width, SIZE.height, 0)) {
      offscreen.call(
          gl -> {
            Renderer renderer = new Renderer(gl, true);
            assertEquals(List.of(), renderer.draw(scene, SIZE, SIZE).get(Pane.Side.JAVA));
            long uploaded = renderer.counts().uploadedBytes();
            assertEquals(
                List.of("Coarsened to 120 × 120 segments to stay fluid."),
                renderer.draw(scene, SIZE, SIZE, true).get(Pane.Side.JAVA));
            assertEquals(uploaded, renderer.counts().uploadedBytes());
            assertEquals(GL.GL_NO_ERROR, gl.glGetError());
            return gl;
          });
    }
  }

  @Test
  void aThinnedGridKeepsItsCornersAndRoundsTowardThem() {
    Thinning thinning = Thinning.of(Meshing.DEFAULT.withMode(MeshMode.POINT).withGrid(9, 2)).get(0);
    assertArrayEquals(new int[] {0, 2, 4, 7, 9, 20, 22, 24, 27, 29}, thinning.indices());
  }

  @Test
  void cullingKeepsEveryShapeWithAPointInThePaneAndDropsMostOthers() {
    Document sheet = Models.sheet(new Random(1), 3, 30, false);
    Culling culling = new Culling();
    culling.update(sheet);
    for (boolean perspective : List.of(true, false)) {
      Camera close = Camera.of(sheet).withPerspective(perspective).lookingAt(new Vec3(9, 20, 0), 2);
      Pane pane = new Pane(Pane.Side.JAVA, close, new Rectangle(SIZE));
      List<Integer> kept = Arrays.stream(culling.shapesIn(pane)).boxed().toList();
      assertTrue(kept.size() < 300, kept.size() + " of 900 kept");
      for (PointRef point :
          Selection.ofShapes(sheet, IntStream.range(0, 900).boxed().toList()).points()) {
        Projection.Spot spot = pane.projection().project(sheet.point(point).position());
        if (pane.projection().isInFront(spot.depth())
            && pane.bounds().contains(spot.x(), spot.y())) {
          assertTrue(kept.contains(point.shape()), point.toString());
        }
      }
    }
  }

  @Test
  void aModelTooDenseForOneSideIsCoarsenedToItsBudget() {
    Document dense = Sample.WAVE.document().withMeshing(Meshing.DEFAULT.withGrid(4000, 2000));
    Meshing shown = Detail.within(10_000, dense.meshing(), 1).meshing();
    int vertices = (shown.uSegments() + 1) * (shown.vSegments() + 1);
    assertTrue(vertices <= 10_000 && vertices > 7_000, shown.toString());
    assertFalse(Detail.ofJavaSide(Sample.TORUS.document()).coarsened());
  }
}
