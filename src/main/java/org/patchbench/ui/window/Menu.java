package org.patchbench.ui.window;

/** The menus of the menu bar in order, and the viewport's context menu. */
public enum Menu {
  FILE,
  EDIT,
  SELECT,
  CREATE,
  MODIFY,
  VIEW,
  ANALYSE,
  SAMPLES,
  HELP,
  CONTEXT
}
