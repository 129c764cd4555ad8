package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.NavMesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A part of a polygon's edge, from a to b in the direction of the edge. */
record Stretch(int polygon, int edge, double ax, double ay, double bx, double by) {
  /** How far from an edge a gate of the polygon beyond may lie, in metres. */
  private static final double SEAM = 0.02;

  /** Returns the parts of a polygon's edges that no gate of any of these sets lies on. */
  static List<Stretch> walls(int polygon, List<Gates> sets) {
    NavMesh mesh = sets.get(0).mesh;
    List<Stretch> walls = new ArrayList<>();
    for (int edge = 0; edge < mesh.cornerCount(polygon); edge++) {
      int a = mesh.vertex(polygon, edge);
      int b = mesh.vertex(polygon, edge + 1);
      Stretch whole = new Stretch(polygon, edge, mesh.x(a), mesh.y(a), mesh.x(b), mesh.y(b));
      List<double[]> open = new ArrayList<>();
      sets.forEach(gates -> whole.addOpenings(gates, open));
      open.sort(Comparator.comparingDouble(range -> range[0]));
      open.add(new double[] {1, 1});
      double from = 0;
      for (double[] range : open) {
        if ((range[0] - from) * whole.length() > sets.get(0).tolerance) {
          walls.add(whole.part(from, range[0]));
        }
        from = Math.max(from, range[1]);
      }
    }
    return walls;
  }

  double length() {
    return Plane.distance(ax, ay, bx, by);
  }

  double along(double x, double y) {
    return Plane.along(ax, ay, bx, by, x, y);
  }

  double x(double fraction) {
    return Plane.mix(ax, bx, fraction);
  }

  double y(double fraction) {
    return Plane.mix(ay, by, fraction);
  }

  double distance(double x, double y) {
    return Plane.distanceToSegment(ax, ay, bx, by, x, y);
  }

  private Stretch part(double from, double to) {
    return new Stretch(polygon, edge, x(from), y(from), x(to), y(to));
  }

  /** Reversed gates know no edge, so they are told by where they lie. */
  private void addOpenings(Gates gates, List<double[]> open) {
    double seam = SEAM / gates.mesh.frame().metresPerUnit();
    for (int gate = gates.first[polygon]; gate < gates.first[polygon + 1]; gate++) {
      boolean onEdge =
          gates.edge.length > 0
              ? gates.edge[gate] == edge
              : distance(gates.x(2 * gate), gates.y(2 * gate)) <= seam
                  && distance(gates.x(2 * gate + 1), gates.y(2 * gate + 1)) <= seam;
      double from = along(gates.x(2 * gate), gates.y(2 * gate));
      double to = along(gates.x(2 * gate + 1), gates.y(2 * gate + 1));
      if (onEdge && from < to) {
        open.add(new double[] {from, to});
      }
    }
  }
}
