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

  /** Returns where the point of the segment a, b that is nearest to p lies, from 0 to 1. */
  public static double along(double ax, double ay, double bx, double by, double px, double py) {
    double squared = (bx - ax) * (bx - ax) + (by - ay) * (by - ay);
    return squared == 0
        ? 0
        : Math.max(0, Math.min(1, ((px - ax) * (bx - ax) + (py - ay) * (by - ay)) / squared));
  }
}
