package dev.navsmith.mesh;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Triangles;

/** A surface that is given as triangles, nine numbers each. */
record DetailSurface(double[] coordinates) implements Surface {
  @Override
  public double height(NavMesh mesh, int polygon, double x, double y) {
    return height(coordinates, x, y);
  }

  @Override
  public double[] triangles(NavMesh mesh, int polygon) {
    return coordinates.clone();
  }

  @Override
  public boolean isSurelyBetween(NavMesh mesh, int polygon, double low, double high) {
    return false;
  }

  /** Returns the height in the triangle that holds a point, or else on the nearest edge. */
  static double height(double[] t, double x, double y) {
    for (int i = 0; i < t.length; i += 9) {
      double a = Plane.cross(t[i + 3], t[i + 4], t[i + 6], t[i + 7], x, y);
      double b = Plane.cross(t[i + 6], t[i + 7], t[i], t[i + 1], x, y);
      double c = Plane.cross(t[i], t[i + 1], t[i + 3], t[i + 4], x, y);
      if (a >= 0 && b >= 0 && c >= 0 && a + b + c > 0) {
        return t[i + 2] + (b * (t[i + 5] - t[i + 2]) + c * (t[i + 8] - t[i + 2])) / (a + b + c);
      }
    }
    double least = Double.POSITIVE_INFINITY;
    double height = t[2];
    for (int a = 0; a < t.length; a += 3) {
      int b = Triangles.next(a);
      double s = Plane.along(t[a], t[a + 1], t[b], t[b + 1], x, y);
      double distance =
          Plane.distance(t[a] + s * (t[b] - t[a]), t[a + 1] + s * (t[b + 1] - t[a + 1]), x, y);
      if (distance < least) {
        least = distance;
        height = t[a + 2] + s * (t[b + 2] - t[a + 2]);
      }
    }
    return height;
  }
}
