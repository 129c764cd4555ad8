package dev.navsmith.bake;

import java.util.function.IntPredicate;

/**
 * The spans on which an agent has a footing, and the steps between them. There is none on a ledge,
 * whose cell may be mostly air, nor where steps follow each other too closely.
 *
 * <p>Two footings in neighbouring cells are joined exactly if their heights differ by a step at
 * most, so the later stages need only heights.
 */
final class Footing {
  private final Spans spans;
  private final Grid grid;
  private final float[] heights;
  private final boolean[] firm;
  private final int[] neighbours;

  Footing(Spans spans, Grid grid) {
    this.spans = spans;
    this.grid = grid;
    heights = new float[spans.end()];
    firm = new boolean[spans.end()];
    neighbours = new int[4 * spans.end()];
    for (int span = 1; span < heights.length; span++) {
      // Anything that stands out of the ground more than a slope can is stood upon.
      boolean even = spans.top(span) - spans.ground(span) <= grid.rise;
      heights[span] = even ? spans.ground(span) : spans.top(span);
    }
    Window window = spans.window();
    int[] offsets = {1, window.width(), -1, -window.width()};
    for (int y = window.y0() + 1; y < window.y1() - 1; y++) {
      int end = window.column(window.x1() - 1, y);
      for (int column = window.column(window.x0() + 1, y); column < end; column++) {
        for (int span = spans.lowest(column); span != Spans.NONE; span = spans.above(span)) {
          firm[span] = isGround(span) && findSteps(span, column, offsets);
        }
      }
    }
  }

  /** Returns a number above that of every span. */
  int end() {
    return firm.length;
  }

  boolean isFirm(int span) {
    return firm[span];
  }

  /** Says whether there is room over a span only to crouch. */
  boolean isLow(int span) {
    return spans.ceiling(span) - spans.top(span) < grid.standingRoom;
  }

  /** Returns the span that a step from a firm one leads to, which need not be firm. */
  int neighbour(int span, int direction) {
    return neighbours[4 * span + direction];
  }

  /** Returns the footings of a tile, without those that are left out. */
  FloorTile floor(Window tile, IntPredicate leftOut, IntPredicate low) {
    FloorTile.Builder floor = new FloorTile.Builder(end());
    for (int y = tile.y0(); y < tile.y1(); y++) {
      for (int x = tile.x0(); x < tile.x1(); x++) {
        int span = spans.lowest(spans.window().column(x, y));
        for (; span != Spans.NONE; span = spans.above(span)) {
          if (firm[span] && !leftOut.test(span)) {
            floor.add(x, y, heights[span], Cover.of(spans.kind(span), low.test(span)));
          }
        }
      }
    }
    return floor.build();
  }

  private boolean isGround(int span) {
    return spans.top(span) - spans.ground(span) <= grid.step
        && spans.kind(span) != NameTags.FORBIDDEN;
  }

  /** Finds a span's neighbours, and says whether they leave it a footing. */
  private boolean findSteps(int span, int column, int[] offsets) {
    float height = heights[span];
    float ceiling = spans.ceiling(span);
    float lowest = height;
    float highest = height;
    for (int direction = 0; direction < 4; direction++) {
      // The room beside the agent's body is that over the last span to start below its head.
      int beside = Spans.NONE;
      int next = spans.lowest(column + offsets[direction]);
      while (spans.bottom(next) - height < grid.clearance) {
        if (beside != Spans.NONE && Math.abs(heights[beside] - height) <= grid.step) {
          break;
        }
        beside = next;
        next = spans.above(next);
      }
      float other = heights[beside];
      if (beside == Spans.NONE || height - other > grid.step) {
        return false;
      }
      if (other - height <= grid.step) {
        if (ceiling - other < grid.clearance) {
          return false;
        }
        boolean passable = spans.bottom(next) - height >= grid.clearance;
        neighbours[4 * span + direction] = passable ? beside : Spans.NONE;
        lowest = other < lowest ? other : lowest;
        highest = other > highest ? other : highest;
      }
    }
    return highest - lowest <= Math.max(grid.step, 2 * grid.rise);
  }
}
