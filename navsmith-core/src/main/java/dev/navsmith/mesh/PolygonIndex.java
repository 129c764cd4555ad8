package dev.navsmith.mesh;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Finds a mesh's polygons by their place in plan, through a balanced tree of boxes. */
@Internal
public final class PolygonIndex {
  private static final int FAN_OUT = 8;

  /** Beyond this, the square of a distance could overflow. */
  private static final double FARTHEST = 1e150;

  private final NavMesh mesh;

  /** The polygons along a space-filling curve. */
  private final int[] polygons;

  /** Min x, min y, max x, max y of each node. Level 0 has a node for each polygon. */
  private final double[][] levels;

  PolygonIndex(NavMesh mesh) {
    this.mesh = mesh;
    polygons = alongCurve(mesh);
    double[] boxes = emptyBoxes(polygons.length);
    for (int i = 0; i < polygons.length; i++) {
      for (int corner = 0; corner < mesh.cornerCount(polygons[i]); corner++) {
        int vertex = mesh.vertex(polygons[i], corner);
        include(boxes, i, mesh.x(vertex), mesh.y(vertex));
      }
    }
    List<double[]> built = new ArrayList<>(List.of(boxes));
    while (boxes.length > 4) {
      double[] parents = emptyBoxes((boxes.length / 4 + FAN_OUT - 1) / FAN_OUT);
      for (int i = 0; i < boxes.length; i += 2) {
        include(parents, i / 4 / FAN_OUT, boxes[i], boxes[i + 1]);
      }
      built.add(parents);
      boxes = parents;
    }
    levels = built.toArray(double[][]::new);
  }

  /** Visits each polygon whose box in plan meets a rectangle, borders included. */
  public void forEachIn(double minX, double minY, double maxX, double maxY, IntConsumer visitor) {
    if (polygons.length > 0
        && !Double.isNaN(minX)
        && !Double.isNaN(minY)
        && !Double.isNaN(maxX)
        && !Double.isNaN(maxY)) {
      visit(levels.length - 1, 0, 1, new double[] {minX, minY, maxX, maxY}, visitor);
    }
  }

  /** Visits each polygon that holds a point in plan, borders included. */
  public void forEachAt(double x, double y, IntConsumer visitor) {
    forEachIn(
        x,
        y,
        x,
        y,
        polygon -> {
          if (holds(polygon, x, y)) {
            visitor.accept(polygon);
          }
        });
  }

  /** Returns the spot that is nearest to a point, of the {@link #closest} ones of all polygons. */
  public Optional<Spot> nearest(Vec3 point) {
    return nearest(point, polygon -> true);
  }

  /**
   * Returns the nearest spot on the polygons that pass a test. Of equals, the first polygon wins.
   */
  public Optional<Spot> nearest(Vec3 point, IntPredicate allowed) {
    if (polygons.length == 0 || !point.isFinite()) {
      return Optional.empty();
    }
    Vec3 plan = mesh.frame().toPlan(point);
    PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::distance));
    open.add(new Node(levels.length - 1, 0, 0));
    Spot best = null;
    double least = Double.POSITIVE_INFINITY;
    while (!open.isEmpty() && open.element().distance <= least) {
      Node node = open.remove();
      if (node.level > 0) {
        for (int child = node.index * FAN_OUT;
            child < endOfChildren(node.level, node.index);
            child++) {
          open.add(new Node(node.level - 1, child, distance(levels[node.level - 1], child, plan)));
        }
      } else if (allowed.test(polygons[node.index])) {
        Spot spot = closest(polygons[node.index], plan.x(), plan.y());
        double distance = spot.point().distanceTo(point);
        if (best == null
            || distance < least
            || (distance == least && spot.polygon() < best.polygon())) {
          best = spot;
          least = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the spot of a polygon that is nearest in plan to a point. */
  public Spot closest(int polygon, double pointX, double pointY) {
    double x = Math.max(-FARTHEST, Math.min(FARTHEST, pointX));
    double y = Math.max(-FARTHEST, Math.min(FARTHEST, pointY));
    if (holds(polygon, x, y)) {
      return new Spot(polygon, mesh.pointAt(polygon, x, y));
    }
    double bestX = mesh.x(mesh.vertex(polygon, 0));
    double bestY = mesh.y(mesh.vertex(polygon, 0));
    double least = Double.POSITIVE_INFINITY;
    for (int edge = 0; edge < mesh.cornerCount(polygon); edge++) {
      int a = mesh.vertex(polygon, edge);
      int b = mesh.vertex(polygon, edge + 1);
      double t = Plane.along(mesh.x(a), mesh.y(a), mesh.x(b), mesh.y(b), x, y);
      double edgeX = Plane.mix(mesh.x(a), mesh.x(b), t);
      double edgeY = Plane.mix(mesh.y(a), mesh.y(b), t);
      double distance = Plane.distance(edgeX, edgeY, x, y);
      if (distance < least) {
        least = distance;
        bestX = edgeX;
        bestY = edgeY;
      }
    }
    return new Spot(polygon, mesh.pointAt(polygon, bestX, bestY));
  }

  /** Says whether a polygon has area and holds a point in plan, borders included. */
  public boolean holds(int polygon, double x, double y) {
    boolean hasArea = false;
    for (int edge = 0; edge < mesh.cornerCount(polygon); edge++) {
      int a = mesh.vertex(polygon, edge);
      int b = mesh.vertex(polygon, edge + 1);
      int turn = Plane.turn(mesh.x(a), mesh.y(a), mesh.x(b), mesh.y(b), x, y);
      if (turn < 0) {
        return false;
      }
      hasArea |= turn > 0;
    }
    return hasArea;
  }

  private record Node(int level, int index, double distance) {}

  /** Visits the polygons under those of some nodes of a level that meet an area. */
  private void visit(int level, int first, int end, double[] area, IntConsumer visitor) {
    double[] boxes = levels[level];
    for (int node = first; node < end; node++) {
      int at = 4 * node;
      long outside =
          Plane.signBit(area[2] - boxes[at])
              | Plane.signBit(area[3] - boxes[at + 1])
              | Plane.signBit(boxes[at + 2] - area[0])
              | Plane.signBit(boxes[at + 3] - area[1]);
      if (outside >= 0 && level == 0) {
        visitor.accept(polygons[node]);
      } else if (outside >= 0) {
        visit(level - 1, node * FAN_OUT, endOfChildren(level, node), area, visitor);
      }
    }
  }

  private int endOfChildren(int level, int node) {
    return Math.min((node + 1) * FAN_OUT, levels[level - 1].length / 4);
  }

  private static double distance(double[] boxes, int node, Vec3 plan) {
    double x = Math.max(boxes[4 * node], Math.min(boxes[4 * node + 2], plan.x()));
    double y = Math.max(boxes[4 * node + 1], Math.min(boxes[4 * node + 3], plan.y()));
    return Plane.distance(x, y, plan.x(), plan.y());
  }

  private static int[] alongCurve(NavMesh mesh) {
    Box box = mesh.cornerBox();
    double cells = 32767 / Math.max(box.size().x(), box.size().y());
    long[] keys = new long[mesh.polygonCount()];
    for (int polygon = 0; polygon < keys.length; polygon++) {
      int vertex = mesh.vertex(polygon, 0);
      int column = (int) ((mesh.x(vertex) - box.min().x()) * cells);
      int row = (int) ((mesh.y(vertex) - box.min().y()) * cells);
      keys[polygon] = (long) HilbertCode.encode(15, column, row) << 32 | polygon;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private static double[] emptyBoxes(int count) {
    double[] boxes = new double[4 * count];
    Arrays.setAll(boxes, i -> i % 4 < 2 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    return boxes;
  }

  private static void include(double[] boxes, int node, double x, double y) {
    boxes[4 * node] = Math.min(boxes[4 * node], x);
    boxes[4 * node + 1] = Math.min(boxes[4 * node + 1], y);
    boxes[4 * node + 2] = Math.max(boxes[4 * node + 2], x);
    boxes[4 * node + 3] = Math.max(boxes[4 * node + 3], y);
  }
}
