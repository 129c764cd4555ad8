package dev.navsmith.geometry;

import dev.navsmith.util.Internal;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/** Tests and measures in the view from above. Counter-clockwise is positive. */
@Internal
public final class Plane {
  private Plane() {}

  /** Returns twice the signed area of the triangle a, b, c. Use {@link #turn} for its sign. */
  public static double cross(double ax, double ay, double bx, double by, double cx, double cy) {
    return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  }

  /** Returns 1 if c is left of the line from a to b, -1 if right, and 0 if on it. Robust. */
  public static int turn(double ax, double ay, double bx, double by, double cx, double cy) {
    return CGAlgorithmsDD.orientationIndex(ax, ay, bx, by, cx, cy);
  }

  /** Returns the distance between two points. */
  public static double distance(double ax, double ay, double bx, double by) {
    return Math.sqrt((bx - ax) * (bx - ax) + (by - ay) * (by - ay));
  }

  /** Returns the distance, seen from above, between two points in plan space. */
  public static double distance(Vec3 a, Vec3 b) {
    return distance(a.x(), a.y(), b.x(), b.y());
  }

  /** Returns the distance from the segment a, b to p. */
  public static double distanceToSegment(
      double ax, double ay, double bx, double by, double px, double py) {
    double t = along(ax, ay, bx, by, px, py);
    return distance(mix(ax, bx, t), mix(ay, by, t), px, py);
  }

  /** Returns the value a fraction of the way from a to b. Both ends are exact. */
  public static double mix(double a, double b, double fraction) {
    return fraction == 1 ? b : a + fraction * (b - a);
  }

  /**
   * Returns a number that is negative if a value is, and not for a negative zero. Several can be
   * joined by bit operations into one test, which is faster than several tests whose outcomes are
   * hard to guess.
   */
  public static long signBit(double value) {
    return Double.doubleToRawLongBits(value + 0.0);
  }

  /** Returns where the point of the segment a, b that is nearest to p lies, from 0 to 1. */
  public static double along(double ax, double ay, double bx, double by, double px, double py) {
    double squared = (bx - ax) * (bx - ax) + (by - ay) * (by - ay);
    return squared == 0
        ? 0
        : Math.max(0, Math.min(1, ((px - ax) * (bx - ax) + (py - ay) * (by - ay)) / squared));
  }
}
