package dev.navsmith.havok;

import dev.navsmith.format.Rule;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.Numbers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Holds the clusters and their graph against the faces, which must be sound. */
final class GraphCheck {
  /** Over three times the game's largest known cluster. */
  private static final int MOST_FACES = 128;

  private static final float NODE_REACH = 2;

  private final Topology topology;
  private final ClusterGraph graph;
  private final Report report;
  private final BitSet stale = new BitSet();

  private GraphCheck(Topology topology, ClusterGraph graph, Report report) {
    this.topology = topology;
    this.graph = graph;
    this.report = report;
  }

  /** Returns the clusters that break a rule. Of a graph with broken tables, none is looked at. */
  static BitSet run(Part part, Report report) {
    GraphCheck check =
        new GraphCheck(part.topology(), part.graph().orElse(ClusterGraph.EMPTY), report);
    Optional<String> fault = check.graph.fault();
    if (part.graph().isEmpty() && part.topology().faceCount() > 0) {
      report.add(Rules.MISSING_TABLE, "", null, "The mesh has no cluster graph.");
    } else if (fault.isPresent()) {
      report.add(Rules.BROKEN_GRAPH, "cluster graph", null, fault.get());
    } else {
      check.clusters();
      check.arcs();
    }
    return check.stale;
  }

  private void clusters() {
    int nodes = graph.nodes().size();
    int[] clusterOf = new int[topology.faceCount()];
    Arrays.setAll(
        clusterOf,
        face ->
            graph.hasNode(topology.face(face).cluster()) ? topology.face(face).cluster() : nodes);
    Buckets faces = Buckets.of(clusterOf, nodes + 1);
    for (int face : faces.get(nodes)) {
      report.add(
          Rules.BROKEN_GRAPH,
          "face " + face,
          topology.centre(face),
          "It is in cluster "
              + topology.face(face).cluster()
              + ", but the graph has "
              + Numbers.count(nodes, "node")
              + ".");
    }
    int[] pieceOf = Clusters.pieces(topology, face -> clusterOf[face]);
    for (int cluster = 0; cluster < nodes; cluster++) {
      cluster(cluster, faces.get(cluster), pieceOf);
    }
  }

  private void cluster(int cluster, int[] faces, int[] pieceOf) {
    long pieces = Arrays.stream(faces).map(face -> pieceOf[face]).distinct().count();
    Vec3 node = graph.positions().get(cluster).toVec3();
    if (faces.length == 0 || faces.length > MOST_FACES) {
      add(Rules.CLUSTER_SHAPE, cluster, "It has " + Numbers.count(faces.length, "face") + ".");
    } else if (pieces > 1) {
      add(Rules.CLUSTER_SHAPE, cluster, "It is in " + pieces + " pieces that do not touch.");
    } else if (!Aabb.around(
            topology.boundsOf(Arrays.stream(faces).flatMap(topology::edgesOf)), NODE_REACH)
        .holds(new Box(node, node))) {
      add(Rules.CLUSTER_GRAPH, cluster, "Its node lies away from its faces.");
    }
  }

  private void arcs() {
    Map<Pair, Integer> arcs = graph.arcsByNodes();
    Set<Pair> touching = new TreeSet<>();
    Arrays.stream(Clusters.edgesBetween(topology))
        .forEach(edge -> touching.add(Clusters.at(topology, edge)));
    for (Pair pair : touching) {
      if (graph.hasNode(pair.from()) && graph.hasNode(pair.to()) && !arcs.containsKey(pair)) {
        add(
            Rules.CLUSTER_GRAPH,
            pair.from(),
            "It touches cluster " + pair.to() + ", but has no edge to it.");
      }
    }
    arcs.forEach(
        (pair, arc) -> {
          if (!touching.contains(pair) && !graph.edges().get(arc).isUserEdge()) {
            add(
                Rules.CLUSTER_GRAPH,
                pair.from(),
                "It has an edge to cluster " + pair.to() + ", but does not touch it.");
          }
        });
  }

  private void add(Rule rule, int cluster, String problem) {
    stale.set(cluster);
    report.add(rule, "cluster " + cluster, graph.positions().get(cluster).toVec3(), problem);
  }
}
