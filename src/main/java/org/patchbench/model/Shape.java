package org.patchbench.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;

/**
 * A patch or a curve in a document, with all that OpenGL needs to evaluate it.
 *
 * @param name empty when the user gave none
 * @param patch the geometry; a curve has order 1 in v, and so have its maps
 * @param domain the domain of the vertex map and of every attribute map
 */
public record Shape(
    Kind kind,
    String name,
    Patch patch,
    Domain domain,
    Map<Attribute, Net> maps,
    Evaluation evaluation,
    boolean hidden,
    boolean locked) {

  /** Whether it is loaded by glMap2 or by glMap1. */
  public enum Kind {
    SURFACE,
    CURVE
  }

  private static final Net UNIT_SQUARE = Net.of(2, 2, 2, (i, j, k) -> k == 0 ? i : j);
  private static final Net UNIT_LINE = Net.of(2, 1, 2, (i, j, k) -> k == 0 ? i : 0);

  public Shape {
    if (kind == Kind.CURVE && patch.vOrder() != 1) {
      throw new IllegalArgumentException("a curve has order 1 in v");
    }
    for (Map.Entry<Attribute, Net> map : maps.entrySet()) {
      Net net = map.getValue();
      if (net.dimension() != map.getKey().dimension()
          || (kind == Kind.CURVE && net.vOrder() != 1)) {
        throw new IllegalArgumentException("the " + map.getKey() + " map has the wrong shape");
      }
    }
    maps = maps.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(maps));
  }

  public static Shape surface(Patch patch) {
    return new Shape(
        Kind.SURFACE, "", patch, Domain.UNIT, Map.of(), Evaluation.DEFAULT, false, false);
  }

  public static Shape curve(Patch patch) {
    return new Shape(
        Kind.CURVE, "", patch, Domain.UNIT, Map.of(), Evaluation.DEFAULT, false, false);
  }

  public boolean isCurve() {
    return kind == Kind.CURVE;
  }

  public boolean isEditable() {
    return !hidden && !locked;
  }

  /** The grid's domain, which is the map's unless set apart. */
  public Domain gridDomain() {
    Domain own = evaluation.gridDomain();
    return own == null ? domain : own;
  }

  /**
   * The texture map that wins, which is the one of highest dimension; (u, v) where there is none.
   */
  public Net textureMap() {
    Net winner = isCurve() ? UNIT_LINE : UNIT_SQUARE;
    for (Map.Entry<Attribute, Net> map : maps.entrySet()) {
      if (map.getKey().isTexture()) {
        winner = map.getValue();
      }
    }
    return winner;
  }

  /** Sets an attribute map, or removes it when {@code net} is null. */
  public Shape withMap(Attribute attribute, @Nullable Net net) {
    Map<Attribute, Net> changed = new EnumMap<>(Attribute.class);
    changed.putAll(maps);
    changed.compute(attribute, (key, old) -> net);
    return withMaps(changed);
  }

  public Shape withName(String value) {
    return new Shape(kind, value, patch, domain, maps, evaluation, hidden, locked);
  }

  public Shape withPatch(Patch value) {
    return new Shape(kind, name, value, domain, maps, evaluation, hidden, locked);
  }

  public Shape withDomain(Domain value) {
    return new Shape(kind, name, patch, value, maps, evaluation, hidden, locked);
  }

  public Shape withMaps(Map<Attribute, Net> value) {
    return new Shape(kind, name, patch, domain, value, evaluation, hidden, locked);
  }

  public Shape withEvaluation(Evaluation value) {
    return new Shape(kind, name, patch, domain, maps, value, hidden, locked);
  }

  public Shape withHidden(boolean value) {
    return new Shape(kind, name, patch, domain, maps, evaluation, value, locked);
  }

  public Shape withLocked(boolean value) {
    return new Shape(kind, name, patch, domain, maps, evaluation, hidden, value);
  }
}
