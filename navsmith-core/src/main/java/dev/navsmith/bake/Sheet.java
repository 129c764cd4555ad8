package dev.navsmith.bake;

import java.util.List;

/**
 * Connected cells of one block that get the same tags, and can be treated as flat: none lies above
 * another, and those that touch in plan are joined.
 *
 * @param id a number that no other sheet of the level has
 * @param cover its {@link Cover}
 * @param runs the runs that it is made of
 */
record Sheet(int id, int cover, List<Run> runs) {
  int cellCount() {
    return runs.stream().mapToInt(Run::length).sum();
  }

  /** Returns the smallest window around the sheet. */
  Window bounds() {
    int west = Integer.MAX_VALUE;
    int east = 0;
    for (Run run : runs) {
      west = Math.min(west, run.from());
      east = Math.max(east, run.to());
    }
    return new Window(west, runs.get(0).y(), east, runs.get(runs.size() - 1).y() + 1);
  }
}
