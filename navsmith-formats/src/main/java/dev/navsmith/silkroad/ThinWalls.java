package dev.navsmith.silkroad;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the walls and gaps of a mesh that would slip between the middles of two tiles. */
final class ThinWalls {
  /** A way between two tiles counts if it keeps this near to the middle of their shared side. */
  private static final double DETOUR = Tiles.SIZE;

  private final NavMesh mesh;
  private final Map<Integer, List<Link>> linksFrom;

  ThinWalls(NavMesh mesh) {
    this.mesh = mesh;
    linksFrom = mesh.links().stream().collect(Collectors.groupingBy(Link::from));
  }

  /** Blocks each open tile that a wall parts from an open one to its west or south. */
  void block(Sample sample, BitSet blocked) {
    for (int tile = blocked.nextClearBit(0);
        tile < Tiles.COUNT;
        tile = blocked.nextClearBit(tile + 1)) {
      if (isParted(sample, tile, Side.WEST, blocked)
          || isParted(sample, tile, Side.SOUTH, blocked)) {
        blocked.set(tile);
      }
    }
  }

  private boolean isParted(Sample sample, int tile, Side side, BitSet blocked) {
    int x = Tiles.x(tile) + side.dx();
    int z = Tiles.z(tile) + side.dz();
    int own = sample.polygon(tile);
    int other = sample.polygon(x, z);
    if (other == own
        || other == Sample.NONE
        || (x >= 0 && z >= 0 && blocked.get(Tiles.index(x, z)))) {
      return false;
    }
    Vec3 between =
        sample.middle(tile).plus(new Vec3(side.dx(), 0, side.dz()).times(Tiles.SIZE / 2.0));
    return !leads(own, other, between) && !leads(other, own, between);
  }

  /** Says whether portals and links near a point lead from one polygon to another. */
  private boolean leads(int from, int to, Vec3 near) {
    Portals portals = mesh.portals();
    Set<Integer> seen = new HashSet<>(List.of(from));
    Deque<Integer> open = new ArrayDeque<>(seen);
    while (!open.isEmpty() && !seen.contains(to)) {
      int polygon = open.remove();
      for (int p = portals.first(polygon); p < portals.end(polygon); p++) {
        if (isNear(near, portals.ax(p), portals.ay(p), portals.bx(p), portals.by(p))
            && seen.add(portals.target(p))) {
          open.add(portals.target(p));
        }
      }
      for (Link link : linksFrom.getOrDefault(polygon, List.of())) {
        if (isNear(near, link.start().x(), link.start().z(), link.end().x(), link.end().z())
            && seen.add(link.to())) {
          open.add(link.to());
        }
      }
    }
    return seen.contains(to);
  }

  private static boolean isNear(Vec3 point, double ax, double az, double bx, double bz) {
    return Plane.distanceToSegment(ax, az, bx, bz, point.x(), point.z()) <= DETOUR;
  }
}
