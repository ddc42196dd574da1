package org.patchbench.io.internal.cad;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Limits;
import org.patchbench.io.internal.Shapes;
import org.patchbench.io.internal.Source;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** Puts each IGES surface where its matrices, and those of the entities that use it, place it. */
final class IgesAssembly {
  private final Source source;
  private final List<IgesEntity> entities;
  private final Shapes shapes;
  private int visits;

  IgesAssembly(Source source, List<IgesEntity> entities) {
    this.source = source;
    this.entities = entities;
    shapes = new Shapes(source);
  }

  /** A pointer is the number of the entry's first line in the directory. */
  static IgesEntity find(List<IgesEntity> entities, int pointer, Source source, int line)
      throws FormatException {
    if (pointer % 2 != 1 || pointer / 2 >= entities.size()) {
      throw source.error(line, "the pointer " + pointer + " leads to no entity of the directory");
    }
    return entities.get(pointer / 2);
  }

  Document document(double unit) throws FormatException {
    Set<IgesEntity> placedByOthers = new HashSet<>();
    for (IgesEntity entity : entities) {
      if (entity.isRead() && !entity.hasParameters) {
        throw source.error(entity.line, "this entity has no lines in the parameter section");
      }
      if (!entity.isRead() && !entity.lostAs().isEmpty()) {
        source.skip(entity.lostAs());
      }
      for (int part : entity.parts) {
        placedByOthers.add(find(entities, part, source, entity.line));
      }
    }
    for (IgesEntity entity : entities) {
      if (entity.type != IgesEntity.TRANSFORM && !placedByOthers.contains(entity)) {
        place(entity, Placement.scaling(unit, Vec3.ZERO), "", 0);
      }
    }
    return shapes.document();
  }

  private void place(IgesEntity entity, Placement outer, String outerName, int depth)
      throws FormatException {
    checkDepth(entity, depth);
    // Instances of instances multiply, even where they hold no surface.
    if (++visits > Limits.ENTITIES) {
      throw source.error(entity.line, Limits.exceeded(Limits.ENTITIES, "placed entities"));
    }
    if (entity.patches.isEmpty() && entity.parts.isEmpty()) {
      return;
    }
    Placement placement = placement(entity, outer, 0);
    String name = entity.name.isEmpty() ? outerName : entity.name;
    for (int pointer : entity.properties) {
      IgesEntity property = find(entities, pointer, source, entity.line);
      name = property.name.isEmpty() ? name : property.name;
    }
    try {
      shapes.add(entity.patches, patch -> Shape.surface(placement.apply(patch)), name, entity.line);
    } catch (IllegalArgumentException e) {
      throw source.error(entity.line, e);
    }
    for (int part : entity.parts) {
      place(find(entities, part, source, entity.line), placement, name, depth + 1);
    }
  }

  /**
   * The entity's own placement, then the chain of matrices that it points to, then the outer one.
   */
  private Placement placement(IgesEntity entity, Placement outer, int depth)
      throws FormatException {
    checkDepth(entity, depth);
    Placement result = outer;
    if (entity.transform != 0) {
      IgesEntity matrix = find(entities, entity.transform, source, entity.line);
      if (matrix.type != IgesEntity.TRANSFORM) {
        throw source.error(
            entity.line, "the matrix pointer leads to an entity of type " + matrix.type);
      }
      result = placement(matrix, outer, depth + 1);
    }
    return entity.placement == null ? result : result.after(entity.placement);
  }

  private void checkDepth(IgesEntity entity, int depth) throws FormatException {
    if (depth > Limits.NESTING) {
      throw source.error(
          entity.line,
          "entities point to each other in a circle, or through "
              + Limits.exceeded(Limits.NESTING, "levels"));
    }
  }
}
