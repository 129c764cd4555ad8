package dev.navsmith.valve;

import java.util.List;
import java.util.Locale;

/** The sides of an area, in the order of the file. North is -Y, and east is +X. */
enum Side {
  NORTH,
  EAST,
  SOUTH,
  WEST;

  static final List<Side> ALL = List.of(values());

  /** Returns the number that files have for this side, which is also that of its polygon's edge. */
  int number() {
    return ALL.indexOf(this);
  }

  Side opposite() {
    return ALL.get((number() + 2) % 4);
  }

  boolean runsAlongX() {
    return this == NORTH || this == SOUTH;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
