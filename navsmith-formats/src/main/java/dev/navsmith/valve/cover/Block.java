package dev.navsmith.valve.cover;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A rectangle of cells that grows from a seed, in which each cell is joined to those beside it. It
 * is used again for each seed.
 */
final class Block {
  /** The most cells along a side, as in the engine's generator. */
  static final int LONGEST = 50;

  private static final int WINDOW = 2 * LONGEST + 1;

  private final Cells cells;

  /** The cells around the seed, which is in the middle. */
  private final int[] window = new int[WINDOW * WINDOW];

  /** The outermost column or row on each side, in the window. */
  private final int[] bounds = new int[4];

  Block(Cells cells) {
    this.cells = cells;
  }

  void start(int seed) {
    Arrays.fill(bounds, LONGEST);
    window[LONGEST * WINDOW + LONGEST] = seed;
  }

  /** Returns the number of cells from a side to the opposite one. */
  int depth(int side) {
    return Math.abs(bounds[side] - bounds[side ^ 2]) + 1;
  }

  /** Returns the number of cells along a side. */
  int length(int side) {
    return depth(side ^ 1);
  }

  /** Returns a cell, counted from the north-west corner. */
  int cell(int column, int row) {
    return window[(bounds[Cells.NORTH] + row) * WINDOW + bounds[Cells.WEST] + column];
  }

  /** Returns a cell on a side, counted from its west or north end. */
  int onSide(int side, int along) {
    return window[position(side, along)];
  }

  /** Returns the cell in the corner between the west or east side and the north or south side. */
  int corner(int sideX, int sideY) {
    return window[bounds[sideY] * WINDOW + bounds[sideX]];
  }

  /** Adds a line of cells that pass a test on one side, if there is one. */
  boolean extend(int side, IntPredicate usable) {
    if (depth(side) == LONGEST) {
      return false;
    }
    int outward = Cells.stepY(side) * WINDOW + Cells.stepX(side);
    int backAlong = side % 2 == 0 ? Cells.NORTH : Cells.WEST;
    int previous = -1;
    for (int along = 0; along < length(side); along++) {
      int next = cells.neighbour(onSide(side, along), side, usable);
      int beside = previous;
      if (next < 0
          || (along > 0 && cells.neighbour(next, backAlong, other -> other == beside) < 0)) {
        return false;
      }
      window[position(side, along) + outward] = next;
      previous = next;
    }
    bounds[side] += side < Cells.EAST ? -1 : 1;
    return true;
  }

  /** Takes back the last line on a side. */
  void retract(int side) {
    bounds[side] -= side < Cells.EAST ? -1 : 1;
  }

  private int position(int side, int along) {
    return side % 2 == 0
        ? (bounds[Cells.NORTH] + along) * WINDOW + bounds[side]
        : bounds[side] * WINDOW + bounds[Cells.WEST] + along;
  }
}
