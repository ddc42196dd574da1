package org.patchbench.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.patchbench.geometry.ControlPoint;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.model.Sample;

class WorkspaceTest {
  private static final PointRef POINT = new PointRef(0, 1, 1);
  private static final Document START = Sample.WAVE.document();

  private final Workspace workspace = new Workspace();

  private static Document at(double z) {
    return START.withPoint(POINT, ControlPoint.of(0, 0, z));
  }

  @BeforeEach
  void open() {
    workspace.open(START, null);
  }

  @Test
  void aDraftIsOneStepHoweverOftenItIsUpdated() {
    Workspace.Draft draft = workspace.begin("Move");
    IntStream.range(0, 5).forEach(z -> draft.update(at(z)));
    draft.commit();
    workspace.undo();
    assertSame(START, workspace.document());
    assertEquals(Optional.empty(), workspace.undoLabel());
    workspace.redo();
    assertEquals(at(4), workspace.document());
  }

  @Test
  void aDraftThatIsCancelledOrEndsWhereItBeganIsNoStep() {
    Workspace.Draft cancelled = workspace.begin("Move");
    cancelled.update(at(1));
    cancelled.cancel();
    cancelled.update(at(2));
    workspace.apply("Move", START.withPoint(POINT, START.point(POINT)));
    assertFalse(workspace.isModified());
    assertEquals(Optional.empty(), workspace.undoLabel());
  }

  @Test
  void undoingBackToTheSavedStateClearsTheModifiedMark() {
    workspace.apply("Move", at(1));
    workspace.markSaved(workspace.document(), Path.of("a.patchbench"));
    workspace.apply("Move", at(2));
    assertTrue(workspace.isModified());
    workspace.undo();
    assertFalse(workspace.isModified());
    workspace.undo();
    assertTrue(workspace.isModified());
  }

  @Test
  void aSelectionNeverOutlivesItsPoints() {
    workspace.select(Selection.ofPoints(List.of(POINT)));
    workspace.apply("Delete", Document.EMPTY);
    assertEquals(Selection.NONE, workspace.selection());
    workspace.undo();
    assertEquals(Set.of(POINT), workspace.selection().points());
  }
}
