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
  /** The angle within which the ground round a point counts as a half or a whole turn. */
  private static final double NEARLY = 1e-6;

  final DoubleList entries = new DoubleList();
  final DoubleList exits = new DoubleList();
  final DoubleList walls = new DoubleList();
  final Rows fans = new Rows();
  final Rows approaches = new Rows();

  private final Gates gates;
  private final NavMesh mesh;
  private final IntList polygons = new IntList();
  private final double[] wall = new double[4];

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
    UnionFind sets = new UnionFind(2 * gates.count());
    for (int gate = 0; gate < gates.count(); gate++) {
      if (isJoined(gate, next(gate))) {
        sets.union(2 * gate + 1, 2 * next(gate));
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
    return entries.size() / 2;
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
    for (int end : ends) {
      odd |= gates.odd[end / 2];
    }
    if (!odd) {
      double angle = measure(ends);
      boolean closed = polygons.size() * 2 == ends.length;
      if (closed ? Math.abs(angle - 2 * Math.PI) < NEARLY : isNoObstacle(angle)) {
        return;
      }
      if (!closed && angle > Math.PI + Corners.SLACK && angle < 2 * Math.PI - NEARLY) {
        addTip(x, y);
        return;
      }
    }
    int polygon = gates.source[ends[0] / 2];
    addFree(polygon, x, y, polygon, x, y);
  }

  /** A wall that is straight but for rounding might hide its own far end, so it is not enough. */
  private boolean isNoObstacle(double angle) {
    return angle < Math.PI - Corners.SLACK
        || (angle < Math.PI + NEARLY && wall[0] * wall[3] == wall[1] * wall[2]);
  }

  /** Returns the angle of the ground round a point, and notes its polygons and its walls. */
  private double measure(int[] ends) {
    polygons.clear();
    double angle = 0;
    for (int end : ends) {
      int gate = end / 2;
      boolean isA = end % 2 == 0;
      if (isA && isJoined(previous(gate), gate)) {
        continue; // The gate before it stands for this polygon.
      }
      int polygon = gates.source[gate];
      int edge = gates.edge[gate];
      int vertex = mesh.vertex(polygon, isA ? edge : edge + 1);
      boolean atVertex = gates.isAt(end, mesh.x(vertex), mesh.y(vertex));
      int edgeIn = isA && atVertex ? edge - 1 : edge;
      int edgeOut = !isA && atVertex ? edge + 1 : edge;
      polygons.add(polygon);
      angle += Outline.angle(mesh, polygon, edgeIn, edgeOut);
      if (isA) {
        wall[2] = -Outline.dx(mesh, polygon, edgeIn);
        wall[3] = -Outline.dy(mesh, polygon, edgeIn);
      } else if (!isJoined(gate, next(gate))) {
        wall[0] = Outline.dx(mesh, polygon, edgeOut);
        wall[1] = Outline.dy(mesh, polygon, edgeOut);
      }
    }
    return angle;
  }

  private void addTip(double x, double y) {
    addPlaces(x, y, x, y);
    for (int i = 0; i < 4; i++) {
      walls.add(wall[i] / Plane.distance(0, 0, wall[i & 2], wall[(i & 2) + 1]));
    }
    fans.add(polygons);
    approaches.add(polygons);
  }

  private void addFree(int from, double x, double y, int to, double exitX, double exitY) {
    addPlaces(x, y, exitX, exitY);
    for (int i = 0; i < 4; i++) {
      walls.add(0);
    }
    gates.around(to, exitX, exitY, false, polygons);
    fans.add(polygons);
    gates.around(from, x, y, true, polygons);
    approaches.add(polygons);
  }

  private void addPlaces(double x, double y, double exitX, double exitY) {
    entries.add(x);
    entries.add(y);
    exits.add(exitX);
    exits.add(exitY);
  }

  private boolean isJoined(int gate, int following) {
    return gates.meet(2 * gate + 1, 2 * following);
  }

  private int next(int gate) {
    int polygon = gates.source[gate];
    return gate + 1 == gates.first[polygon + 1] ? gates.first[polygon] : gate + 1;
  }

  private int previous(int gate) {
    int polygon = gates.source[gate];
    return gate == gates.first[polygon] ? gates.first[polygon + 1] - 1 : gate - 1;
  }
}
