package dev.navsmith.shape;

import dev.navsmith.geometry.Triangles;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Surface;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Points of a polygon's true ground, in plan space, against which flat faces are measured. */
final class Ground {
  private static final int MOST_STEPS = 32;

  private Ground() {}

  /** Returns enough points to tell whether faces keep within a tolerance of a polygon's ground. */
  static List<Vec3> samples(NavMesh mesh, int polygon, double tolerance) {
    if (!mesh.surface(polygon).equals(Surface.BILINEAR)) {
      return samples(mesh.triangles(polygon));
    }
    Edge near = Edge.of(mesh, polygon, 0);
    Edge far = Edge.of(mesh, polygon, 2);
    double twist = Math.abs(near.start().z() - near.end().z() + far.start().z() - far.end().z());
    int steps = (int) Math.min(MOST_STEPS, 2 + 2 * Math.floor(Math.sqrt(2 * twist / tolerance)));
    List<Vec3> points = new ArrayList<>();
    for (int i = 1; i < steps; i++) {
      for (int j = 1; j < steps; j++) {
        double u = (double) i / steps;
        points.add(near.at(u).towards(far.at(1 - u), (double) j / steps));
      }
    }
    return points;
  }

  /** Returns the corners of triangles and the middles of their sides, each once. */
  static List<Vec3> samples(double[] t) {
    Set<Vec3> points = new LinkedHashSet<>();
    for (int a = 0; a < t.length; a += 3) {
      Vec3 corner = Triangles.corner(t, a);
      points.add(corner);
      points.add(corner.plus(Triangles.corner(t, Triangles.next(a))).times(0.5));
    }
    return new ArrayList<>(points);
  }
}
