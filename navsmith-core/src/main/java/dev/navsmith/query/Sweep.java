package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.util.IntList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds what can be seen from a point, by passing cones of rays from polygon to polygon. A cone is
 * a root, a gate that it has just passed, and two directions, right and left, less than a half turn
 * apart. The directions point at ends of gates, so no rounding builds up along the way.
 *
 * <p>Only angles are compared, never depths, so slivers and polygons that are slightly turned over
 * let a cone through like any other. A subclass chooses the order in which cones advance. One
 * thread uses a sweep at a time.
 */
abstract class Sweep {
  /** The most times that a route turns back under itself between two corners. */
  private static final int MOST_MIRRORS = 4;

  /** Steps that a sweep may always take, and more for each gate. Sound meshes need far fewer. */
  private static final long BASE_STEPS = 1_000_000;

  private static final long STEPS_PER_GATE = 200;

  final Gates gates;
  final Corners corners;
  final Roots roots = new Roots();

  /** Right x, right y, left x and left y of each cone. */
  double[] sides = new double[4 * 64];

  /** The gate and the root of each cone. */
  int[] cones = new int[2 * 64];

  int coneCount;
  double goalX;
  double goalY;

  private final Posts posts;
  private final Pockets pockets;
  private final IntList fan = new IntList();
  private final IntList goalFan = new IntList();
  private Set<Passage> passed = new HashSet<>();
  private int goalPolygon;
  private boolean hasGoal;
  private int startRank;
  private int goalRank;
  private long stepsLeft;

  /** A cone at an odd gate. Only there can one come twice, or go round in a circle. */
  private record Passage(int gate, int root, double rx, double ry, double lx, double ly) {}

  Sweep(Terrain terrain, Gates gates, Posts posts) {
    this.gates = gates;
    this.posts = posts;
    corners = terrain.corners();
    pockets = terrain.pockets();
  }

  /** Hears that a node lies in a straight line from a root, at this offset. */
  abstract void see(int node, int root, double dx, double dy);

  /** Hears that the goal lies in a straight line from a root. */
  abstract void seeGoal(int root);

  /** Starts anew, with no goal. */
  final void reset() {
    roots.clear();
    coneCount = 0;
    hasGoal = false;
    goalPolygon = -1;
    goalFan.clear();
    stepsLeft = BASE_STEPS + STEPS_PER_GATE * gates.count();
    if (!passed.isEmpty()) {
      passed = new HashSet<>();
    }
  }

  /** Starts anew, and leaves out the dead ends that hold neither the start nor the goal. */
  final void reset(Place start, Place goal) {
    reset();
    hasGoal = true;
    goalX = goal.x();
    goalY = goal.y();
    goalPolygon = goal.polygon();
    startRank = pockets.rank(start.polygon());
    goalRank = pockets.rank(goalPolygon);
    gates.around(goalPolygon, goalX, goalY, true, goalFan);
  }

  /** Says whether the sweep was cut short, which takes a mesh that is made to trap it. */
  final boolean gaveUp() {
    return stepsLeft < 0;
  }

  /** Looks all round from a point of a polygon. */
  final void shineFrom(Place place) {
    gates.around(place.polygon(), place.x(), place.y(), false, fan);
    shineAllRound(roots.add(place.x(), place.y(), 0, Roots.NONE, Roots.NONE));
  }

  /** Looks all round from a root that stands on a node. */
  final void shine(int root) {
    int node = roots.node(root);
    fan.clear();
    for (int i = corners.fans.first()[node]; i < corners.fans.first()[node + 1]; i++) {
      fan.add(corners.fans.items()[i]);
    }
    shineAllRound(root);
  }

  /** Looks between two directions, and a hair beyond, from a root that stands on a corner. */
  final void shine(int root, double rx, double ry, double lx, double ly) {
    int node = roots.node(root);
    int[] first = corners.fans.first();
    double s = Corners.SLACK;
    for (int i = first[node]; i < first[node + 1]; i++) {
      int polygon = corners.fans.items()[i];
      if (matters(polygon)) {
        cross(polygon, -1, root, rx + s * ry, ry - s * rx, lx - s * ly, ly + s * lx);
      }
    }
  }

  /** Takes a cone across the polygon behind its gate, and adds the cones that leave it. */
  final void advance(int cone) {
    int gate = cones[2 * cone];
    int root = cones[2 * cone + 1];
    double rx = sides[4 * cone];
    double ry = sides[4 * cone + 1];
    double lx = sides[4 * cone + 2];
    double ly = sides[4 * cone + 3];
    if (--stepsLeft >= 0 && (!gates.odd[gate] || passOdd(gate, root, rx, ry, lx, ly))) {
      cross(gates.target[gate], gates.twin[gate], root, rx, ry, lx, ly);
    }
  }

  private void shineAllRound(int root) {
    double x = roots.x(root);
    double y = roots.y(root);
    for (int i = 0; i < fan.size(); i++) {
      int polygon = fan.get(i);
      look(polygon, root, 0, 0, 0, 0);
      for (int gate = gates.first[polygon]; gate < gates.first[polygon + 1]; gate++) {
        double ax = gates.x(2 * gate) - x;
        double ay = gates.y(2 * gate) - y;
        double bx = gates.x(2 * gate + 1) - x;
        double by = gates.y(2 * gate + 1) - y;
        if (ax * by > ay * bx && matters(gates.target[gate]) && !fan.contains(gates.target[gate])) {
          addCone(gate, root, ax, ay, bx, by);
        }
      }
    }
  }

  private void cross(int polygon, int back, int root, double rx, double ry, double lx, double ly) {
    look(polygon, root, rx, ry, lx, ly);
    double x = roots.x(root);
    double y = roots.y(root);
    double[] ends = gates.ends;
    int first = gates.first[polygon];
    int end = gates.first[polygon + 1];
    int gate = back;
    for (int left = end - first - (back < 0 ? 0 : 1); left > 0; left--) {
      gate = gate + 1 == end ? first : Math.max(gate + 1, first);
      double ax = ends[4 * gate] - x;
      double ay = ends[4 * gate + 1] - y;
      double bx = ends[4 * gate + 2] - x;
      double by = ends[4 * gate + 3] - y;
      if (ax * by > ay * bx && matters(gates.target[gate])) {
        clip(gate, root, rx, ry, lx, ly, ax, ay, bx, by);
      }
    }
  }

  /** Adds the part of a cone, if any, that lies between the directions a and b. */
  private void clip(
      int gate,
      int root,
      double rx,
      double ry,
      double lx,
      double ly,
      double ax,
      double ay,
      double bx,
      double by) {
    boolean cutRight = rx * ay >= ry * ax;
    if (cutRight ? ax * ly > ay * lx : rx * by > ry * bx) {
      boolean cutLeft = bx * ly > by * lx;
      addCone(
          gate, root, cutRight ? ax : rx, cutRight ? ay : ry, cutLeft ? bx : lx, cutLeft ? by : ly);
    }
  }

  /** Reports the nodes and the goal of a polygon that lie in a cone. Zero directions admit all. */
  private void look(int polygon, int root, double rx, double ry, double lx, double ly) {
    double x = roots.x(root);
    double y = roots.y(root);
    double wideRx = rx + Corners.SLACK * ry;
    double wideRy = ry - Corners.SLACK * rx;
    double wideLx = lx - Corners.SLACK * ly;
    double wideLy = ly + Corners.SLACK * lx;
    double[] places = posts.places;
    for (int post = posts.first[polygon], end = posts.first[polygon + 1]; post < end; post++) {
      double dx = places[2 * post] - x;
      double dy = places[2 * post + 1] - y;
      if (wideRx * dy >= wideRy * dx && dx * wideLy >= dy * wideLx) {
        see(posts.nodes[post], root, dx, dy);
      }
    }
    if (polygon == goalPolygon || (goalFan.size() > 1 && goalFan.contains(polygon))) {
      double dx = goalX - x;
      double dy = goalY - y;
      if (wideRx * dy >= wideRy * dx && dx * wideLy >= dy * wideLx) {
        seeGoal(root);
      }
    }
  }

  /** Says whether a cone is new at an odd gate. If so, adds the cones that turn back there. */
  private boolean passOdd(int entry, int root, double rx, double ry, double lx, double ly) {
    if (!passed.add(new Passage(entry, root, rx, ry, lx, ly))) {
      return false;
    }
    int mirrors = 0;
    for (int at = root; roots.mirror(at) >= 0; at = roots.parent(at)) {
      mirrors++;
    }
    int polygon = gates.target[entry];
    for (int gate = gates.first[polygon]; gate < gates.first[polygon + 1]; gate++) {
      int target = gates.target[gate];
      if (mirrors < MOST_MIRRORS && target != gates.source[entry] && matters(target)) {
        reflect(gate, root, rx, ry, lx, ly);
      }
    }
    return true;
  }

  /**
   * A route that drops off a ledge and goes on beneath it leaves the lower polygon by the edge
   * through which it came. It is shortest if it turns as light does in a mirror.
   */
  private void reflect(int gate, int root, double rx, double ry, double lx, double ly) {
    double ax = gates.x(2 * gate) - roots.x(root);
    double ay = gates.y(2 * gate) - roots.y(root);
    double bx = gates.x(2 * gate + 1) - roots.x(root);
    double by = gates.y(2 * gate + 1) - roots.y(root);
    int cone = coneCount;
    if (bx * ay > by * ax) {
      clip(gate, root, rx, ry, lx, ly, bx, by, ax, ay);
    }
    if (coneCount == cone) {
      return;
    }
    double length = Plane.distance(ax, ay, bx, by);
    double nx = (ay - by) / length;
    double ny = (bx - ax) / length;
    double depth = 2 * (ax * nx + ay * ny);
    int image = roots.addImage(roots.x(root) + depth * nx, roots.y(root) + depth * ny, root, gate);
    double[] s = Arrays.copyOfRange(sides, 4 * cone, 4 * cone + 4);
    double right = 2 * (s[0] * nx + s[1] * ny);
    double left = 2 * (s[2] * nx + s[3] * ny);
    coneCount = cone;
    addCone(gate, image, s[2] - left * nx, s[3] - left * ny, s[0] - right * nx, s[1] - right * ny);
  }

  private boolean matters(int polygon) {
    return !hasGoal || pockets.matters(polygon, startRank, goalRank);
  }

  private void addCone(int gate, int root, double rx, double ry, double lx, double ly) {
    int cone = coneCount++;
    if (2 * cone == cones.length) {
      cones = Arrays.copyOf(cones, 4 * cone);
      sides = Arrays.copyOf(sides, 8 * cone);
    }
    cones[2 * cone] = gate;
    cones[2 * cone + 1] = root;
    sides[4 * cone] = rx;
    sides[4 * cone + 1] = ry;
    sides[4 * cone + 2] = lx;
    sides[4 * cone + 3] = ly;
  }
}
