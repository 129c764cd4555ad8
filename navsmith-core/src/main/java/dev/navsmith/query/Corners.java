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

  /** The angle within which a wall counts as straight. Very many such stay within the slack. */
  static final double STRAIGHT = 1e-12;

  final int cornerCount;
  final List<Link> links;

  /** Whether so many vertices lie in open ground that it pays to {@link Cones#gather} cones. */
  final boolean hasOpenGround;

  /** x and y of where each node is entered. */
  final double[] entries;

  /** x and y of where each node is left. */
  final double[] exits;

  /**
   * For each tip of an obstacle, unit vectors from one wall counter-clockwise to the other: those
   * that bound the polygons of its fan. A node's numbers start at its {@link #firstRay}.
   */
  final double[] rays;

  final int[] firstRay;

  /** The polygons that touch each node's exit, and into which one can go on from it. */
  final Buckets fans;

  /** The polygons from which each free corner or link can be entered. */
  final Buckets approaches;

  /** The corner at each end of a gate if it is the tip of an obstacle, or else -1. */
  final int[] tipAt;

  private final NavMesh mesh;
  private final @Nullable Spot[] spots;

  Corners(Gates gates, List<Link> links) {
    this.links = links;
    mesh = gates.mesh;
    CornerFinder found = new CornerFinder(gates);
    cornerCount = found.count();
    hasOpenGround = found.innerPoints > cornerCount / 8;
    for (Link link : links) {
      found.addLink(link);
    }
    entries = found.entries.toArray();
    exits = links.isEmpty() ? entries : found.exits.toArray();
    rays = found.rays.toArray();
    found.firstRay.add(rays.length);
    firstRay = found.firstRay.toArray();
    fans = found.fans.build();
    approaches = found.approaches.build();
    tipAt = found.tipAt;
    spots = new Spot[cornerCount];
  }

  int nodeCount() {
    return cornerCount + links.size();
  }

  boolean isFree(int node) {
    return firstRay[node] == firstRay[node + 1];
  }

  /** Returns the distance in plan from a node's entry to its exit. */
  double length(int node) {
    return node < cornerCount
        ? 0
        : Plane.distance(
            entries[2 * node], entries[2 * node + 1], exits[2 * node], exits[2 * node + 1]);
  }

  /** Says whether a line passes the obstacle between two rays, as that of a shortest route must. */
  boolean isTangent(int firstWall, int secondWall, double dx, double dy) {
    double firstSide = dx * rays[firstWall + 1] - dy * rays[firstWall];
    double secondSide = dx * rays[secondWall + 1] - dy * rays[secondWall];
    return firstSide * secondSide >= -SLACK * (dx * dx + dy * dy);
  }

  /** Says whether the ground from one ray to another is more than a half turn. */
  boolean isReflex(int firstWall, int secondWall) {
    return rays[firstWall] * rays[secondWall + 1] - rays[firstWall + 1] * rays[secondWall]
        < -STRAIGHT / 2;
  }

  /** Says whether the obstacle between two rays lies to the left of a tangent. */
  boolean isOnLeft(int firstWall, int secondWall, double dx, double dy) {
    // Either term alone has the right sign, but one fades at a flat tip and the other at a sharp.
    double across =
        dx * (rays[firstWall + 1] + rays[secondWall + 1])
            - dy * (rays[firstWall] + rays[secondWall]);
    double along =
        dx * (rays[secondWall] - rays[firstWall])
            + dy * (rays[secondWall + 1] - rays[firstWall + 1]);
    return across + along > 0;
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
    int first = firstRay[corner];
    int last = firstRay[corner + 1] - 2;
    int at = first;
    if (!isFree(corner)) {
      double x = rays[last + 1] - rays[first + 1];
      double y = rays[first] - rays[last];
      while (at + 2 < last && rays[at + 2] * y > rays[at + 3] * x) {
        at += 2;
      }
    }
    return fans.items()[fans.first()[corner] + (at - first) / 2];
  }
}
