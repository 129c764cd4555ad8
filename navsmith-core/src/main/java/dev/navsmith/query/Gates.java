package dev.navsmith.query;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The portals that one agent can pass, laid out for the search. The gates out of a polygon run from
 * {@code first[polygon]} to {@code first[polygon + 1]}. End b is on the left of one who walks
 * through.
 */
final class Gates {
  /** The share of the largest coordinate within which two points count as one. */
  private static final double ROUNDING = 1e-11;

  /** The most polygons that are looked for around one point. Only a damaged mesh has more. */
  private static final int MOST_AROUND = 512;

  final NavMesh mesh;
  final double tolerance;
  final int[] first;
  final int[] source;
  final int[] target;

  /** The edge of its polygon that each gate lies on. */
  final int[] edge;

  /** ax, ay, bx, by of each gate. */
  final double[] ends;

  /** The gate that leads back across the same stretch, or -1. */
  final int[] twin;

  /**
   * Whether a gate is anything but one half of a plain passage between two sound polygons: it has
   * no twin or no width, overlaps another gate, or belongs to a polygon that is not convex.
   */
  final boolean[] odd;

  /** For reversed gates, the gate that each was made from. */
  private final int @Nullable [] originals;

  Gates(NavMesh mesh, Rules rules) {
    this.mesh = mesh;
    tolerance = toleranceOf(mesh);
    Portals portals = mesh.portals();
    first = new int[mesh.polygonCount() + 1];
    int[] kept = new int[portals.count()];
    double[] keptEnds = new double[4 * kept.length];
    double[] range = new double[2];
    int count = 0;
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      for (int portal = portals.first(polygon); portal < portals.end(polygon); portal++) {
        if (rules.passable(polygon, portal, tolerance, range)) {
          for (int end = 0; end < 2; end++) {
            int at = 4 * count + 2 * end;
            keptEnds[at] = Plane.mix(portals.ax(portal), portals.bx(portal), range[end]);
            keptEnds[at + 1] = Plane.mix(portals.ay(portal), portals.by(portal), range[end]);
          }
          kept[count++] = portal;
        }
      }
      first[polygon + 1] = count;
    }
    ends = keptEnds;
    originals = null;
    source = owners(first);
    target = Arrays.stream(kept, 0, count).map(portals::target).toArray();
    edge = Arrays.stream(kept, 0, count).map(portals::edge).toArray();
    twin = findTwins();
    odd = findOdd();
  }

  /** Turns every gate round. The result has no edges. */
  private Gates(Gates forward) {
    mesh = forward.mesh;
    tolerance = forward.tolerance;
    Buckets byTarget = Buckets.of(forward.target, mesh.polygonCount());
    int[] order = byTarget.items();
    originals = order;
    first = byTarget.first();
    source = owners(first);
    target = Arrays.stream(order).map(gate -> forward.source[gate]).toArray();
    edge = new int[0];
    ends = new double[4 * order.length];
    Arrays.setAll(ends, i -> forward.ends[4 * order[i / 4] + (i + 2) % 4]);
    twin = findTwins();
    odd = new boolean[order.length];
    for (int gate = 0; gate < order.length; gate++) {
      odd[gate] = forward.odd[order[gate]];
    }
  }

  static double toleranceOf(NavMesh mesh) {
    Box box = mesh.cornerBox();
    return box.isEmpty() ? 0 : ROUNDING * Math.max(box.min().length(), box.max().length());
  }

  /** Returns the gates for a walk backwards. */
  Gates reversed() {
    return isTwoWay() ? this : new Gates(this);
  }

  boolean isTwoWay() {
    return Arrays.stream(twin).allMatch(other -> other >= 0);
  }

  /** Returns the number that an end has among the gates that are not reversed. */
  int forwardEnd(int end) {
    return originals == null ? end : 2 * originals[end / 2] + 1 - end % 2;
  }

  int count() {
    return target.length;
  }

  /** Returns x of a gate's end: {@code 2 * gate} is end a, and {@code 2 * gate + 1} is end b. */
  double x(int end) {
    return ends[2 * end];
  }

  double y(int end) {
    return ends[2 * end + 1];
  }

  /** Returns x of the point a fraction of the way from a gate's end a to its end b. */
  double x(int gate, double fraction) {
    return Plane.mix(ends[4 * gate], ends[4 * gate + 2], fraction);
  }

  double y(int gate, double fraction) {
    return Plane.mix(ends[4 * gate + 1], ends[4 * gate + 3], fraction);
  }

  boolean isAt(int end, double x, double y) {
    return Math.abs(x(end) - x) <= tolerance && Math.abs(y(end) - y) <= tolerance;
  }

  boolean meet(int end, int otherEnd) {
    return isAt(end, x(otherEnd), y(otherEnd));
  }

  double width(int gate) {
    return Plane.distance(x(2 * gate), y(2 * gate), x(2 * gate + 1), y(2 * gate + 1));
  }

  /** Returns the gate of the same polygon that meets an end of a gate, or -1. */
  int beside(int end) {
    int gate = end / 2;
    int from = first[source[gate]];
    int to = first[source[gate] + 1];
    int other = end % 2 == 0 ? (gate == from ? to : gate) - 1 : gate + 1 == to ? from : gate + 1;
    return meet(end, 2 * other + 1 - end % 2) ? other : -1;
  }

  /** Returns the edge on which the polygon's border goes on beyond an end of a gate. */
  int edgeBeside(int end) {
    int own = edge[end / 2];
    int vertex = mesh.vertex(source[end / 2], own + end % 2);
    return isAt(end, mesh.x(vertex), mesh.y(vertex)) ? own + 2 * (end % 2) - 1 : own;
  }

  double distance(int gate, double x, double y) {
    return Plane.distanceToSegment(
        x(2 * gate), y(2 * gate), x(2 * gate + 1), y(2 * gate + 1), x, y);
  }

  /** Lists a polygon, and those that one can enter from a point of it without moving. */
  void around(int polygon, double x, double y, boolean onlyTwoWay, IntList found) {
    found.clear();
    found.add(polygon);
    for (int i = 0; i < found.size() && found.size() < MOST_AROUND; i++) {
      for (int gate = first[found.get(i)]; gate < first[found.get(i) + 1]; gate++) {
        if (holds(gate, x, y)
            && (!onlyTwoWay || twin[gate] >= 0)
            && !found.contains(target[gate])) {
          found.add(target[gate]);
        }
      }
    }
  }

  /** Says whether a point is on a gate, or just past it, as the tip of a turned-over sliver is. */
  private boolean holds(int gate, double x, double y) {
    double dx = ends[4 * gate + 2] - ends[4 * gate];
    double dy = ends[4 * gate + 3] - ends[4 * gate + 1];
    double px = x - ends[4 * gate];
    double py = y - ends[4 * gate + 1];
    double slack = tolerance * (Math.abs(dx) + Math.abs(dy));
    if (dx * py - dy * px > slack) {
      return false;
    }
    double along = dx * px + dy * py;
    return (along > 0 && along < dx * dx + dy * dy)
        || isAt(2 * gate, x, y)
        || isAt(2 * gate + 1, x, y);
  }

  private static int[] owners(int[] first) {
    int[] owners = new int[first[first.length - 1]];
    for (int polygon = 0; polygon + 1 < first.length; polygon++) {
      Arrays.fill(owners, first[polygon], first[polygon + 1], polygon);
    }
    return owners;
  }

  private int[] findTwins() {
    int[] twins = new int[count()];
    Arrays.fill(twins, -1);
    for (int gate = 0; gate < twins.length; gate++) {
      int from = source[gate];
      int to = target[gate];
      if (first[to + 1] - first[to] > first[from + 1] - first[from]) {
        continue; // The pair is found from the other side, with fewer gates to look through.
      }
      for (int other = first[to]; other < first[to + 1] && twins[gate] < 0; other++) {
        if (target[other] == from
            && twins[other] < 0
            && meet(2 * gate, 2 * other + 1)
            && meet(2 * gate + 1, 2 * other)) {
          twins[gate] = other;
          twins[other] = gate;
        }
      }
    }
    return twins;
  }

  private boolean[] findOdd() {
    boolean[] found = new boolean[count()];
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      boolean sound = Outline.isSound(mesh, polygon, tolerance);
      int furthest = -1;
      for (int gate = first[polygon]; gate < first[polygon + 1]; gate++) {
        found[gate] = !sound || twin[gate] < 0 || meet(2 * gate, 2 * gate + 1);
        boolean sameEdge = furthest >= 0 && edge[furthest] == edge[gate];
        if (sameEdge && place(gate, 2 * gate) < place(gate, 2 * furthest + 1) - tolerance) {
          found[gate] = true;
          found[furthest] = true;
        }
        if (!sameEdge || place(gate, 2 * gate + 1) > place(gate, 2 * furthest + 1)) {
          furthest = gate;
        }
      }
    }
    for (int gate = 0; gate < found.length; gate++) {
      if (twin[gate] < 0) {
        markBeneath(gate, found);
      }
    }
    for (int gate = 0; gate < found.length; gate++) {
      found[gate] |= twin[gate] >= 0 && found[twin[gate]];
    }
    return found;
  }

  /** Marks the gates beyond a one-way gate that share some of its stretch. */
  private void markBeneath(int gate, boolean[] found) {
    for (int other = first[target[gate]]; other < first[target[gate] + 1]; other++) {
      int a = 2 * other;
      int b = 2 * other + 1;
      found[other] |=
          isWithin(gate, x(a), y(a))
              || isWithin(gate, x(b), y(b))
              || isWithin(other, x(gate, 0.5), y(gate, 0.5));
    }
  }

  private boolean isWithin(int gate, double x, double y) {
    return !isAt(2 * gate, x, y) && !isAt(2 * gate + 1, x, y) && distance(gate, x, y) <= tolerance;
  }

  /** Returns how far a gate's end is from the start of the edge that {@code gate} lies on. */
  private double place(int gate, int end) {
    int start = mesh.vertex(source[gate], edge[gate]);
    return Plane.distance(mesh.x(start), mesh.y(start), x(end), y(end));
  }
}
