package dev.navsmith.havok;

import dev.navsmith.geometry.Plane;
import dev.navsmith.shape.Rings;

/** Judges the outline of a face as leniently as the game's own faces need. */
final class Shapes {
  private static final double NO_AREA = 0.01;
  private static final double DEEPEST_DENT = 0.25;

  private Shapes() {}

  static boolean isClockwise(double[] ring) {
    return Rings.signedArea(ring) < -NO_AREA;
  }

  /**
   * Says whether a ring is not clockwise, and no corner lies far inside the line of its neighbours.
   */
  static boolean isNearlyConvex(double[] ring) {
    for (int a = 0; a < ring.length; a += 2) {
      int b = (a + 2) % ring.length;
      int c = (a + 4) % ring.length;
      double turn = Plane.cross(ring[a], ring[a + 1], ring[b], ring[b + 1], ring[c], ring[c + 1]);
      if (-turn
          > NO_AREA + DEEPEST_DENT * Plane.distance(ring[a], ring[a + 1], ring[c], ring[c + 1])) {
        return false;
      }
    }
    return !isClockwise(ring);
  }
}
