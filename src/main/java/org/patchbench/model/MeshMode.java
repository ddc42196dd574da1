package org.patchbench.model;

/** The modes of glEvalMesh2. A curve is a line strip in FILL too. */
public enum MeshMode {
  POINT,
  LINE,
  FILL
}
