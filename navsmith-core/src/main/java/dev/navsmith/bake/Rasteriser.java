package dev.navsmith.bake;

import dev.navsmith.geometry.Vec3;

/**
 * Turns triangles into spans. A triangle is cut into a slice for each row of cells, and each cell
 * that a slice enters gets the exact range of heights that it has there.
 */
final class Rasteriser {
  /** A triangle that enters a cell by less than this only touches it. */
  private static final double TOUCH = 1e-3;

  private final Level level;
  private final Spans spans;
  private final Window window;

  // The slice in hand: a convex ring of up to five corners.
  private final double[] sliceX = new double[5];
  private final double[] sliceHeight = new double[5];
  private int sliceSize;

  // The heights of the slice in each cell of the row, with a spare place at either end.
  private final float[] lows;
  private final float[] highs;

  // The triangle in hand.
  private short kind;
  private double shiftX;
  private double shiftY;
  private double heightAtOrigin;
  private double slopeX;
  private double slopeY;

  private Rasteriser(Level level, Window window) {
    this.level = level;
    this.window = window;
    spans = new Spans(window, level.grid());
    lows = new float[window.width() + 2];
    highs = new float[lows.length];
  }

  static Spans spans(Level level, int[] triangles, Window window) {
    Rasteriser rasteriser = new Rasteriser(level, window);
    for (int triangle : triangles) {
      rasteriser.draw(triangle);
    }
    return rasteriser.spans;
  }

  private void draw(int triangle) {
    int a = level.vertex(triangle, 0);
    int b = level.vertex(triangle, 1);
    int c = level.vertex(triangle, 2);
    take(triangle, a);
    int south = level.y(a) <= level.y(b) ? a : b;
    int north = level.y(a) <= level.y(b) ? b : a;
    if (level.y(c) < level.y(south)) {
      drawRows(c, south, north);
    } else if (level.y(c) < level.y(north)) {
      drawRows(south, c, north);
    } else {
      drawRows(south, north, c);
    }
  }

  /** A wall that stands on a line of the grid is shifted into the cell behind it. */
  private void take(int triangle, int vertex) {
    kind = level.kind(triangle);
    Vec3 normal = level.normal(triangle);
    double sideways = Math.abs(normal.x()) + Math.abs(normal.y());
    boolean upright = kind == Level.STEEP && Math.abs(normal.z()) < TOUCH * sideways;
    shiftX = upright ? -2 * TOUCH * normal.x() / sideways : 0;
    shiftY = upright ? -2 * TOUCH * normal.y() / sideways : 0;
    if (kind != Level.STEEP) {
      slopeX = -normal.x() / normal.z() * level.settings().cellSize;
      slopeY = -normal.y() / normal.z() * level.settings().cellSize;
      heightAtOrigin = level.height(vertex) - slopeX * level.x(vertex) - slopeY * level.y(vertex);
    }
  }

  private void drawRows(int south, int middle, int north) {
    int first = Grid.floor(level.y(south) + shiftY + TOUCH);
    int last = Math.max(first, Grid.floor(level.y(north) + shiftY - TOUCH));
    double middleY = level.y(middle);
    for (int row = Math.max(first, window.y0()); row <= last && row < window.y1(); row++) {
      double from = row - shiftY;
      double to = row + 1 - shiftY;
      sliceSize = 0;
      if (row == first) {
        corner(south);
      } else {
        crossing(south, north, from);
        crossing(middleY < from ? middle : south, middleY < from ? north : middle, from);
      }
      if ((row == first || middleY >= from) && (row == last || middleY < to)) {
        corner(middle);
      }
      if (row == last) {
        corner(north);
      } else {
        crossing(middleY < to ? middle : south, middleY < to ? north : middle, to);
        crossing(south, north, to);
      }
      drawSlice(row);
    }
  }

  private void corner(int vertex) {
    sliceX[sliceSize] = level.x(vertex) + shiftX;
    sliceHeight[sliceSize++] = level.height(vertex);
  }

  private void crossing(int a, int b, double y) {
    double t = (y - level.y(a)) / (level.y(b) - level.y(a));
    sliceX[sliceSize] = level.x(a) + t * (level.x(b) - level.x(a)) + shiftX;
    sliceHeight[sliceSize++] = level.height(a) + t * (level.height(b) - level.height(a));
  }

  private void drawSlice(int row) {
    double west = sliceX[0];
    double east = west;
    double low = sliceHeight[0];
    double high = low;
    for (int i = 1; i < sliceSize; i++) {
      west = Math.min(west, sliceX[i]);
      east = Math.max(east, sliceX[i]);
      low = Math.min(low, sliceHeight[i]);
      high = Math.max(high, sliceHeight[i]);
    }
    int first = Grid.floor(west + TOUCH);
    int last = Math.max(first, Grid.floor(east - TOUCH));
    int from = Math.max(first, window.x0());
    int to = Math.min(last, window.x1() - 1);
    if (first == last || low == high) {
      for (int x = from; x <= to; x++) {
        add(x, row, (float) low, (float) high);
      }
    } else if (from <= to) {
      for (int x = from; x <= to; x++) {
        lows[place(x)] = Float.POSITIVE_INFINITY;
        highs[place(x)] = Float.NEGATIVE_INFINITY;
      }
      for (int i = 0, before = sliceSize - 1; i < sliceSize; before = i++) {
        include(
            place(Math.max(first, Math.min(last, Grid.floor(sliceX[i])))), (float) sliceHeight[i]);
        followSide(before, i, Math.max(first + 1, from), Math.min(last, to + 1));
      }
      for (int x = from; x <= to; x++) {
        add(x, row, lows[place(x)], highs[place(x)]);
      }
    }
  }

  /** Notes the heights at which a side of the slice crosses the grid lines in a range of x. */
  private void followSide(int a, int b, int firstLine, int lastLine) {
    int from = Math.max(firstLine, Grid.floor(Math.min(sliceX[a], sliceX[b])) + 1);
    int to = Math.min(lastLine, Grid.floor(Math.max(sliceX[a], sliceX[b])));
    if (from <= to) {
      double slope = (sliceHeight[b] - sliceHeight[a]) / (sliceX[b] - sliceX[a]);
      for (int line = from; line <= to; line++) {
        float height = (float) (sliceHeight[a] + slope * (line - sliceX[a]));
        include(line - window.x0(), height);
        include(line - window.x0() + 1, height);
      }
    }
  }

  private int place(int x) {
    return Math.max(0, Math.min(lows.length - 1, x - window.x0() + 1));
  }

  private void include(int place, float height) {
    lows[place] = Math.min(lows[place], height);
    highs[place] = Math.max(highs[place], height);
  }

  private void add(int x, int y, float low, float high) {
    float ground = Float.NEGATIVE_INFINITY;
    if (kind != Level.STEEP) {
      ground = (float) (heightAtOrigin + slopeX * (x + 0.5) + slopeY * (y + 0.5));
      ground = ground < low ? low : ground > high ? high : ground;
    }
    spans.add(window.column(x, y), low, high, ground, kind);
  }
}
