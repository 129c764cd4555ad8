package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.Spot;
import dev.navsmith.util.Heap;
import org.jspecify.annotations.Nullable;

/**
 * Finds a shortest route without preparation, by A* over cones and corners. It builds on Polyanya
 * (Cui, Harabor and Grastien, 2017). A corner waits in the queue until its distance is final, and
 * then looks only into the shadow that it casts.
 */
final class Search extends Sweep {
  /** The most gates whose distances are remembered at once. A power of two. */
  private static final int MEMORY = 1 << 14;

  private final Terrain terrain;
  private final Distances best;

  /** Holds a cone as its number, and a root as the complement of its number. */
  private final Heap open = new Heap();

  /** For some gates, the lengths of known ways to end a and end b. */
  private final double[] known = new double[2 * MEMORY];

  /** The search and the gate that each pair in {@link #known} is about. */
  private final long[] knownFor = new long[MEMORY];

  private long searches;
  private double shortest;
  private int lastRoot;

  Search(Terrain terrain) {
    super(terrain, terrain.outlook());
    this.terrain = terrain;
    best = new Distances(corners.nodeCount());
  }

  /** Returns the shortest route, or null if the mesh's geometry is too damaged to show one. */
  @Nullable Itinerary route(Place start, Place goal) {
    reset(start, goal);
    best.clear();
    open.clear();
    searches += 1L << Integer.SIZE;
    shortest = Double.POSITIVE_INFINITY;
    lastRoot = Roots.NONE;
    shineFrom(start);
    queueCones(0);
    while (open.least() < shortest && !gaveUp()) {
      int item = open.remove();
      int firstNew = cones.count;
      if (item >= 0) {
        advance(item);
      } else {
        turn(~item);
      }
      while (cones.count == firstNew + 1 && !corners.hasOpenGround) {
        advance(--cones.count); // A lone cone goes on at once, without the cost of the queue.
      }
      queueCones(firstNew);
    }
    return lastRoot == Roots.NONE ? null : itinerary(start, goal);
  }

  @Override
  void see(int node, int root, double dx, double dy) {
    double distance = roots.distance(root) + Math.sqrt(dx * dx + dy * dy) + corners.length(node);
    if (distance + gates.tolerance < best.get(node)) {
      best.improve(node, distance, root);
      if (wraps(node, dx, dy)) {
        double x = corners.exits[2 * node];
        double y = corners.exits[2 * node + 1];
        open.add(
            distance + Plane.distance(x, y, goalX, goalY), ~roots.add(x, y, distance, root, node));
      }
    }
  }

  @Override
  void seeGoal(int root) {
    double length =
        roots.distance(root) + Plane.distance(roots.x(root), roots.y(root), goalX, goalY);
    if (length < shortest) {
      shortest = length;
      lastRoot = root;
    }
  }

  private void turn(int root) {
    int node = roots.node(root);
    if (roots.distance(root) > best.get(node)) {
      return;
    }
    if (corners.isFree(node)) {
      shine(root);
      return;
    }
    double dx = roots.x(root) - roots.x(roots.parent(root));
    double dy = roots.y(root) - roots.y(roots.parent(root));
    if (!wraps(node, dx, dy) || (dx == 0 && dy == 0)) {
      return;
    }
    double[] rays = corners.rays;
    if (corners.isOnLeft(firstWall, secondWall, dx, dy)) {
      shine(root, dx, dy, rays[secondWall], rays[secondWall + 1]);
    } else {
      shine(root, rays[firstWall], rays[firstWall + 1], dx, dy);
    }
  }

  private void queueCones(int first) {
    for (int cone = first; cone < cones.count; cone++) {
      if (corners.hasOpenGround) {
        cones.gather(cone);
      }
      queue(cone);
    }
  }

  /** Queues a cone by the least length that a route through its stretch of the gate can have. */
  private void queue(int cone) {
    int exit = cones.exit(cone);
    int root = cones.root(cone);
    double[] ends = outlook.ends;
    double x = roots.x(root);
    double y = roots.y(root);
    double ax = ends[4 * exit] - x;
    double ay = ends[4 * exit + 1] - y;
    double ex = ends[4 * exit + 2] - ends[4 * exit];
    double ey = ends[4 * exit + 3] - ends[4 * exit + 1];
    double right = hit(ax, ay, ex, ey, cones.rightX(cone), cones.rightY(cone), 0);
    double left = hit(ax, ay, ex, ey, cones.leftX(cone), cones.leftY(cone), 1);
    double rx = ax + right * ex;
    double ry = ay + right * ey;
    double lx = ax + left * ex;
    double ly = ay + left * ey;
    double toRight = roots.distance(root) + Math.sqrt(rx * rx + ry * ry);
    double toLeft = roots.distance(root) + Math.sqrt(lx * lx + ly * ly);
    double squared = ex * ex + ey * ey;
    if (isBeaten(exit, Math.sqrt(squared), right, left, toRight, toLeft)) {
      return;
    }
    double gx = goalX - x;
    double gy = goalY - y;
    double before = ex * (gy - ay) - ey * (gx - ax);
    if (before > 0) { // The route must come back across the gate, so aim at the goal's image.
      gx += 2 * before / squared * ey;
      gy -= 2 * before / squared * ex;
    }
    if (rx * gy < ry * gx || gx * ly < gy * lx) {
      double byRight = toRight + Plane.distance(rx, ry, gx, gy);
      double byLeft = toLeft + Plane.distance(lx, ly, gx, gy);
      open.add(byRight < byLeft ? byRight : byLeft, cone);
    } else {
      open.add(roots.distance(root) + Math.sqrt(gx * gx + gy * gy), cone);
    }
  }

  /** Returns where a ray meets the gate from a along e, as a fraction of the gate. */
  private static double hit(
      double ax, double ay, double ex, double ey, double dx, double dy, double ifParallel) {
    double fraction = (ax * dy - ay * dx) / (ey * dx - ex * dy);
    if (fraction >= 0) {
      return fraction < 1 ? fraction : 1;
    }
    return fraction < 0 ? 0 : ifParallel;
  }

  /**
   * Says whether a known way to an end of a gate, and then along the gate, is shorter to every
   * point of a cone's stretch. It is if it is shorter to the far end of the stretch.
   */
  private boolean isBeaten(
      int gate, double width, double right, double left, double toRight, double toLeft) {
    int slot = gate & (MEMORY - 1);
    double toA = toRight + right * width;
    double toB = toLeft + (1 - left) * width;
    if (knownFor[slot] == searches + gate) {
      double knownA = known[2 * slot];
      double knownB = known[2 * slot + 1];
      if (knownA + left * width + gates.tolerance < toLeft
          || knownB + (1 - right) * width + gates.tolerance < toRight) {
        return true;
      }
      toA = toA < knownA ? toA : knownA;
      toB = toB < knownB ? toB : knownB;
    }
    knownFor[slot] = searches + gate;
    known[2 * slot] = toA;
    known[2 * slot + 1] = toB;
    return false;
  }

  private Itinerary itinerary(Place start, Place goal) {
    Itinerary backwards = new Itinerary(goal.spot());
    double x = goalX;
    double y = goalY;
    for (int root = lastRoot; roots.parent(root) != Roots.NONE; root = roots.parent(root)) {
      int node = roots.node(root);
      if (node >= 0) {
        backwards.prependNode(corners, node);
        x = corners.entries[2 * node];
        y = corners.entries[2 * node + 1];
      } else {
        int gate = roots.mirror(root);
        double ax = gates.x(2 * gate) - roots.x(root);
        double ay = gates.y(2 * gate) - roots.y(root);
        double ex = gates.x(2 * gate + 1) - gates.x(2 * gate);
        double ey = gates.y(2 * gate + 1) - gates.y(2 * gate);
        double dx = x - roots.x(root);
        double dy = y - roots.y(root);
        double fraction = hit(ax, ay, ex, ey, dx, dy, 0);
        x = gates.x(gate, fraction);
        y = gates.y(gate, fraction);
        backwards.prepend(
            new Spot(gates.source[gate], terrain.mesh().pointAt(gates.source[gate], x, y)));
      }
    }
    return backwards.prepend(start.spot());
  }
}
