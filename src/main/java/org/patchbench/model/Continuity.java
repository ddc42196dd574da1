package org.patchbench.model;

/** How well two patches join, from worst to best. */
public enum Continuity {
  /** No patch continues the edge. */
  OPEN,
  /** They touch, with a crease. */
  G0,
  /** They share their tangent planes. */
  G1,
  /** They also bend alike. */
  G2
}
