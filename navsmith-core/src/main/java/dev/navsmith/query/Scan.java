package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.util.Heap;

/** A sweep that lists every node to which a shortest route can run straight from one point. */
final class Scan extends Sweep {
  /** The distance to each node that was seen. */
  final Distances seen;

  private final boolean forwards;
  private final Heap open = new Heap();
  private double toGoal;
  private boolean done;

  /** A scan through reversed gates lists the nodes from which a route can run to the point. */
  Scan(Terrain terrain, Outlook outlook, boolean forwards) {
    super(terrain, outlook);
    this.forwards = forwards;
    seen = new Distances(corners.nodeCount());
  }

  static Scan forwards(Terrain terrain) {
    return new Scan(terrain, terrain.outlook(), true);
  }

  /**
   * Scans from one end of a route, and returns the straight distance to the other if it is seen.
   */
  double from(Place here, Place other) {

    reset(here, other);
    seen.clear();
    toGoal = Double.POSITIVE_INFINITY;
    done = false;
    shineFrom(here);
    finish();
    return toGoal;
  }

  /** Scans from a node, in the directions in which a shortest route can leave it. */
  void from(int node) {
    reset();
    seen.clear();
    done = false;
    int root = roots.add(corners.exits[2 * node], corners.exits[2 * node + 1], 0, Roots.NONE, node);
    if (corners.isFree(node)) {
      shine(root);
    } else {
      double[] rays = corners.rays;
      int first = corners.firstRay[node];
      int second = corners.firstRay[node + 1] - 2;
      shine(root, rays[first], rays[first + 1], -rays[second], -rays[second + 1]);
      shine(root, -rays[first], -rays[first + 1], rays[second], rays[second + 1]);
    }
    finish();
  }

  private void finish() {
    if (corners.hasOpenGround) {
      finishNearestFirst();
      return;
    }
    while (cones.count > 0 && !done) {
      advance(--cones.count);
    }
  }

  /** Neighbouring cones then come to an exit at about the same time, and can be gathered. */
  private void finishNearestFirst() {
    open.clear();
    for (int queued = 0; !done && (queued < cones.count || !open.isEmpty()); ) {
      for (; queued < cones.count; queued++) {
        cones.gather(queued);
        int at = 4 * cones.exit(queued);
        double dx = (outlook.ends[at] + outlook.ends[at + 2]) / 2 - roots.x(cones.root(queued));
        double dy = (outlook.ends[at + 1] + outlook.ends[at + 3]) / 2 - roots.y(cones.root(queued));
        open.add(dx * dx + dy * dy, queued);
      }
      advance(open.remove());
    }
  }

  @Override
  void see(int node, int root, double dx, double dy) {
    if (wraps(node, dx, dy)) {
      seen.improve(
          node, Math.sqrt(dx * dx + dy * dy) + (forwards ? corners.length(node) : 0), root);
    }
  }

  @Override
  void seeGoal(int root) {
    toGoal = Math.min(toGoal, Plane.distance(roots.x(root), roots.y(root), goalX, goalY));
    if (roots.mirror(root) < 0) {
      done = true; // Nothing beats a straight line.
    }
  }
}
