package org.patchbench.ui.panels;

import java.awt.Color;
import java.util.List;
import java.util.Objects;
import javax.swing.SwingUtilities;
import org.patchbench.gl.Palette;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Rgb;
import org.patchbench.model.Texture;
import org.patchbench.ui.kit.Form;
import org.patchbench.ui.window.PictureChooser;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

/** The inspector's page for the mesh, the shading and the texture. */
final class LookPage {
  private final Workbench bench;
  private final Looks looks;
  private final Form form = new Form();

  private LookPage(Workbench bench) {
    this.bench = bench;
    this.looks = new Looks(bench.workspace());
  }

  static Tabs.Page of(Workbench bench) {
    LookPage page = new LookPage(bench);
    page.addMesh();
    page.addTexture();
    page.addShading();
    return Tabs.Page.of(page.form);
  }

  private void addMesh() {
    form.section("look.mesh");
    form.choice(
        "look.mode",
        List.of(MeshMode.values()),
        () -> looks.meshing().mode(),
        mode -> looks.set(looks.meshing().withMode(mode)));
    form.integer(
        "look.uSegments",
        1,
        Meshing.MAX_SEGMENTS,
        () -> looks.meshing().uSegments(),
        u -> looks.set(looks.meshing().withGrid(u, looks.meshing().vSegments())));
    form.integer(
        "look.vSegments",
        1,
        Meshing.MAX_SEGMENTS,
        () -> looks.meshing().vSegments(),
        v -> looks.set(looks.meshing().withGrid(looks.meshing().uSegments(), v)));
    form.when(() -> looks.meshing().mode() == MeshMode.LINE)
        .integer(
            "look.lineSegments",
            0,
            Meshing.MAX_SEGMENTS,
            () -> looks.meshing().lineSegments(),
            n -> looks.set(looks.meshing().withLineSegments(n)));
  }

  private void addTexture() {
    form.section("look.texture");
    form.check(
        "look.textured",
        () -> looks.texture().enabled(),
        on -> looks.set(looks.texture().withEnabled(on)));
    Form part = form.when(() -> looks.texture().enabled());
    part.choice(
        "look.image",
        List.of(Texture.Image.values()),
        () -> looks.texture().image(),
        image -> {
          if (image == Texture.Image.FILE) {
            choosePicture();
          } else {
            looks.set(looks.texture().withImage(image));
          }
        });
    part.when(() -> looks.texture().file() != null)
        .reading(
            "look.file",
            () -> String.valueOf(Objects.requireNonNull(looks.texture().file()).getFileName()));
    part.numbers(
        "look.tiles",
        1,
        new Form.Cell(
            "look.tiles.s",
            () -> looks.texture().sTiles(),
            s -> looks.set(looks.texture().withTiles(s, looks.texture().tTiles()))),
        new Form.Cell(
            "look.tiles.t",
            () -> looks.texture().tTiles(),
            t -> looks.set(looks.texture().withTiles(looks.texture().sTiles(), t))));
    part.choice(
        "look.filter",
        List.of(Texture.Filter.values()),
        () -> looks.texture().filter(),
        filter -> looks.set(looks.texture().withFilter(filter)));
    part.choice(
        "look.blend",
        List.of(Texture.Blend.values()),
        () -> looks.texture().blend(),
        blend -> looks.set(looks.texture().withBlend(blend)));
  }

  /** After the list has closed, which would otherwise hold the mouse under the dialog. */
  private void choosePicture() {
    SwingUtilities.invokeLater(
        () -> {
          PictureChooser.ask(bench, "look.image.choose")
              .ifPresent(file -> looks.set(looks.texture().withFile(file)));
          form.refresh();
        });
  }

  private void addShading() {
    form.section("look.shading");
    form.check(
        "look.smooth",
        () -> looks.appearance().smooth(),
        on -> looks.set(looks.appearance().withSmooth(on)));
    form.check(
        "look.lighting",
        () -> looks.appearance().lighting(),
        on -> looks.set(looks.appearance().withLighting(on)));
    form.when(() -> looks.appearance().lighting())
        .check(
            "look.twoSided",
            () -> looks.appearance().twoSided(),
            on -> looks.set(looks.appearance().withTwoSided(on)));
    form.color(
        "look.diffuse",
        () -> color(looks.material().diffuse()),
        picked -> looks.set(looks.material().withDiffuse(Palette.rgb(picked))));
    Form gloss = form.when(() -> looks.appearance().lighting());
    gloss.number(
        "look.specular",
        0.05,
        () -> looks.material().specular(),
        value -> looks.set(looks.material().withSpecular(value)));
    gloss.number(
        "look.shininess",
        5,
        () -> looks.material().shininess(),
        value -> looks.set(looks.material().withShininess(value)));
  }

  private static Color color(Rgb rgb) {
    return new Color((float) rgb.red(), (float) rgb.green(), (float) rgb.blue());
  }
}
