package dev.navsmith.silkroad;

/** The bits of an edge's flags that bear on walking, on the terrain and on objects alike. */
final class EdgeFlags {
  /** No crossing into the first cell. */
  static final int NO_ENTRY = 1;

  /** No crossing out of the first cell. */
  static final int NO_EXIT = 2;

  /** Joins two cells of one mesh. */
  static final int INTERNAL = 4;

  /** Joins two regions, or two objects through a link. */
  static final int GLOBAL = 8;

  /** Stops a walker on the object, and does not exist for one on the terrain. */
  static final int RAILING = 16;

  private EdgeFlags() {}
}
