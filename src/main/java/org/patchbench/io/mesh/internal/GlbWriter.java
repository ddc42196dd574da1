package org.patchbench.io.mesh.internal;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.Asset;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Image;
import de.javagl.jgltf.impl.v2.Material;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.Mesh;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Sampler;
import de.javagl.jgltf.impl.v2.Scene;
import de.javagl.jgltf.impl.v2.TextureInfo;
import de.javagl.jgltf.model.GltfConstants;
import de.javagl.jgltf.model.io.GltfAssetWriter;
import de.javagl.jgltf.model.io.v2.GltfAssetV2;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.internal.Target;
import org.patchbench.mesh.internal.Elements;
import org.patchbench.model.Appearance;
import org.patchbench.model.Rgb;
import org.patchbench.model.Texture;

/** Binary glTF 2.0: one mesh, with a primitive for the patches and one for the curves. */
public final class GlbWriter {
  private static final String UNLIT = "KHR_materials_unlit";

  /** A position, a normal, a texture coordinate and a colour. */
  private static final int MOST_BYTES_PER_ROW = 4 * (3 + 3 + 2 + 4);

  @FunctionalInterface
  private interface Column {
    double at(int row, int component);
  }

  private final GlTF gltf = new GlTF();
  private final ByteBuffer data;
  private final Target target;

  private GlbWriter(int capacity, Target target) {
    data = ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
    this.target = target;
  }

  public static void write(Exported exported, Target target) throws IOException {
    exported.checkFloats("glTF");
    Appearance appearance = exported.appearance;
    List<Part> parts = exported.parts();
    Optional<TextureFile> image = TextureFile.of(appearance.texture(), target);
    // glTF always multiplies the texture by the colour, so a decal needs white under it.
    boolean decal = image.isPresent() && appearance.texture().blend() == Texture.Blend.DECAL;
    boolean colored = !decal && parts.stream().anyMatch(Part::hasColors);
    long capacity = image.map(file -> file.bytes.length).orElse(0);
    for (Part part : parts) {
      capacity +=
          (long) MOST_BYTES_PER_ROW * part.elements.vertexCount()
              + 4L * part.elements.arity() * part.elements.count();
    }
    GlbWriter writer = new GlbWriter(Math.toIntExact(capacity), target);
    Mesh mesh = new Mesh();
    for (Part part : parts) {
      mesh.addPrimitives(writer.primitive(new VertexTable(part, image.isPresent(), colored)));
    }
    image.ifPresent(file -> writer.addTexture(file, appearance.texture().filter()));
    writer.addMaterial(
        appearance,
        decal || colored ? new Rgb(1, 1, 1) : appearance.material().diffuse(),
        image.isPresent());
    writer.finish(mesh);
  }

  private MeshPrimitive primitive(VertexTable table) throws IOException {
    Elements elements = table.elements;
    MeshPrimitive primitive = new MeshPrimitive();
    primitive.setMaterial(0);
    primitive.setMode(
        List.of(GltfConstants.GL_POINTS, GltfConstants.GL_LINES, GltfConstants.GL_TRIANGLES)
            .get(elements.arity() - 1));
    int rows = table.rows();
    primitive.addAttributes(
        "POSITION", attribute(rows, 3, (row, k) -> yUp(table.position(row), k)));
    if (elements.arity() == 3) {
      primitive.addAttributes(
          "NORMAL", attribute(rows, 3, (row, k) -> yUp(elements.normal(table.vertex(row)), k)));
    }
    if (table.texCoords.length > 0) {
      // glTF's t runs down from the top of the image.
      primitive.addAttributes(
          "TEXCOORD_0",
          attribute(
              rows,
              2,
              (row, k) ->
                  k == 0
                      ? table.texCoords[2 * table.vertex(row)]
                      : 1 - table.texCoords[2 * table.vertex(row) + 1]));
    }
    if (table.colors.length > 0) {
      primitive.addAttributes(
          "COLOR_0",
          attribute(
              rows,
              4,
              (row, k) ->
                  k == 3
                      ? table.colors[4 * table.vertex(row) + k]
                      : linear(table.colors[4 * table.vertex(row) + k])));
    }
    int start = data.position();
    for (int element = 0; element < elements.count(); element++) {
      for (int corner = 0; corner < elements.arity(); corner++) {
        data.putInt(table.row(element, corner));
      }
    }
    primitive.setIndices(add(new Accessor(), start, 1));
    return primitive;
  }

  /** A quarter turn about x takes our z up to glTF's y up. */
  private static double yUp(Vec3 vector, int axis) {
    return axis == 0 ? vector.x() : axis == 1 ? vector.z() : -vector.y();
  }

  /** Our colours are what the screen shows, which is sRGB; glTF's are linear. */
  private static float linear(double srgb) {
    return (float)
        Math.min(1, srgb <= 0.04045 ? srgb / 12.92 : Math.pow((srgb + 0.055) / 1.055, 2.4));
  }

  private int attribute(int rows, int size, Column column) throws IOException {
    target.progress(data.position(), data.capacity());
    int start = data.position();
    float[] least = new float[size];
    float[] most = new float[size];
    for (int row = 0; row < rows; row++) {
      for (int k = 0; k < size; k++) {
        float value = (float) column.at(row, k);
        data.putFloat(value);
        least[k] = row == 0 ? value : Math.min(least[k], value);
        most[k] = row == 0 ? value : Math.max(most[k], value);
      }
    }
    Accessor accessor = new Accessor();
    accessor.setMin(
        IntStream.range(0, size).mapToObj(k -> (double) least[k]).toArray(Number[]::new));
    accessor.setMax(
        IntStream.range(0, size).mapToObj(k -> (double) most[k]).toArray(Number[]::new));
    return add(accessor, start, size);
  }

  /** Describes the data since {@code start}: indices if the size is 1, and else float vectors. */
  private int add(Accessor accessor, int start, int size) {
    accessor.setType(size == 1 ? "SCALAR" : "VEC" + size);
    accessor.setComponentType(size == 1 ? GltfConstants.GL_UNSIGNED_INT : GltfConstants.GL_FLOAT);
    accessor.setCount((data.position() - start) / (4 * size));
    accessor.setBufferView(
        view(
            start,
            size == 1 ? GltfConstants.GL_ELEMENT_ARRAY_BUFFER : GltfConstants.GL_ARRAY_BUFFER));
    gltf.addAccessors(accessor);
    return gltf.getAccessors().size() - 1;
  }

  private int view(int start, @Nullable Integer use) {
    BufferView view = new BufferView();
    view.setBuffer(0);
    view.setByteOffset(start);
    view.setByteLength(data.position() - start);
    view.setTarget(use);
    gltf.addBufferViews(view);
    return gltf.getBufferViews().size() - 1;
  }

  private void addTexture(TextureFile file, Texture.Filter filter) {
    int start = data.position();
    data.put(file.bytes);
    Image image = new Image();
    image.setBufferView(view(start, null));
    image.setMimeType(file.mimeType());
    gltf.addImages(image);
    Sampler sampler = new Sampler();
    int plain =
        filter == Texture.Filter.NEAREST ? GltfConstants.GL_NEAREST : GltfConstants.GL_LINEAR;
    sampler.setMagFilter(plain);
    sampler.setMinFilter(
        filter == Texture.Filter.MIPMAP ? GltfConstants.GL_LINEAR_MIPMAP_LINEAR : plain);
    gltf.addSamplers(sampler);
    var texture = new de.javagl.jgltf.impl.v2.Texture();
    texture.setSource(0);
    texture.setSampler(0);
    gltf.addTextures(texture);
  }

  private void addMaterial(Appearance appearance, Rgb color, boolean textured) {
    MaterialPbrMetallicRoughness surface = new MaterialPbrMetallicRoughness();
    surface.setBaseColorFactor(
        new float[] {linear(color.red()), linear(color.green()), linear(color.blue()), 1});
    surface.setMetallicFactor(0f);
    // The roughness whose highlight is as wide as that of the specular exponent.
    surface.setRoughnessFactor((float) Math.pow(2 / (appearance.material().shininess() + 2), 0.25));
    if (textured) {
      TextureInfo texture = new TextureInfo();
      texture.setIndex(0);
      surface.setBaseColorTexture(texture);
    }
    Material material = new Material();
    material.setPbrMetallicRoughness(surface);
    // Viewers would otherwise cull the back of an open surface, which the editor always draws.
    material.setDoubleSided(true);
    if (!appearance.lighting()) {
      material.addExtensions(UNLIT, Map.of());
      gltf.addExtensionsUsed(UNLIT);
    }
    gltf.addMaterials(material);
  }

  private void finish(Mesh mesh) throws IOException {
    gltf.addMeshes(mesh);
    Node node = new Node();
    node.setMesh(0);
    gltf.addNodes(node);
    Scene scene = new Scene();
    scene.addNodes(0);
    gltf.addScenes(scene);
    gltf.setScene(0);
    Asset asset = new Asset();
    asset.setVersion("2.0");
    asset.setGenerator("Patchbench");
    gltf.setAsset(asset);
    Buffer buffer = new Buffer();
    buffer.setByteLength(data.position());
    gltf.addBuffers(buffer);
    new GltfAssetWriter().writeBinary(new GltfAssetV2(gltf, data.flip().slice()), target.stream());
  }
}
