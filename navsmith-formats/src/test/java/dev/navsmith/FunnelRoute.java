package dev.navsmith;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import dev.navsmith.mesh.Spot;
import dev.navsmith.util.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The usual way of finding a route, for comparison: A* over polygons, and then a funnel. */
final class FunnelRoute {
  private FunnelRoute() {}

  /** Returns the length in plan of a route that takes no link, or infinity if there is none. */
  static double length(NavMesh mesh, Graph centres, Spot from, Spot to) {
    Graph.Paths paths =
        centres.search(new int[] {from.polygon()}, polygon -> polygon == to.polygon());
    if (paths.goal() < 0) {
      return Double.POSITIVE_INFINITY;
    }
    List<Integer> chain = paths.to(to.polygon());
    List<Vec3[]> gates = new ArrayList<>();
    Portals portals = mesh.portals();
    for (int i = 1; i < chain.size(); i++) {
      int portal = portals.between(chain.get(i - 1), chain.get(i));
      gates.add(
          new Vec3[] {
            new Vec3(portals.ax(portal), portals.ay(portal), 0),
            new Vec3(portals.bx(portal), portals.by(portal), 0)
          });
    }
    gates.add(new Vec3[] {flat(mesh, to), flat(mesh, to)});
    return pull(flat(mesh, from), gates);
  }

  /** Returns the graph of portals, with the distances between the polygons' centres as costs. */
  static Graph centres(NavMesh mesh) {
    Vec3[] centres =
        IntStream.range(0, mesh.polygonCount()).mapToObj(mesh::centre).toArray(Vec3[]::new);
    Graph.Builder graph = new Graph.Builder(centres.length);
    for (int polygon = 0; polygon < centres.length; polygon++) {
      for (int portal = mesh.portals().first(polygon);
          portal < mesh.portals().end(polygon);
          portal++) {
        int target = mesh.portals().target(portal);
        graph.edge(polygon, target, centres[polygon].distanceTo(centres[target]));
      }
    }
    return graph.build();
  }

  /** Each gate is its right end and its left end. */
  private static double pull(Vec3 start, List<Vec3[]> gates) {
    Vec3 apex = start;
    Vec3[] sides = {start, start};
    int[] sideGates = {-1, -1};
    double length = 0;
    for (int gate = 0; gate < gates.size(); gate++) {
      for (int side = 0; side < 2; side++) {
        Vec3 point = gates.get(gate)[side];
        int inwards = 1 - 2 * side;
        if (inwards * turn(apex, sides[side], point) < 0) {
          continue;
        }
        if (inwards * turn(apex, sides[1 - side], point) <= 0) {
          sides[side] = point;
          sideGates[side] = gate;
        } else {
          length += apex.distanceTo(sides[1 - side]);
          apex = sides[1 - side];
          gate = sideGates[1 - side];
          Arrays.fill(sides, apex);
          Arrays.fill(sideGates, gate);
          break;
        }
      }
    }
    return length + apex.distanceTo(gates.get(gates.size() - 1)[0]);
  }

  private static int turn(Vec3 a, Vec3 b, Vec3 c) {
    return Plane.turn(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
  }

  private static Vec3 flat(NavMesh mesh, Spot spot) {
    Vec3 plan = mesh.frame().toPlan(spot.point());
    return new Vec3(plan.x(), plan.y(), 0);
  }
}
