package dev.navsmith.shape;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.IntList;
import dev.navsmith.util.UnionFind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The borders of all polygons, with a point wherever a door ends or the ground bends. Each polygon
 * has points of its own; those that face each other across a door become one vertex.
 */
final class Outlines {
  /** The key of a side that no door is on. A door's key is its number. */
  static final int WALL = -1;

  /** Takes the place of a door's first side once the second has been walked, to free it. */
  private static final int[] DONE = {};

  /**
   * The border of one polygon.
   *
   * @param keys for each vertex, that of the side which starts there
   * @param lift the farthest that a vertex lies above or below the polygon's own ground
   */
  record Outline(int[] vertices, int[] keys, double lift) {}

  private final NavMesh mesh;
  private final Doors doors;
  private final Profile profile;

  /** x, y, height of each point. */
  private final DoubleList points = new DoubleList();

  /** For each point, the key of the side that ends there. */
  private final IntList keys = new IntList();

  private final BitSet corners = new BitSet();

  /** The points at the far ends of bridges, which go where the far polygon has them. */
  private final BitSet guests = new BitSet();

  private final int[] firstPoint;

  /** For each door, the points of the side that was walked first, and where the door bends. */
  private final int[][] firstSide;

  private final double[][] bends;
  private final IntList twins = new IntList();
  private final int[] vertexOf;
  private final List<Vec3> vertices = new ArrayList<>();

  Outlines(NavMesh mesh, IntPredicate kept, Doors doors, double tolerance) {
    this.mesh = mesh;
    this.doors = doors;
    profile = new Profile(mesh, tolerance, doors.snap());
    firstSide = new int[doors.count()][];
    bends = new double[doors.count()][];
    firstPoint = new int[mesh.polygonCount() + 1];
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      if (kept.test(polygon)) {
        walk(polygon);
      }
      firstPoint[polygon + 1] = pointCount();
    }
    UnionFind same = new UnionFind(pointCount());
    for (int i = 0; i < twins.size(); i += 2) {
      same.union(twins.get(i), twins.get(i + 1));
    }
    vertexOf = same.labels();
    placeVertices();
  }

  /** Returns the vertices in plan space. More may be added. */
  List<Vec3> vertices() {
    return vertices;
  }

  Outline of(int polygon) {
    IntList ring = new IntList();
    IntList sides = new IntList();
    double lift = 0;
    for (int point = firstPoint[polygon]; point + 1 < firstPoint[polygon + 1]; point++) {
      if (vertexOf[point] != vertexOf[point + 1]) {
        ring.add(vertexOf[point]);
        sides.add(keys.get(point + 1));
        lift = Math.max(lift, Math.abs(vertices.get(vertexOf[point]).z() - point(point).z()));
      }
    }
    return new Outline(ring.toArray(), sides.toArray(), lift);
  }

  /** Walks once around a polygon, and ends on a twin of the point where it started. */
  private void walk(int polygon) {
    int first = add(Polygons.corner(mesh, polygon, 0), WALL);
    corners.set(first);
    for (Edge edge : Edge.all(mesh, polygon)) {
      double place = 0;
      for (Door door : doors.on(edge)) {
        Contact stretch = door.from(polygon);
        place = wall(edge, place, snapped(edge, place, stretch.start()));
        double end = snapped(edge, place, stretch.end());
        pass(door, stretch, place, end);
        place = end;
      }
      wall(edge, place, 1);
    }
    twin(first, pointCount() - 1);
  }

  private double snapped(Edge edge, double reached, double place) {
    double snap = doors.snap() / edge.length();
    if (place <= reached || place == 1) {
      return Math.max(place, reached);
    }
    return 1 - place < Math.min(snap, place - reached)
        ? 1
        : place - reached < snap ? reached : place;
  }

  private double wall(Edge edge, double from, double to) {
    if (from < to && edge.length() > 0) {
      double[] fractions =
          profile.bends(edge.at(from), edge.at(to), edge.polygon(), edge.polygon());
      for (int i = 1; i < fractions.length; i++) {
        add(edge, from, to, fractions[i], WALL);
      }
    }
    return to;
  }

  private void pass(Door door, Contact stretch, double from, double to) {
    Edge edge = stretch.near();
    double[] fractions = fractions(door, stretch);
    int[] side = new int[fractions.length];
    if (door.leaves(edge.polygon())) {
      Vec3 start = stretch.far().at(stretch.farStart());
      for (int i = 0; i < side.length; i++) {
        Vec3 point = start.towards(stretch.far().at(stretch.farEnd()), fractions[i]);
        side[i] = add(onGround(edge.polygon(), point), i == 0 ? WALL : door.number);
        guests.set(side[i]);
      }
      add(edge, from, to, 1, WALL);
    } else {
      side[0] = pointCount() - 1;
      for (int i = 1; i < side.length; i++) {
        side[i] = add(edge, from, to, fractions[i], door.number);
      }
    }
    int[] opposite = firstSide[door.number];
    for (int i = 0; opposite != null && i < side.length; i++) {
      twin(side[i], opposite[side.length - 1 - i]);
    }
    firstSide[door.number] = opposite == null ? side : DONE;
  }

  /** Returns where a door bends, in the direction of one of its sides. Both get the same places. */
  private double[] fractions(Door door, Contact stretch) {
    double[] known = bends[door.number];
    if (known == null) {
      Contact c = door.contact();
      int far = c.far().polygon();
      known =
          profile.bends(
              c.far().at(c.farStart()),
              c.far().at(c.farEnd()),
              door.bridge ? far : c.near().polygon(),
              far);
      bends[door.number] = known;
    }
    double[] fractions = known.clone();
    for (int i = 0; !door.isNear(stretch.near().polygon()) && i < known.length; i++) {
      fractions[i] = 1 - known[known.length - 1 - i];
    }
    return fractions;
  }

  private int add(Edge edge, double from, double to, double fraction, int key) {
    double place = fraction == 1 ? to : from + fraction * (to - from);
    boolean straight = place == 1 || Polygons.followsCorners(mesh, edge.polygon());
    int point = add(straight ? edge.at(place) : onGround(edge.polygon(), edge.at(place)), key);
    corners.set(point, place == 1);
    return point;
  }

  private int add(Vec3 point, int key) {
    points.add(point.x(), point.y(), point.z());
    keys.add(key);
    return pointCount() - 1;
  }

  private int pointCount() {
    return keys.size();
  }

  private Vec3 point(int point) {
    return new Vec3(points.get(3 * point), points.get(3 * point + 1), points.get(3 * point + 2));
  }

  private Vec3 onGround(int polygon, Vec3 point) {
    return Polygons.ground(mesh, polygon, point.x(), point.y());
  }

  private void twin(int a, int b) {
    twins.add(a);
    twins.add(b);
  }

  /** Puts each vertex on a true corner if it has one, and halfway up any step. */
  private void placeVertices() {
    Buckets members = Buckets.of(vertexOf, pointCount());
    for (int vertex = 0;
        vertex < pointCount() && members.first()[vertex] < pointCount();
        vertex++) {
      int[] same = members.get(vertex);
      int lead = same[0];
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int point : same) {
        if (!guests.get(point)) {
          lead = corners.get(lead) ? lead : point;
          low = Math.min(low, point(point).z());
          high = Math.max(high, point(point).z());
        }
      }
      vertices.add(new Vec3(point(lead).x(), point(lead).y(), (low + high) / 2));
    }
  }
}
