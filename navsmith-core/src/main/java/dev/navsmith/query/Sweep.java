package dev.navsmith.query;

import static dev.navsmith.geometry.Plane.signBit;
import static dev.navsmith.query.Corners.SLACK;

import dev.navsmith.util.IntList;

/**
 * Finds what can be seen from a point, by passing {@link Cones} from cell to cell.
 *
 * <p>Only angles are compared, never depths, so slivers and polygons that are slightly turned over
 * let a cone through like any other. A subclass chooses the order in which cones advance. One
 * thread uses a sweep at a time.
 */
abstract class Sweep {
  /** Steps that a sweep may always take, and more for each gate. Sound meshes need far fewer. */
  private static final long BASE_STEPS = 1_000_000;

  private static final long STEPS_PER_GATE = 50;

  final Outlook outlook;
  final Gates gates;
  final Corners corners;
  final Roots roots = new Roots();
  final Cones cones = new Cones();
  double goalX;
  double goalY;

  /** Where {@link #wraps} found the two walls of a corner, in {@link Corners#rays}. */
  int firstWall;

  int secondWall;

  private final Pockets pockets;
  private final OddGates oddGates;
  private final IntList fan = new IntList();
  private final IntList goalFan = new IntList();
  private int goalCell;
  private boolean hasGoal;
  private int startRank;
  private int goalRank;
  private long stepsLeft;

  Sweep(Terrain terrain, Outlook outlook) {
    this.outlook = outlook;
    gates = outlook.gates;
    corners = terrain.corners();
    pockets = terrain.pockets();
    oddGates = new OddGates(outlook, roots, cones);
  }

  /** Hears that a node lies in a straight line from a root, at this offset. */
  abstract void see(int node, int root, double dx, double dy);

  /** Hears that the goal lies in a straight line from a root. */
  abstract void seeGoal(int root);

  /** Starts anew, with no goal. */
  final void reset() {
    roots.clear();
    oddGates.clear();
    goalFan.clear();
    cones.count = 0;
    hasGoal = false;
    goalCell = -1;
    stepsLeft = BASE_STEPS + STEPS_PER_GATE * gates.count();
  }

  /** Starts anew, and leaves out the dead ends that hold neither the start nor the goal. */
  final void reset(Place start, Place goal) {
    reset();
    hasGoal = true;
    goalX = goal.x();
    goalY = goal.y();
    goalCell = outlook.cellOf[goal.polygon()];
    startRank = pockets.rank(start.polygon());
    goalRank = pockets.rank(goal.polygon());
    gates.around(goal.polygon(), goalX, goalY, true, goalFan);
    toCells(goalFan);
  }

  /** Says whether the sweep was cut short, which takes a mesh that is made to trap it. */
  final boolean gaveUp() {
    return stepsLeft < 0;
  }

  /**
   * Says whether a route that comes to a node in this direction can turn there. A dead end that is
   * left out counts as part of the obstacle, which makes most corners of a jagged wall harmless.
   */
  final boolean wraps(int node, double dx, double dy) {
    firstWall = corners.firstRay[node];
    secondWall = corners.firstRay[node + 1] - 2;
    if (secondWall < firstWall) {
      return true;
    }
    if (!corners.isTangent(firstWall, secondWall, dx, dy)) {
      return false;
    }
    int[] polygons = corners.fans.items();
    for (int i = corners.fans.first()[node]; firstWall < secondWall && !matters(polygons[i]); i++) {
      firstWall += 2;
    }
    for (int i = corners.fans.first()[node + 1] - 1;
        firstWall < secondWall && !matters(polygons[i]);
        i--) {
      secondWall -= 2;
    }
    return corners.isReflex(firstWall, secondWall)
        && corners.isTangent(firstWall, secondWall, dx, dy);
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

  /** Looks between two directions, and a hair beyond, from a root on the tip of an obstacle. */
  final void shine(int root, double rx, double ry, double lx, double ly) {
    int node = roots.node(root);
    double wideRx = rx + SLACK * ry;
    double wideRy = ry - SLACK * rx;
    double wideLx = lx - SLACK * ly;
    double wideLy = ly + SLACK * lx;
    double[] rays = corners.rays;
    int last = -1;
    for (int i = corners.fans.first()[node], at = corners.firstRay[node];
        i < corners.fans.first()[node + 1];
        i++, at += 2) {
      int polygon = corners.fans.items()[i];
      boolean meets =
          wideRx * rays[at + 1] >= wideRy * rays[at]
              ? rays[at] * wideLy >= rays[at + 1] * wideLx
              : wideRx * rays[at + 3] >= wideRy * rays[at + 2];
      if (meets && outlook.cellOf[polygon] != last && matters(polygon)) {
        last = outlook.cellOf[polygon];
        cross(last, root, wideRx, wideRy, wideLx, wideLy);
      }
    }
  }

  /** Takes a cone across the cell behind its exit, and adds the cones that leave that cell. */
  final void advance(int cone) {
    if (cones.isSpent(cone)) {
      return;
    }
    int exit = cones.exit(cone);
    int root = cones.root(cone);
    double rx = cones.rightX(cone);
    double ry = cones.rightY(cone);
    double lx = cones.leftX(cone);
    double ly = cones.leftY(cone);
    cones.spend(cone);
    boolean plain = outlook.exits[Outlook.EXIT * exit + Outlook.ODD] == 0;
    if (--stepsLeft >= 0 && (plain || oddGates.pass(exit, root, rx, ry, lx, ly))) {
      cross(outlook.exits[Outlook.EXIT * exit + Outlook.TARGET_CELL], root, rx, ry, lx, ly);
    }
  }

  private void shineAllRound(int root) {
    toCells(fan);
    for (int i = 0; i < fan.size(); i++) {
      int cell = fan.get(i);
      look(cell, root, 0, 0, 0, 0);
      for (int exit = firstExit(cell), end = endOfExits(cell); exit < end; exit++) {
        if (isWorthTaking(exit)
            && !fan.contains(outlook.exits[Outlook.EXIT * exit + Outlook.TARGET_CELL])) {
          double ax = outlook.ends[4 * exit] - roots.x(root);
          double ay = outlook.ends[4 * exit + 1] - roots.y(root);
          double bx = outlook.ends[4 * exit + 2] - roots.x(root);
          double by = outlook.ends[4 * exit + 3] - roots.y(root);
          seeTip(exit, 0, root, ax, ay);
          seeTip(exit, 1, root, bx, by);
          cones.add(exit, root, ax, ay, bx, by);
        }
      }
    }
  }

  /**
   * The inner loop of every search. Most exits miss the cone, and which do is hard for a processor
   * to guess, so the signs that tell are joined into one test.
   */
  private void cross(int cell, int root, double rx, double ry, double lx, double ly) {
    double x = roots.x(root);
    double y = roots.y(root);
    double wideRx = rx + SLACK * ry;
    double wideRy = ry - SLACK * rx;
    double wideLx = lx - SLACK * ly;
    double wideLy = ly + SLACK * lx;
    look(cell, root, wideRx, wideRy, wideLx, wideLy);
    double[] ends = outlook.ends;
    for (int exit = firstExit(cell), end = endOfExits(cell); exit < end; exit++) {
      double ax = ends[4 * exit] - x;
      double ay = ends[4 * exit + 1] - y;
      double bx = ends[4 * exit + 2] - x;
      double by = ends[4 * exit + 3] - y;
      double facing = ax * by - ay * bx;
      long aRight = signBit(wideRx * ay - wideRy * ax);
      long aLeft = signBit(ax * wideLy - ay * wideLx);
      long bRight = signBit(wideRx * by - wideRy * bx);
      long away = signBit(facing + SLACK * (ax * bx + ay * by));
      if ((away | (aRight & bRight) | (~aRight & aLeft)) < 0 || !isWorthTaking(exit)) {
        continue;
      }
      // An end that is a side of the cone already was seen when it became one.
      if (aRight >= 0 && (ax != rx || ay != ry)) {
        seeTip(exit, 0, root, ax, ay);
      }
      if ((bRight | signBit(bx * wideLy - by * wideLx)) >= 0 && (bx != lx || by != ly)) {
        seeTip(exit, 1, root, bx, by);
      }
      if (facing > 0) {
        cones.addClipped(exit, root, rx, ry, lx, ly, ax, ay, bx, by);
      }
    }
  }

  /** Reports the posts and the goal of a cell that lie in a cone. Zero directions admit all. */
  private void look(int cell, int root, double rx, double ry, double lx, double ly) {
    int at = Outlook.CELL * cell + Outlook.FIRST_POST;
    for (int post = outlook.cells[at]; post < outlook.cells[at + Outlook.CELL]; post++) {
      int node = outlook.posts[post];
      double dx = outlook.places[2 * node] - roots.x(root);
      double dy = outlook.places[2 * node + 1] - roots.y(root);
      if (rx * dy >= ry * dx && dx * ly >= dy * lx) {
        see(node, root, dx, dy);
      }
    }
    if (cell == goalCell || (goalFan.size() > 1 && goalFan.contains(cell))) {
      double dx = goalX - roots.x(root);
      double dy = goalY - roots.y(root);
      if (rx * dy >= ry * dx && dx * ly >= dy * lx) {
        seeGoal(root);
      }
    }
  }

  private void seeTip(int exit, int end, int root, double dx, double dy) {
    int corner = outlook.exits[Outlook.EXIT * exit + Outlook.TIP + end];
    if (corner >= 0) {
      see(corner, root, dx, dy);
    }
  }

  private int firstExit(int cell) {
    return outlook.cells[Outlook.CELL * cell + Outlook.FIRST_EXIT];
  }

  private int endOfExits(int cell) {
    int at = Outlook.CELL * cell;
    return !hasGoal || Outlook.holds(outlook.cells, at + Outlook.POCKET_RANKS, goalRank)
        ? firstExit(cell + 1)
        : outlook.cells[at + Outlook.FIRST_POCKET_EXIT];
  }

  private boolean isWorthTaking(int exit) {
    return !hasGoal
        || Outlook.holds(outlook.exits, Outlook.EXIT * exit + Outlook.GOAL_RANKS, goalRank);
  }

  private boolean matters(int polygon) {
    return !hasGoal || pockets.matters(polygon, startRank, goalRank);
  }

  /** Turns a list of polygons into that of their cells. */
  private void toCells(IntList polygons) {
    for (int i = polygons.size() - 1; i >= 0; i--) {
      polygons.set(i, outlook.cellOf[polygons.get(i)]);
      for (int other = i + 1; other < polygons.size(); other++) {
        if (polygons.get(other) == polygons.get(i)) {
          polygons.set(other, polygons.get(polygons.size() - 1));
          polygons.removeLast();
        }
      }
    }
  }
}
