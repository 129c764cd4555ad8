package dev.navsmith.viewer;

import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An edge of a polygon as it lies on the ground. Places on it run from 0 to 1. */
final class Edge {
  /** How far from the edge, as a part of its length, a point of the ground may lie and be on it. */
  private static final double ON_EDGE = 1e-5;

  private static final double TICK_METRES = 0.4;

  private final NavMesh mesh;
  private final int a;
  private final int b;

  /** The heights at which the edge bends, by place; null if it is straight. */
  private final @Nullable NavigableMap<Double, Double> bends;

  Edge(NavMesh mesh, int polygon, int corner) {
    this.mesh = mesh;
    a = mesh.vertex(polygon, corner);
    b = mesh.vertex(polygon, corner + 1);
    bends = Polygons.followsCorners(mesh, polygon) ? null : bends(mesh.triangles(polygon));
  }

  /** Returns the place that is nearest to a point. */
  double along(double x, double y) {
    return Plane.along(mesh.x(a), mesh.y(a), mesh.x(b), mesh.y(b), x, y);
  }

  /** Hands over the stretch between two places as straight lines. */
  void trace(double from, double to, Consumer<double[]> lines) {
    double start = from;
    if (bends != null && from < to) {
      for (double bend : bends.subMap(from, false, to, false).keySet()) {
        lines.accept(line(start, bend));
        start = bend;
      }
    }
    lines.accept(line(start, to));
  }

  /** Returns a short line from the middle of a stretch out of the polygon. */
  double[] tick(double from, double to) {
    double middle = (from + to) / 2;
    double size = Math.min((to - from) / 2, TICK_METRES / mesh.frame().metresPerUnit() / length());
    double[] tick = line(middle, middle);
    tick[3] += size * (mesh.y(b) - mesh.y(a));
    tick[4] -= size * (mesh.x(b) - mesh.x(a));
    return tick;
  }

  private double[] line(double from, double to) {
    return new double[] {x(from), y(from), height(from), x(to), y(to), height(to)};
  }

  private double length() {
    return Plane.distance(mesh.x(a), mesh.y(a), mesh.x(b), mesh.y(b));
  }

  private double x(double place) {
    return mesh.x(a) + place * (mesh.x(b) - mesh.x(a));
  }

  private double y(double place) {
    return mesh.y(a) + place * (mesh.y(b) - mesh.y(a));
  }

  private double height(double place) {
    Map.Entry<Double, Double> before = bends == null ? null : bends.floorEntry(place);
    Map.Entry<Double, Double> after = bends == null ? null : bends.higherEntry(place);
    if (before == null || after == null) {
      return before != null
          ? before.getValue()
          : mesh.height(a) + place * (mesh.height(b) - mesh.height(a));
    }
    double fraction = (place - before.getKey()) / (after.getKey() - before.getKey());
    return before.getValue() + fraction * (after.getValue() - before.getValue());
  }

  private NavigableMap<Double, Double> bends(double[] triangles) {
    NavigableMap<Double, Double> found = new TreeMap<>();
    found.put(0.0, mesh.height(a));
    found.put(1.0, mesh.height(b));
    double reach = ON_EDGE * length();
    for (int i = 0; i < triangles.length; i += 3) {
      double place = along(triangles[i], triangles[i + 1]);
      if (Plane.distance(x(place), y(place), triangles[i], triangles[i + 1]) <= reach) {
        found.put(place, triangles[i + 2]);
      }
    }
    return found;
  }
}
