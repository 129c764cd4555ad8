package dev.navsmith.bake;

import dev.navsmith.geometry.Plane;
import java.util.BitSet;

/**
 * A stretch of a sheet's rim along a wall or one other sheet: a path on the lines of the grid, of
 * which few points are kept. The straight lines between those are its <b>chords</b>.
 */
final class Border {
  /** How far a chord may cut into a sheet along a wall, in cells. */
  private static final double INWARDS = 1;

  /** How far it may bulge towards the wall: just enough to span the notches of a diagonal. */
  private static final double OUTWARDS = 0.72;

  /** How far it may stray to either side between two sheets. */
  private static final double BETWEEN_SHEETS = 1;

  /** On uneven ground a chord has at most so many sides, which keeps polygons compact. */
  private static final int LONGEST_UNEVEN = 96;

  private final int[] xs;
  private final int[] ys;
  private final float[] heights;
  private final int left;
  private final int right;
  private final float tolerance;
  private final BitSet kept = new BitSet();

  /** Simplifies a path, which has a height for each side, by Douglas and Peucker's method. */
  Border(int[] xs, int[] ys, float[] heights, int left, int right, Grid grid) {
    this.xs = xs;
    this.ys = ys;
    this.heights = heights;
    this.left = left;
    this.right = right;
    tolerance = grid.tolerance;
    kept.set(0);
    kept.set(last());
    for (int from = 0; from < last(); ) {
      int misfit = misfit(from, after(from));
      if (misfit < 0) {
        from = after(from);
      } else {
        kept.set(misfit);
      }
    }
    for (int from = 0; after(from) < last(); ) {
      if (misfit(from, after(after(from))) < 0) {
        kept.clear(after(from));
      } else {
        from = after(from);
      }
    }
  }

  int x(int point) {
    return xs[point];
  }

  int y(int point) {
    return ys[point];
  }

  /** Returns the number of the last point. The first is 0, and both are kept. */
  int last() {
    return xs.length - 1;
  }

  /** Returns the next point that is kept. */
  int after(int point) {
    return kept.nextSetBit(point + 1);
  }

  /** Returns the sheet on the left. */
  int left() {
    return left;
  }

  /** Returns the sheet on the right, or {@link Floor#NO_SHEET}. */
  int right() {
    return right;
  }

  /** Keeps the point that is farthest from a chord, and says whether any was off it. */
  boolean refine(int from, int to) {
    int farthest = farthestBeyond(from, to, 0, 0);
    if (farthest >= 0) {
      kept.set(farthest);
    }
    return farthest >= 0;
  }

  /** Says whether a point lies on a chord, or between it and the path that it stands for. */
  boolean sweeps(int from, int to, int x, int y) {
    if ((x == xs[from] && y == ys[from]) || (x == xs[to] && y == ys[to])) {
      return false;
    }
    double side = Plane.cross(xs[from], ys[from], xs[to], ys[to], x, y);
    if (side == 0 && (x - xs[from]) * (x - xs[to]) + (y - ys[from]) * (y - ys[to]) < 0) {
      return true;
    }
    // Count the crossings of a ray to the east.
    boolean inside = (ys[from] > y) != (ys[to] > y) && (side > 0) == (ys[to] > y);
    for (int i = from; i < to; i++) {
      if (xs[i] == x && ys[i] == y) {
        return true;
      }
      inside ^= (ys[i] > y) != (ys[i + 1] > y) && xs[i] > x;
    }
    return inside;
  }

  /** Returns a point that must be kept between two others, or -1 if one chord will do. */
  private int misfit(int from, int to) {
    int farthest =
        right == Floor.NO_SHEET
            ? farthestBeyond(from, to, OUTWARDS, INWARDS)
            : farthestBeyond(from, to, BETWEEN_SHEETS, BETWEEN_SHEETS);
    if (farthest >= 0) {
      return farthest;
    }
    if (xs[from] == xs[to] && ys[from] == ys[to]) {
      return farthestBeyond(from, to, 0, 0);
    }
    return to - from > LONGEST_UNEVEN && isUneven(from, to)
        ? innermostNear((from + to) / 2, from, to)
        : -1;
  }

  /** Of a point and the next, returns the one that is farther from the wall. */
  private int innermostNear(int point, int from, int to) {
    return side(from, to, point + 1) > side(from, to, point) ? point + 1 : point;
  }

  /**
   * Returns the farthest of the points that are more than so far left or right of a chord, or -1.
   */
  private int farthestBeyond(int from, int to, double mostLeft, double mostRight) {
    int farthest = -1;
    double greatest = 0;
    double dx = xs[to] - xs[from];
    double dy = ys[to] - ys[from];
    double squaredLength = dx * dx + dy * dy;
    for (int i = from + 1; i < to; i++) {
      double side = side(from, to, i);
      double along = (xs[i] - xs[from]) * dx + (ys[i] - ys[from]) * dy;
      double squared =
          along <= 0
              ? squaredDistance(i, from)
              : along >= squaredLength ? squaredDistance(i, to) : side * side / squaredLength;
      double most = side > 0 ? mostLeft : mostRight;
      if (squared > most * most && squared > greatest) {
        greatest = squared;
        farthest = i;
      }
    }
    return farthest;
  }

  private double side(int from, int to, int point) {
    return Plane.cross(xs[from], ys[from], xs[to], ys[to], xs[point], ys[point]);
  }

  private double squaredDistance(int a, int b) {
    return (xs[a] - xs[b]) * (xs[a] - xs[b]) + (ys[a] - ys[b]) * (ys[a] - ys[b]);
  }

  private boolean isUneven(int from, int to) {
    for (int i = from; i < to; i++) {
      if (Math.abs(heights[i] - heights[from]) > tolerance) {
        return true;
      }
    }
    return false;
  }
}
