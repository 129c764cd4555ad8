package dev.navsmith.bake;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.IntList;
import java.util.BitSet;

/**
 * Fills the insides of solids, so that no ground is left in them. A line down the middle of each
 * cell enters a solid at each face that looks up, and leaves it at each that looks down. Solids may
 * overlap. A shell that faces inwards is a cavity within a solid, and means nothing elsewhere.
 */
final class Solids {
  private final Level level;
  private final Window window;
  private final float thin;

  // Each column's crossings are a list from the highest down. Number 0 ends a list.
  private final int[] highest;
  private final IntList below = new IntList();
  private final DoubleList heights = new DoubleList();
  private final BitSet entering = new BitSet();
  private final BitSet inwards = new BitSet();

  private Solids(Level level, Window window) {
    this.level = level;
    this.window = window;
    thin = level.grid().tolerance / 16;
    highest = new int[window.width() * window.depth()];
    below.add(0);
    heights.add(Double.NEGATIVE_INFINITY);
  }

  static void fill(Spans spans, Level level, int[] triangles) {
    Solids solids = new Solids(level, spans.window());
    for (int triangle : triangles) {
      if (!Float.isNaN(level.shells().bottom(triangle))) {
        solids.cross(triangle);
      }
    }
    for (int column = 0; column < solids.highest.length; column++) {
      solids.fill(spans, column);
    }
  }

  /** A middle that lies on a side counts for exactly one of the two triangles there. */
  private void cross(int triangle) {
    Vec3 normal = level.normal(triangle);
    if (normal.z() == 0) {
      return;
    }
    int a = level.vertex(triangle, 0);
    int b = level.vertex(triangle, 1);
    int c = level.vertex(triangle, 2);
    double slopeX = -normal.x() / normal.z() * level.settings().cellSize;
    double slopeY = -normal.y() / normal.z() * level.settings().cellSize;
    double low = Math.min(level.height(a), Math.min(level.height(b), level.height(c)));
    double high = Math.max(level.height(a), Math.max(level.height(b), level.height(c)));
    int north = firstMiddle(Math.max(level.y(a), Math.max(level.y(b), level.y(c))));
    int south = firstMiddle(Math.min(level.y(a), Math.min(level.y(b), level.y(c))));
    for (int y = Math.max(south, window.y0()); y < Math.min(north, window.y1()); y++) {
      double ab = sideAt(a, b, y);
      double bc = sideAt(b, c, y);
      double one = Double.isNaN(ab) ? bc : ab;
      double other = Double.isNaN(ab) || Double.isNaN(bc) ? sideAt(c, a, y) : bc;
      int east = Math.min(firstMiddle(Math.max(one, other)), window.x1());
      for (int x = Math.max(firstMiddle(Math.min(one, other)), window.x0()); x < east; x++) {
        double height =
            level.height(a) + slopeX * (x + 0.5 - level.x(a)) + slopeY * (y + 0.5 - level.y(a));
        add(window.column(x, y), Math.max(low, Math.min(high, height)), normal.z() > 0, triangle);
      }
    }
  }

  /** Returns where a side crosses the middle of a row, the same for both directions; or NaN. */
  private double sideAt(int a, int b, int row) {
    int south = level.y(a) < level.y(b) ? a : b;
    int north = level.y(a) < level.y(b) ? b : a;
    if (row < firstMiddle(level.y(south)) || row >= firstMiddle(level.y(north))) {
      return Double.NaN;
    }
    double t = (row + 0.5 - level.y(south)) / (level.y(north) - level.y(south));
    return level.x(south) + t * (level.x(north) - level.x(south));
  }

  /** Returns the first cell whose middle is beyond a coordinate. */
  private static int firstMiddle(double coordinate) {
    return Grid.floor(coordinate + 0.5);
  }

  /** Each face is undone at its solid's bottom, which closes a shell that is open there. */
  private void add(int column, double height, boolean facesUp, int triangle) {
    float bottom = level.shells().bottom(triangle);
    if (height > bottom + thin) {
      insert(column, height, facesUp, triangle);
      insert(column, bottom, !facesUp, triangle);
    }
  }

  /** At one height, entering comes before leaving. */
  private void insert(int column, double height, boolean enters, int triangle) {
    double key = enters ? height + thin : height;
    int over = 0;
    int next = highest[column];
    while (heights.get(next) > key) {
      over = next;
      next = below.get(next);
    }
    int added = below.size();
    below.add(next);
    heights.add(key);
    if (enters) {
      entering.set(added);
    }
    if (level.shells().facesInwards(triangle)) {
      inwards.set(added);
    }
    if (over == 0) {
      highest[column] = added;
    } else {
      below.set(over, added);
    }
  }

  private void fill(Spans spans, int column) {
    int depth = 0;
    int cavities = 0;
    double top = 0;
    for (int at = highest[column]; at != 0; at = below.get(at)) {
      if (inwards.get(at)) {
        if (entering.get(at) ? cavities == 0 : depth == 0) {
          continue;
        }
        cavities += entering.get(at) ? -1 : 1;
      }
      if (entering.get(at)) {
        top = depth++ == 0 ? heights.get(at) - thin : top;
      } else if (depth > 0 && --depth == 0 && top - heights.get(at) > thin) {
        spans.add(column, (float) heights.get(at), (float) top);
      }
    }
  }
}
