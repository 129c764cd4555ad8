package dev.navsmith.shape;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.util.DoubleList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds where a straight stretch of border must bend up or down to follow the ground. */
final class Profile {
  private static final double[] STRAIGHT = {0, 1};

  private final NavMesh mesh;
  private final double tolerance;
  private final double snap;
  private final Map<Integer, List<Vec3>> knots = new HashMap<>();

  Profile(NavMesh mesh, double tolerance, double snap) {
    this.mesh = mesh;
    this.tolerance = tolerance;
    this.snap = snap;
  }

  /** Returns fractions of the way from a to b, 0 and 1 among them, on the border of polygons. */
  double[] bends(Vec3 a, Vec3 b, int polygon, int other) {
    if (Polygons.followsCorners(mesh, polygon) && Polygons.followsCorners(mesh, other)) {
      return STRAIGHT;
    }
    Edge line = new Edge(polygon, 0, a, b);
    double margin = 3 * snap / line.length();
    DoubleList places = new DoubleList();
    places.add(0);
    IntStream.of(polygon, other)
        .distinct()
        .mapToObj(this::knots)
        .flatMap(List::stream)
        .filter(knot -> line.distanceTo(knot) <= snap)
        .mapToDouble(line::placeOf)
        .sorted()
        .forEach(
            place -> {
              if (place - places.get(places.size() - 1) > margin && 1 - place > margin) {
                places.add(place);
              }
            });
    places.add(1);
    double[] heights = places.toArray();
    Arrays.setAll(
        heights,
        i -> (height(polygon, line.at(places.get(i))) + height(other, line.at(places.get(i)))) / 2);
    return simplify(places.toArray(), heights);
  }

  /** Douglas and Peucker's method, by height alone. */
  private double[] simplify(double[] places, double[] heights) {
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(places.length - 1);
    for (int from = 0; from < places.length - 1; ) {
      int to = kept.nextSetBit(from + 1);
      double slope = (heights[to] - heights[from]) / (places[to] - places[from]);
      int worst = -1;
      double most = tolerance;
      for (int i = from + 1; i < to; i++) {
        double error = Math.abs(heights[from] + slope * (places[i] - places[from]) - heights[i]);
        if (error > most) {
          most = error;
          worst = i;
        }
      }
      if (worst < 0) {
        from = to;
      } else {
        kept.set(worst);
      }
    }
    return kept.stream().mapToDouble(i -> places[i]).toArray();
  }

  /** Returns the corners of a polygon's triangles that lie on its border. */
  private List<Vec3> knots(int polygon) {
    return knots.computeIfAbsent(
        polygon,
        first -> {
          double[] t = mesh.triangles(polygon);
          List<Edge> edges = Edge.all(mesh, polygon);
          return IntStream.range(0, t.length / 3)
              .mapToObj(i -> new Vec3(t[3 * i], t[3 * i + 1], 0))
              .filter(point -> edges.stream().anyMatch(edge -> edge.distanceTo(point) <= snap))
              .distinct()
              .toList();
        });
  }

  private double height(int polygon, Vec3 point) {
    return mesh.heightAt(polygon, point.x(), point.y());
  }
}
