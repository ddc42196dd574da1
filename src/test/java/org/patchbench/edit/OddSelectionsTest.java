package org.patchbench.edit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.model.Attribute;
import org.patchbench.model.Continuity;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;
import org.patchbench.model.internal.PointIndex;

/** Whatever is selected, an operation either works or says what it needs; locked shapes stay. */
class OddSelectionsTest {
  private static final MoveOptions EVERYTHING =
      MoveOptions.DEFAULT.withKeepSmooth(true).withMirror(0, true).withSoftRadius(0.5);

  private static final List<UnaryOperator<Snapshot>> OPERATIONS =
      List.of(
          state -> Surfacing.extrude(state, Vec3.Z),
          state -> Surfacing.revolve(state, 2, 100),
          state -> Surfacing.loft(state, true),
          Surfacing::coons,
          state -> Surfacing.extend(state, Continuity.G2, 3),
          state -> Match.apply(state, Continuity.G1, true),
          state -> Match.apply(state, Continuity.G2, false),
          state -> Reparametrise.split(state, Direction.V, 0.3),
          state -> Reparametrise.raiseDegree(state, Direction.U),
          state -> Reparametrise.lowerDegree(state, Direction.U).snapshot(),
          Reparametrise::swap,
          Shapes::delete,
          state -> Shapes.mirroredCopy(state, 1),
          state -> Weld.of(state, 0.5).snapshot(),
          state ->
              MapEdits.withOrders(MapEdits.add(state, Attribute.NORMAL), Attribute.NORMAL, 1, 3),
          state -> new PointEdits(state, EVERYTHING, new PointIndex()).flatten(),
          state -> new PointEdits(state, EVERYTHING, new PointIndex()).alongNormal(0.1),
          state -> new PointEdits(state, EVERYTHING, new PointIndex()).alongNet(Direction.V, -0.1));

  @Test
  void operationsWorkOrExplain() {
    int worked = 0;
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed * 7919L);
      Document document =
          Document.of(
              Stream.generate(() -> oddShape(random)).limit(1 + random.nextInt(4)).toList());
      List<Integer> chosen =
          IntStream.range(0, document.shapes().size())
              .filter(n -> random.nextInt(4) > 0)
              .boxed()
              .toList();
      Snapshot state = new Snapshot(document, Selection.ofShapes(document, chosen));
      for (UnaryOperator<Snapshot> operation : OPERATIONS) {
        try {
          List<Shape> after = operation.apply(state).document().shapes();
          assertTrue(after.containsAll(document.shapes().stream().filter(Shape::locked).toList()));
          worked++;
        } catch (EditException refusal) {
          assertTrue(refusal.getMessage().endsWith("."), refusal.getMessage());
        }
      }
    }
    assertTrue(worked > 600, worked + " worked");
  }

  /** On a coarse lattice, so that poles, shared edges and collapsed patches are common. */
  private static Shape oddShape(Random random) {
    boolean curve = random.nextInt(3) == 0;
    int spread = 1 + random.nextInt(2);
    Patch patch =
        Patch.of(
            1 + random.nextInt(3),
            curve ? 1 : 1 + random.nextInt(3),
            (i, j) ->
                new ControlPoint(
                    new Vec3(random.nextInt(spread), random.nextInt(spread), 0),
                    random.nextInt(6) == 0 ? 9 : 1));
    return (curve ? Shape.curve(patch) : Shape.surface(patch)).withLocked(random.nextInt(8) == 0);
  }
}
