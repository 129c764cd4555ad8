package dev.navsmith.geometry;

import dev.navsmith.util.Internal;

/**
 * Reads triangles that are given in one array: x, y, height of each corner in plan space. A corner
 * goes by the position of its x, and a triangle by that of its first corner.
 */
@Internal
public final class Triangles {
  private Triangles() {}

  /** Returns a corner. */
  public static Vec3 corner(double[] t, int at) {
    return new Vec3(t[at], t[at + 1], t[at + 2]);
  }

  /** Returns the next corner of the same triangle. */
  public static int next(int at) {
    return at % 9 == 6 ? at - 6 : at + 3;
  }

  /** Returns a triangle's normal, as long as twice its area. */
  public static Vec3 normal(double[] t, int at) {
    Vec3 first = corner(t, at);
    return corner(t, at + 3).minus(first).cross(corner(t, at + 6).minus(first));
  }
}
