package dev.navsmith.bake;

import java.util.Arrays;

/**
 * What is solid over each cell of a window, as spans of height from the lowest up. Spans with too
 * little room between them for the agent are one span, so each has room on top. They are numbered
 * from 1.
 */
final class Spans {
  static final int NONE = 0;

  private final Window window;
  private final float clearance;
  private final float tie;
  private final int[] lowest;
  private int[] above;
  private float[] bottoms;
  private float[] tops;
  private float[] grounds;
  private short[] kinds;
  private int end = 1;

  Spans(Window window, Grid grid) {
    this.window = window;
    clearance = grid.clearance;
    tie = grid.tolerance / 256;
    lowest = new int[window.width() * window.depth()];
    above = new int[lowest.length + 2];
    bottoms = new float[above.length];
    tops = new float[above.length];
    grounds = new float[above.length];
    kinds = new short[above.length];
    bottoms[NONE] = Float.POSITIVE_INFINITY;
    tops[NONE] = Float.POSITIVE_INFINITY;
  }

  Window window() {
    return window;
  }

  /** Returns a number above that of every span. */
  int end() {
    return end;
  }

  int lowest(int column) {
    return lowest[column];
  }

  int above(int span) {
    return above[span];
  }

  /** Returns the height at which a span starts, which for {@link #NONE} is infinite. */
  float bottom(int span) {
    return bottoms[span];
  }

  float top(int span) {
    return tops[span];
  }

  float ceiling(int span) {
    return bottoms[above[span]];
  }

  /**
   * Returns the height, at the cell's middle, of the highest ground in a span; or minus infinity.
   */
  float ground(int span) {
    return grounds[span];
  }

  /** Returns the kind of that ground. */
  short kind(int span) {
    return kinds[span];
  }

  /** Says whether nothing is solid between two heights over a cell of the window. */
  boolean isFree(int x, int y, double from, double to) {
    int span = lowest[window.column(x, y)];
    while (tops[span] <= from) {
      span = above[span];
    }
    return bottoms[span] >= to;
  }

  /** Adds a solid stretch that is not ground. */
  void add(int column, float bottom, float top) {
    add(column, bottom, top, Float.NEGATIVE_INFINITY, Level.STEEP);
  }

  /** Adds a solid stretch, and the ground in it. */
  void add(int column, float bottom, float top, float ground, short kind) {
    int below = NONE;
    int span = lowest[column];
    while (bottom - tops[span] >= clearance) {
      below = span;
      span = above[span];
    }
    if (bottoms[span] - top >= clearance) {
      int added = create(bottom, top, ground, kind);
      above[added] = span;
      if (below == NONE) {
        lowest[column] = added;
      } else {
        above[below] = added;
      }
      return;
    }
    if (bottom < bottoms[span]) {
      bottoms[span] = bottom;
    }
    raise(span, top, ground, kind);
    for (int next = above[span]; bottoms[next] - tops[span] < clearance; next = above[span]) {
      raise(span, tops[next], grounds[next], kinds[next]);
      above[span] = above[next];
    }
  }

  /** Of two grounds at one height the higher kind counts, so that a painted patch shows. */
  private void raise(int span, float top, float ground, short kind) {
    if (top > tops[span]) {
      tops[span] = top;
    }
    if (ground > grounds[span] + (kind > kinds[span] ? -tie : kind < kinds[span] ? tie : 0)) {
      grounds[span] = ground;
      kinds[span] = kind;
    }
  }

  private int create(float bottom, float top, float ground, short kind) {
    if (end == above.length) {
      above = Arrays.copyOf(above, 2 * end);
      bottoms = Arrays.copyOf(bottoms, 2 * end);
      tops = Arrays.copyOf(tops, 2 * end);
      grounds = Arrays.copyOf(grounds, 2 * end);
      kinds = Arrays.copyOf(kinds, 2 * end);
    }
    bottoms[end] = bottom;
    tops[end] = top;
    grounds[end] = ground;
    kinds[end] = kind;
    return end++;
  }
}
