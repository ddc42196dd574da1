package org.patchbench.gl;

import com.jogamp.opengl.GL;
import java.util.List;
import java.util.Optional;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Programs.Input;
import org.patchbench.io.mesh.TextureImages;
import org.patchbench.model.Backdrop;
import org.patchbench.model.Texture;

/** The reference picture, drawn behind everything else. */
final class BackdropQuad {
  private final Device device;
  private final Picture picture;
  private final Device.Store corners;

  BackdropQuad(Device device) {
    this.device = device;
    picture = new Picture(device);
    corners = device.vertices(new float[] {0, 0, 1, 0, 0, 1, 1, 1});
  }

  /** Returns why the picture could not be read, if it could not. */
  Optional<String> draw(Backdrop backdrop, Scene scene, Projection projection) {
    picture.bind(
        backdrop.file(),
        () -> TextureImages.read(backdrop.file()),
        Texture.Filter.MIPMAP,
        GL.GL_CLAMP_TO_EDGE);
    if (picture.problem().isPresent()) {
      return picture.problem();
    }
    Vec3 across =
        (backdrop.facing() == Backdrop.Facing.SIDE ? Vec3.Y : Vec3.X).times(backdrop.width());
    Vec3 up =
        (backdrop.facing() == Backdrop.Facing.TOP ? Vec3.Y : Vec3.Z)
            .times(backdrop.width() / picture.aspect());
    Vec3 corner = backdrop.center().minus(across.plus(up).times(0.5));
    Box bounds = scene.bounds().including(corner).including(corner.plus(across).plus(up));
    Programs.Program program = device.use("surface", List.of("BACKDROP"));
    program.set(
        "transform", projection.clipMatrix(bounds).mul(projection.modelView(corner, across, up)));
    program.set("opacity", backdrop.opacity());
    corners.feed(Input.POSITION, 2);
    corners.feed(Input.TEX_COORD, 2);
    device.drawArrays(GL.GL_TRIANGLE_STRIP, 0, 4);
    device.unbind();
    return Optional.empty();
  }
}
