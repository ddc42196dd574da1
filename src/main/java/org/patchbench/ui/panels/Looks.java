package org.patchbench.ui.panels;

import org.patchbench.edit.Workspace;
import org.patchbench.model.Appearance;
import org.patchbench.model.Material;
import org.patchbench.model.Meshing;
import org.patchbench.model.Texture;
import org.patchbench.ui.kit.Text;

/** The document's meshing and appearance, and the edits to them. */
record Looks(Workspace workspace) {
  Meshing meshing() {
    return workspace.document().meshing();
  }

  Appearance appearance() {
    return workspace.document().appearance();
  }

  Material material() {
    return appearance().material();
  }

  Texture texture() {
    return appearance().texture();
  }

  void set(Meshing meshing) {
    workspace.apply(Text.of("look.mesh"), workspace.document().withMeshing(meshing));
  }

  void set(Appearance appearance) {
    apply("look.shading", appearance);
  }

  void set(Material material) {
    apply("look.material", appearance().withMaterial(material));
  }

  void set(Texture texture) {
    apply("look.texture", appearance().withTexture(texture));
  }

  private void apply(String key, Appearance appearance) {
    workspace.apply(Text.of(key), workspace.document().withAppearance(appearance));
  }
}
