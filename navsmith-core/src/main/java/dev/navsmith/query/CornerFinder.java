package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.IntList;
import dev.navsmith.util.UnionFind;
import java.util.Arrays;

/**
 * Groups the ends of gates that meet at a point, and keeps the groups at which a route can turn.
 */
final class CornerFinder {
  /** The angle within which the ground round a point counts as a whole turn. */
  private static final double NEARLY = 1e-6;

  final DoubleList entries = new DoubleList();
  final DoubleList exits = new DoubleList();
  final DoubleList rays = new DoubleList();
  final IntList firstRay = new IntList();
  final Rows fans = new Rows();
  final Rows approaches = new Rows();
  final int[] tipAt;

  /** The points with ground all round them. */
  int innerPoints;

  private final Gates gates;
  private final NavMesh mesh;
  private final IntList polygons = new IntList();

  /** The directions that bound the {@link #polygons} round a point, counter-clockwise. */
  private final DoubleList bounds = new DoubleList();

  /** Collects a list of polygons for each node. */
  static final class Rows {
    private final IntList first = new IntList();
    private final IntList items = new IntList();

    Rows() {
      first.add(0);
    }

    void add(IntList row) {
      for (int i = 0; i < row.size(); i++) {
        items.add(row.get(i));
      }
      first.add(items.size());
    }

    Buckets build() {
      return new Buckets(first.toArray(), items.toArray());
    }
  }

  CornerFinder(Gates gates) {
    this.gates = gates;
    mesh = gates.mesh;
    tipAt = new int[2 * gates.count()];
    Arrays.fill(tipAt, -1);
    UnionFind sets = new UnionFind(tipAt.length);
    for (int gate = 0; gate < gates.count(); gate++) {
      if (gates.beside(2 * gate) >= 0) {
        sets.union(2 * gate, 2 * gates.beside(2 * gate) + 1);
      }
      if (gates.twin[gate] >= 0) {
        sets.union(2 * gate, 2 * gates.twin[gate] + 1);
      }
    }
    int[] labels = sets.labels();
    Buckets groups = Buckets.of(labels, Arrays.stream(labels).max().orElse(-1) + 1);
    for (int group = 0; group + 1 < groups.first().length; group++) {
      examine(groups.get(group));
    }
  }

  int count() {
    return firstRay.size();
  }

  void addLink(Link link) {
    Vec3 start = mesh.frame().toPlan(link.start());
    Vec3 end = mesh.frame().toPlan(link.end());
    addFree(link.from(), start.x(), start.y(), link.to(), end.x(), end.y());
  }

  private void examine(int[] ends) {
    double x = gates.x(ends[0]);
    double y = gates.y(ends[0]);
    boolean odd = false;
    int start = -1;
    for (int end : ends) {
      odd |= gates.odd[end / 2];
      if (end % 2 == 1 && (start < 0 || gates.beside(end) < 0)) {
        start = end;
      }
    }
    if (!odd) {
      double angle = measure(start);
      boolean closed = gates.beside(start) >= 0;
      if (closed ? Math.abs(angle - 2 * Math.PI) < NEARLY : angle <= Math.PI + Corners.STRAIGHT) {
        innerPoints += closed ? 1 : 0;
        return;
      }
      if (!closed && angle < 2 * Math.PI - NEARLY) {
        addTip(ends, x, y);
        return;
      }
    }
    int polygon = gates.source[ends[0] / 2];
    addFree(polygon, x, y, polygon, x, y);
  }

  /** Goes round a point from an end b, notes the polygons and bounds, and returns their angle. */
  private double measure(int start) {
    polygons.clear();
    bounds.clear();
    polygons.add(gates.source[start / 2]);
    addBound(gates.source[start / 2], gates.edgeBeside(start), 1);
    addBound(gates.source[start / 2], gates.edge[start / 2], -1);
    int gate = start / 2;
    while (gate >= 0) {
      int twin = gates.twin[gate];
      gate = gates.beside(2 * twin);
      if (gate == start / 2) {
        break;
      }
      polygons.add(gates.source[twin]);
      addBound(gates.source[twin], gates.edgeBeside(2 * twin), -1);
    }
    return angleOfBounds();
  }

  private double angleOfBounds() {
    double angle = 0;
    for (int i = 2; i < bounds.size(); i += 2) {
      double x = bounds.get(i - 2);
      double y = bounds.get(i - 1);
      double side = x * bounds.get(i + 1) - y * bounds.get(i);
      double wedge = Math.atan2(side, x * bounds.get(i) + y * bounds.get(i + 1));
      angle += wedge < -Math.PI / 2 ? wedge + 2 * Math.PI : wedge;
    }
    return angle;
  }

  private void addBound(int polygon, int edge, int sign) {
    bounds.add(sign * Outline.dx(mesh, polygon, edge));
    bounds.add(sign * Outline.dy(mesh, polygon, edge));
  }

  private void addTip(int[] ends, double x, double y) {
    for (int end : ends) {
      tipAt[end] = count();
    }
    addNode(x, y, x, y);
    for (int i = 0; i < bounds.size(); i++) {
      rays.add(bounds.get(i) / Plane.distance(0, 0, bounds.get(i & ~1), bounds.get(i | 1)));
    }
    fans.add(polygons);
    polygons.clear();
    approaches.add(polygons);
  }

  private void addFree(int from, double x, double y, int to, double exitX, double exitY) {
    addNode(x, y, exitX, exitY);
    gates.around(to, exitX, exitY, false, polygons);
    fans.add(polygons);
    gates.around(from, x, y, true, polygons);
    approaches.add(polygons);
  }

  private void addNode(double x, double y, double exitX, double exitY) {
    firstRay.add(rays.size());
    entries.add(x);
    entries.add(y);
    exits.add(exitX);
    exits.add(exitY);
  }
}
