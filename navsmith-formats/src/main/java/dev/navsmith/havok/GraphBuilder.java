package dev.navsmith.havok;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.havok.ClusterGraph.Arc;
import dev.navsmith.havok.ClusterGraph.Node;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.IntList;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Makes clusters and their graph anew where they are stale, and keeps the rest. Faces that are in
 * no cluster count as stale, so from an empty graph it builds a whole one.
 */
final class GraphBuilder {
  /**
   * What was built.
   *
   * @param kept for each old cluster its new number, or -1 if it was stale
   */
  record Result(Mesh mesh, ClusterGraph graph, int[] kept) {}

  /**
   * A cluster of the new graph.
   *
   * @param source the old node whose place it takes, or -1
   * @param faces its faces, if it is made anew; none for a cluster that stays as it is
   */
  private record Cluster(int source, List<Integer> faces) {}

  private static final double SAME_PLACE = 1e-3;

  private final Topology topology;
  private final ClusterGraph old;
  private final BitSet stale;
  private final List<Cluster> clusters = new ArrayList<>();
  private final int[] newNumber;

  private GraphBuilder(Topology topology, ClusterGraph old, BitSet stale) {
    this.topology = topology;
    this.old = old;
    this.stale = stale;
    newNumber = new int[old.nodes().size()];
  }

  /** Needs sound faces and a graph with sound tables. Streaming sets are left as they are. */
  static Result rebuild(Part part, ClusterGraph old, BitSet stale) {
    GraphBuilder builder = new GraphBuilder(part.topology(), old, stale);
    builder.regroup();
    Mesh mesh =
        part.mesh().withGeometry(builder.faces(), part.mesh().edges(), part.mesh().vertices());
    int[] kept = builder.newNumber.clone();
    stale.stream().filter(old::hasNode).forEach(cluster -> kept[cluster] = -1);
    return new Result(mesh, builder.graph(new Topology(mesh)), kept);
  }

  /** The first new cluster from an old one takes its place in the order; the others go last. */
  private void regroup() {
    int[] pieceOf = Clusters.pieces(topology, this::oldCluster);
    int pieceCount = Arrays.stream(pieceOf).max().orElse(-1) + 1;
    Buckets pieces = Buckets.of(pieceOf, pieceCount);
    Map<Integer, List<Integer>> heirs = new HashMap<>();
    List<Cluster> added = new ArrayList<>();
    for (int piece = 0; piece < pieceCount; piece++) {
      int[] faces = pieces.get(piece);
      int source = oldCluster(faces[0]);
      if (source < 0 || stale.get(source)) {
        for (List<Integer> group : Clusters.divide(topology, faces)) {
          if (source < 0 || heirs.putIfAbsent(source, group) != null) {
            added.add(new Cluster(-1, group));
          }
        }
      }
    }
    for (int node = 0; node < newNumber.length; node++) {
      boolean gone = stale.get(node) && !heirs.containsKey(node);
      newNumber[node] = gone ? -1 : clusters.size();
      if (!gone) {
        clusters.add(new Cluster(node, heirs.getOrDefault(node, List.of())));
      }
    }
    clusters.addAll(added);
    if (clusters.size() > Short.MAX_VALUE) {
      throw new NavsmithException(
          "The mesh needs "
              + Numbers.count(clusters.size(), "cluster")
              + ", but a Havok navmesh holds 32,767. Split it with --tiles MainField, or leave out small islands.");
    }
  }

  private int oldCluster(int face) {
    int cluster = topology.face(face).cluster();
    return old.hasNode(cluster) ? cluster : -1;
  }

  private List<Face> faces() {
    int[] numbers = new int[topology.faceCount()];
    Arrays.setAll(numbers, face -> oldCluster(face) < 0 ? -1 : newNumber[oldCluster(face)]);
    for (int number = 0; number < clusters.size(); number++) {
      for (int face : clusters.get(number).faces) {
        numbers[face] = number;
      }
    }
    return IntStream.range(0, numbers.length)
        .mapToObj(face -> topology.face(face).inCluster(numbers[face]))
        .toList();
  }

  private Vec4 position(Cluster cluster) {
    List<Vec3> centres = cluster.faces.stream().map(topology::centre).toList();
    if (cluster.source >= 0) {
      Vec4 known = old.positions().get(cluster.source);
      if (centres.isEmpty()
          || centres.stream().anyMatch(centre -> centre.distanceTo(known.toVec3()) <= SAME_PLACE)) {
        return known;
      }
    }
    Vec3 mean = centres.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / centres.size());
    return Vec4.of(Collections.min(centres, Comparator.comparingDouble(mean::distanceTo)), 1);
  }

  private ClusterGraph graph(Topology regrouped) {
    List<Vec4> positions = clusters.stream().map(this::position).toList();
    List<Map<Integer, Float>> costs = costs(regrouped, positions);
    List<Node> nodes = new ArrayList<>();
    List<Arc> arcs = new ArrayList<>();
    IntList arcSources = new IntList();
    for (int number = 0; number < clusters.size(); number++) {
      int first = arcs.size();
      Map<Integer, Float> missing = costs.get(number);
      for (int arc : oldArcs(clusters.get(number))) {
        Optional<Arc> carried = carried(number, old.edges().get(arc), missing);
        carried.ifPresent(arcs::add);
        carried.ifPresent(same -> arcSources.add(arc));
      }
      missing.forEach(
          (target, cost) -> {
            arcs.add(new Arc(cost, 0, target));
            arcSources.add(-1);
          });
      nodes.add(new Node(first, arcs.size() - first));
    }
    return new ClusterGraph(
        positions,
        nodes,
        arcs,
        old.nodeData().select(clusters.stream().mapToInt(Cluster::source).toArray()),
        old.edgeData().select(arcSources.toArray()),
        old.streamingSets());
  }

  /**
   * Returns, for each cluster, the costs to those that it touches, where either of the two is new.
   */
  private List<Map<Integer, Float>> costs(Topology regrouped, List<Vec4> positions) {
    Walks walks = new Walks(regrouped, positions);
    List<Map<Integer, Float>> costs = new ArrayList<>();
    clusters.forEach(cluster -> costs.add(new TreeMap<>()));
    for (int edge : Clusters.edgesBetween(regrouped)) {
      Pair pair = Clusters.at(regrouped, edge);
      if (isNew(pair.from()) || isNew(pair.to())) {
        double cost = walks.toEdge(edge) + walks.toEdge(regrouped.edge(edge).oppositeEdge());
        costs.get(pair.from()).merge(pair.to(), Half.nearest(cost), Math::min);
      }
    }
    return costs;
  }

  private int[] oldArcs(Cluster cluster) {
    Node node = cluster.source < 0 ? new Node(0, 0) : old.nodes().get(cluster.source);
    return IntStream.range(node.firstEdge(), node.firstEdge() + node.edgeCount()).toArray();
  }

  /**
   * Returns an old edge as it is in the new graph, if it is there, and takes it from the missing.
   */
  private Optional<Arc> carried(int from, Arc arc, Map<Integer, Float> missing) {
    int target = newNumber[arc.target()];
    if (target < 0) {
      return Optional.empty();
    }
    boolean asItWas = arc.isUserEdge() || (!isNew(from) && !isNew(target));
    Optional<Float> cost = Optional.ofNullable(missing.remove(target));
    return (asItWas ? Optional.of(arc.cost()) : cost)
        .map(value -> new Arc(value, arc.flags(), target));
  }

  private boolean isNew(int cluster) {
    return !clusters.get(cluster).faces.isEmpty();
  }
}
