package dev.navsmith.havok;

import dev.navsmith.havok.StreamingSet.GraphLink;
import dev.navsmith.havok.StreamingSet.MeshLink;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Carries a change of one part through to the streaming sets, its own and its neighbours'. */
final class Upkeep {
  /** Bounds the links that one link to an absent neighbour turns into when its cluster is split. */
  private static final int MOST_HEIRS = 64;

  private Upkeep() {}

  /** Takes over a changed mesh. Links from or to an edge that is gone go too. */
  static void replaceMesh(Atlas atlas, Part part, Surgery.Result result) {
    part.setMesh(result.mesh());
    part.changeMeshLinks((neighbour, link) -> renumbered(link, result));
    for (Seam seam : atlas.seams(part)) {
      List<MeshLink> back =
          seam.reversed().links().stream()
              .flatMap(link -> renumbered(link.mirror(), result))
              .map(MeshLink::mirror)
              .toList();
      seam.far().setMeshLinks(part.uid(), back);
    }
  }

  /**
   * Makes the stale clusters anew, and all of them if the graph is missing or broken. Their links
   * to neighbours that are open are dropped: {@link Seam#linkGraphs} must follow.
   */
  static void rebuildClusters(Atlas atlas, Part part, BitSet stale) {
    ClusterGraph old =
        part.graph()
            .filter(graph -> graph.fault().isEmpty())
            .orElseGet(() -> ClusterGraph.EMPTY.withSets(setsOf(part)));
    GraphBuilder.Result result = GraphBuilder.rebuild(part, old, stale);
    Map<Pair, Set<Integer>> heirs = heirs(part, result.mesh());
    IntUnaryOperator kept = node -> old.hasNode(node) ? result.kept()[node] : -1;
    part.setMesh(result.mesh());
    part.setGraph(result.graph());
    Set<List<Integer>> seen = new HashSet<>();
    part.changeGraphLinks(
        (neighbour, link) -> {
          if (kept.applyAsInt(link.node()) >= 0) {
            return Stream.of(link.between(kept.applyAsInt(link.node()), link.oppositeNode()));
          }
          boolean guess =
              atlas.seam(part, neighbour).isEmpty()
                  && seen.add(List.of(neighbour, link.node(), link.oppositeNode()));
          return heirs.getOrDefault(new Pair(neighbour, link.node()), Set.of()).stream()
              .limit(guess ? MOST_HEIRS : 0)
              .map(node -> link.between(node, link.oppositeNode()));
        });
    for (Seam seam : atlas.seams(part)) {
      List<GraphLink> back =
          seam.reversed().graphLinks().stream()
              .map(link -> link.between(link.node(), kept.applyAsInt(link.oppositeNode())))
              .filter(link -> link.oppositeNode() >= 0)
              .toList();
      seam.far().setGraphLinks(part.uid(), back);
    }
  }

  /** Makes the graph links of some seams agree with their mesh links. */
  static void linkGraphs(List<Seam> seams) {
    Function<Part, Walks> walks = Walks.cache();
    seams.forEach(seam -> seam.linkGraphs(walks));
  }

  /** A new graph has a set for each neighbour that the mesh has one for. */
  private static List<StreamingSet> setsOf(Part part) {
    return part.graph().isPresent()
        ? part.graphSets()
        : part.mesh().streamingSets().stream()
            .map(set -> StreamingSet.empty(set.thisUid(), set.oppositeUid()))
            .toList();
  }

  /**
   * Returns, for each neighbour's uid and old cluster, the new clusters that lead into that
   * neighbour. Without the neighbour's file, this is the best that is known of where graph links
   * belong.
   */
  private static Map<Pair, Set<Integer>> heirs(Part part, Mesh regrouped) {
    Map<Pair, Set<Integer>> heirs = new HashMap<>();
    for (StreamingSet set : part.mesh().streamingSets()) {
      for (MeshLink link : set.meshConnections()) {
        if (part.topology().isOpening(link.face(), link.edge())) {
          Pair key = new Pair(set.oppositeUid(), part.topology().face(link.face()).cluster());
          heirs
              .computeIfAbsent(key, first -> new TreeSet<>())
              .add(regrouped.faces().get(link.face()).cluster());
        }
      }
    }
    return heirs;
  }

  private static Stream<MeshLink> renumbered(MeshLink link, Surgery.Result result) {
    int face = Surgery.renumber(result.faces(), link.face());
    int edge = Surgery.renumber(result.edges(), link.edge());
    return face < 0 || edge < 0
        ? Stream.empty()
        : Stream.of(new MeshLink(face, edge, link.oppositeFace(), link.oppositeEdge()));
  }
}
