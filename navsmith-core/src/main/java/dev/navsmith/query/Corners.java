package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.util.Buckets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The places where a shortest route can turn, and the links. Together they are the <b>nodes</b>:
 * the corners come first, and then one node for each link, which is entered at the link's start and
 * left at its end.
 *
 * <p>Most corners are the tip of an obstacle between two walls, and a route only ever wraps round
 * them. At a <b>free</b> corner the mesh is less tidy, and a route may turn in any way.
 */
final class Corners {
  /** The angle within which directions count as equal. */
  static final double SLACK = 1e-8;

  final int cornerCount;
  final List<Link> links;

  /** x and y of where each node is entered. */
  final double[] entries;

  /** x and y of where each node is left. */
  final double[] exits;

  /**
   * Two unit vectors for each node, along its walls: the ground runs counter-clockwise from the
   * first to the second. They are zero for free corners and links.
   */
  final double[] walls;

  /** The polygons that touch each node's exit, and into which one can go on from it. */
  final Buckets fans;

  /** The nodes that can be entered from each polygon. */
  final Posts posts;

  private final NavMesh mesh;
  private final @Nullable Spot[] spots;

  Corners(Gates gates, List<Link> links) {
    this.links = links;
    mesh = gates.mesh;
    CornerFinder found = new CornerFinder(gates);
    cornerCount = found.count();
    for (Link link : links) {
      found.addLink(link);
    }
    entries = found.entries.toArray();
    exits = links.isEmpty() ? entries : found.exits.toArray();
    walls = found.walls.toArray();
    fans = found.fans.build();
    posts = new Posts(found.approaches.build(), entries, mesh.polygonCount());
    spots = new Spot[cornerCount];
  }

  int nodeCount() {
    return cornerCount + links.size();
  }

  boolean isFree(int node) {
    return walls[4 * node] == 0 && walls[4 * node + 1] == 0;
  }

  /** Returns the distance in plan from a node's entry to its exit. */
  double length(int node) {
    return node < cornerCount
        ? 0
        : Plane.distance(
            entries[2 * node], entries[2 * node + 1], exits[2 * node], exits[2 * node + 1]);
  }

  /** Says whether a line through a node passes its obstacle, as that of a shortest route must. */
  boolean isTangent(int node, double dx, double dy) {
    int at = 4 * node;
    double firstSide = dx * walls[at + 1] - dy * walls[at];
    double secondSide = dx * walls[at + 3] - dy * walls[at + 2];
    return firstSide * secondSide >= -SLACK * (dx * dx + dy * dy);
  }

  /** Returns a corner with its height. */
  Spot spot(int corner) {
    Spot spot = spots[corner];
    if (spot == null) {
      int polygon = home(corner);
      spot = new Spot(polygon, mesh.pointAt(polygon, entries[2 * corner], entries[2 * corner + 1]));
      spots[corner] = spot; // Threads may race here: they make equal, immutable spots.
    }
    return spot;
  }

  /** Returns the polygon across from a corner's obstacle, which every route round it crosses. */
  private int home(int corner) {
    int at = 4 * corner;
    double step = 1e3 * Gates.toleranceOf(mesh);
    double x = entries[2 * corner] - step * (walls[at + 1] - walls[at + 3]);
    double y = entries[2 * corner + 1] + step * (walls[at] - walls[at + 2]);
    int[] fan = fans.get(corner);
    for (int i = 1; i < fan.length && !isFree(corner); i++) {
      if (mesh.index().holds(fan[i], x, y)) {
        return fan[i];
      }
    }
    return fan[0];
  }
}
