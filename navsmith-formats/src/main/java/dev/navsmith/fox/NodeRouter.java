package dev.navsmith.fox;

import dev.navsmith.format.GameRouter;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.query.Navigator;
import dev.navsmith.query.Route;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.Graph;
import dev.navsmith.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds routes as the game does: the cheapest way through the stored node graph, by its stored
 * weights, pulled tight within the faces that it touches. The game's own smoothing is not known.
 */
final class NodeRouter implements GameRouter {
  private final NavMesh mesh;
  private final Map<GroupView, Integer> firstNode = new HashMap<>();
  private final Graph graph;

  /** Each node that a polygon has is a pair, at the same position in these two. */
  private final int[] pairNodes;

  private final int[] pairPolygons;
  private final Buckets pairsOfNode;
  private final Buckets pairsOfPolygon;

  NodeRouter(Atlas atlas, NavMesh mesh) {
    this.mesh = mesh;
    Map<List<String>, GroupView> groups = new HashMap<>();
    int nodes = 0;
    for (Tile tile : atlas.tiles) {
      for (GroupView group : tile.groups) {
        groups.put(List.of(group.file.label(), group.id + ":"), group);
        firstNode.put(group, nodes);
        nodes += group.nodes.size();
      }
    }
    Graph.Builder edges = new Graph.Builder(nodes);
    for (Tile tile : atlas.tiles) {
      tile.groups.forEach(group -> addEdges(tile, group, edges));
      atlas.seams(tile).forEach(seam -> addCrossings(seam, edges));
    }
    graph = edges.build();
    IntList nodeOfPair = new IntList();
    IntList polygonOfPair = new IntList();
    List<GroupView> groupOfPatch =
        mesh.patches().stream()
            .map(
                patch ->
                    Objects.requireNonNull(groups.get(List.of(patch.file(), patch.idPrefix()))))
            .toList();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      GroupView group = groupOfPatch.get(mesh.patchOf(polygon));
      for (int side = 0; side < group.faces[mesh.number(polygon)].sides(); side++) {
        int node = node(group, group.node(mesh.number(polygon), side));
        if (node != Words.NONE) {
          nodeOfPair.add(node);
          polygonOfPair.add(polygon);
        }
      }
    }
    pairNodes = nodeOfPair.toArray();
    pairPolygons = polygonOfPair.toArray();
    pairsOfNode = Buckets.of(pairNodes, nodes);
    pairsOfPolygon = Buckets.of(pairPolygons, mesh.polygonCount());
  }

  @Override
  public Optional<List<Vec3>> route(Spot from, Spot to) {
    BitSet goals = new BitSet();
    Arrays.stream(nodesOf(to.polygon())).forEach(goals::set);
    Graph.Paths paths = graph.search(nodesOf(from.polygon()), goals::get);
    if (paths.goal() < 0) {
      return Optional.empty();
    }
    BitSet touched = new BitSet();
    for (int node : paths.to(paths.goal())) {
      Arrays.stream(pairsOfNode.get(node)).forEach(pair -> touched.set(pairPolygons[pair]));
    }
    Route route =
        Navigator.on(mesh.filtered(touched::get)).route(among(touched, from), among(touched, to));
    return route.found() ? Optional.of(route.points()) : Optional.empty();
  }

  private void addEdges(Tile tile, GroupView group, Graph.Builder edges) {
    double metresPerUnit = 1.0 / Math.max(1, group.lattice.weightDivisor());
    for (int i = 0; i < group.nodes.size(); i++) {
      for (int link = 0; link < group.nodes.linkCount(i); link++) {
        if (group.nodes.edge(i, link) < group.edges.size()) {
          double metres = group.edges.weight(group.nodes.edge(i, link)) * metresPerUnit;
          add(edges, node(group, i), node(group, group.nodes.target(i, link)), metres);
        }
      }
      Ref twin = group.nodes.twin(i);
      GroupView beyond =
          twin == null || twin.tile() != null ? null : tile.group(twin.groupOr(group.id));
      if (twin != null && beyond != null) {
        add(edges, node(group, i), node(beyond, twin.index()), 0);
      }
    }
  }

  private void addCrossings(Seam seam, Graph.Builder edges) {
    for (Seam.Crossing way : seam.crossings()) {
      double metres = way.from().middle().distanceTo(way.to().middle());
      add(
          edges,
          node(way.from().group(), way.from().node()),
          node(way.to().group(), way.to().node()),
          metres);
    }
  }

  private static void add(Graph.Builder edges, int from, int to, double metres) {
    if (from != Words.NONE && to != Words.NONE) {
      edges.edge(from, to, metres);
    }
  }

  /** Returns a group's node as numbered in the whole graph, or -1 if there is no such node. */
  private int node(GroupView group, int number) {
    boolean exists = number >= 0 && number < group.nodes.size();
    return exists ? Objects.requireNonNull(firstNode.get(group)) + number : Words.NONE;
  }

  private int[] nodesOf(int polygon) {
    return Arrays.stream(pairsOfPolygon.get(polygon)).map(pair -> pairNodes[pair]).toArray();
  }

  /** Returns a spot as it is on the mesh of some polygons only. */
  private static Spot among(BitSet polygons, Spot spot) {
    return new Spot(polygons.get(0, spot.polygon()).cardinality(), spot.point());
  }
}
