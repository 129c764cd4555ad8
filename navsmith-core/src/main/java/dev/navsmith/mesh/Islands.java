package dev.navsmith.mesh;

import dev.navsmith.util.Graph;
import dev.navsmith.util.Internal;
import dev.navsmith.util.UnionFind;
import java.util.Arrays;

/** The parts of a mesh that no portal or link joins, in either direction. */
public final class Islands {
  private final int[] islandOf;
  private final double[] areas;

  private Islands(NavMesh mesh, int[] islandOf) {
    this.islandOf = islandOf;
    areas = new double[Arrays.stream(islandOf).max().orElse(-1) + 1];
    for (int polygon = 0; polygon < islandOf.length; polygon++) {
      areas[islandOf[polygon]] += mesh.planArea(polygon);
    }
  }

  /** Finds the islands of a mesh, and numbers them from 0 in the order of their first polygons. */
  public static Islands of(NavMesh mesh) {
    UnionFind sets = new UnionFind(mesh.polygonCount());
    Portals portals = mesh.portals();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      for (int portal = portals.first(polygon); portal < portals.end(polygon); portal++) {
        sets.union(polygon, portals.target(portal));
      }
    }
    mesh.links().forEach(link -> sets.union(link.from(), link.to()));
    return new Islands(mesh, sets.labels());
  }

  /** Returns the graph of a mesh's polygons, with an edge of cost 1 for each portal and link. */
  @Internal
  public static Graph graph(NavMesh mesh) {
    Graph.Builder graph = new Graph.Builder(mesh.polygonCount());
    Portals portals = mesh.portals();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      for (int portal = portals.first(polygon); portal < portals.end(polygon); portal++) {
        graph.edge(polygon, portals.target(portal), 1);
      }
    }
    mesh.links().forEach(link -> graph.edge(link.from(), link.to(), 1));
    return graph.build();
  }

  /** Returns the number of islands. */
  public int count() {
    return areas.length;
  }

  /** Returns the island that a polygon belongs to. */
  public int islandOf(int polygon) {
    return islandOf[polygon];
  }

  /** Returns an island's area as seen from above. */
  public double planArea(int island) {
    return areas[island];
  }
}
