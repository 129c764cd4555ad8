package dev.navsmith.query;

import dev.navsmith.geometry.Plane;

/** Sums on line segments in plan. */
final class Segments {
  private Segments() {}

  /** Returns the value a fraction of the way from a to b. Both ends are exact. */
  static double mix(double a, double b, double fraction) {
    return fraction == 1 ? b : a + fraction * (b - a);
  }

  /** Returns the distance from the segment a, b to a point. */
  static double distance(double ax, double ay, double bx, double by, double x, double y) {
    double t = Plane.along(ax, ay, bx, by, x, y);
    return Plane.distance(mix(ax, bx, t), mix(ay, by, t), x, y);
  }

  /**
   * Narrows a range of fractions to where a linear function is not negative, and says whether
   * anything is left. The function is given by its values at 0 and at 1.
   */
  static boolean keepPositive(double atStart, double atEnd, double[] range) {
    if (atStart < 0 && atEnd < 0) {
      return false;
    }
    if (atStart < 0) {
      range[0] = Math.max(range[0], atStart / (atStart - atEnd));
    } else if (atEnd < 0) {
      range[1] = Math.min(range[1], atStart / (atStart - atEnd));
    }
    return range[0] <= range[1];
  }
}
