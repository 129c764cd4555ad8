package dev.navsmith.geometry;

import dev.navsmith.util.Internal;
import java.util.List;

/** Measures lines and rings of points in three dimensions. */
@Internal
public final class Polyline {
  private Polyline() {}

  /** Returns the length of the line through some points. */
  public static double length(List<Vec3> line) {
    double length = 0;
    for (int i = 1; i < line.size(); i++) {
      length += line.get(i - 1).distanceTo(line.get(i));
    }
    return length;
  }

  /** Returns the length of a ring, which does not repeat its first point. */
  public static double perimeter(List<Vec3> ring) {
    return ring.isEmpty() ? 0 : length(ring) + ring.get(ring.size() - 1).distanceTo(ring.get(0));
  }

  /** Returns the normal of a ring, as long as twice its area. */
  public static Vec3 normal(List<Vec3> ring) {
    Vec3 sum = Vec3.ZERO;
    for (int i = 2; i < ring.size(); i++) {
      sum = sum.plus(ring.get(i - 1).minus(ring.get(0)).cross(ring.get(i).minus(ring.get(0))));
    }
    return sum;
  }
}
