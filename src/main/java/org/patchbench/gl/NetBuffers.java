package org.patchbench.gl;

import com.jogamp.opengl.GL;
import java.util.stream.IntStream;
import org.patchbench.geometry.Patch;
import org.patchbench.gl.Programs.Input;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** The control nets of the editable shapes, on the device. An edit redoes only its shapes. */
final class NetBuffers {
  private final Device device;
  private Document document = Document.EMPTY;
  private Device.Store points;
  private Device.Store edges;
  private int[] firstPoint = {0};
  private int[] firstEnd = {0};

  NetBuffers(Device device) {
    this.device = device;
    points = device.vertices(0);
    edges = device.indices(0);
  }

  void update(Document next) {
    Document previous = document;
    document = next;
    int[] changed = next.changedSince(previous);
    if (next.shapes().size() != previous.shapes().size()
        || IntStream.of(changed).anyMatch(n -> !sameNet(previous.shape(n), next.shape(n)))) {
      rebuild();
    } else {
      IntStream.of(changed).forEach(this::upload);
    }
  }

  private static boolean sameNet(Shape a, Shape b) {
    return a.isEditable() == b.isEditable()
        && a.patch().uOrder() == b.patch().uOrder()
        && a.patch().vOrder() == b.patch().vOrder();
  }

  private void rebuild() {
    int count = document.shapes().size();
    firstPoint = new int[count + 1];
    firstEnd = new int[count + 1];
    IntStream.Builder ends = IntStream.builder();
    for (int index = 0; index < count; index++) {
      Patch patch = document.shape(index).patch();
      int size = document.shape(index).isEditable() ? patch.pointCount() : 0;
      int first = firstPoint[index];
      firstPoint[index + 1] = first + size;
      firstEnd[index + 1] =
          firstEnd[index] + (size == 0 ? 0 : 2 * (2 * size - patch.uOrder() - patch.vOrder()));
      for (int n = 0; n < size; n++) {
        if (n % patch.vOrder() > 0) {
          ends.add(first + n - 1).add(first + n);
        }
        if (n >= patch.vOrder()) {
          ends.add(first + n - patch.vOrder()).add(first + n);
        }
      }
    }
    int[] indices = ends.build().toArray();
    points.delete();
    edges.delete();
    points = device.vertices(3L * firstPoint[count]);
    edges = device.indices(indices.length);
    edges.put(0, indices, indices.length);
    IntStream.range(0, count).forEach(this::upload);
  }

  private void upload(int index) {
    Patch patch = document.shape(index).patch();
    float[] xyz = new float[3 * (firstPoint[index + 1] - firstPoint[index])];
    for (int n = 0; n < xyz.length; n++) {
      xyz[n] = (float) patch.position(n / 3 / patch.vOrder(), n / 3 % patch.vOrder()).get(n % 3);
    }
    points.put(3L * firstPoint[index], xyz, xyz.length);
  }

  int pointCount(int[] shapes) {
    return new Runs(shapes, firstPoint).total();
  }

  void drawEdges(int[] shapes) {
    points.feed(Input.POSITION, 3);
    edges.drawElements(GL.GL_LINES, new Runs(shapes, firstEnd));
  }

  void drawPoints(int[] shapes) {
    points.feed(Input.POSITION, 3);
    device.drawArrays(GL.GL_POINTS, new Runs(shapes, firstPoint));
  }
}
