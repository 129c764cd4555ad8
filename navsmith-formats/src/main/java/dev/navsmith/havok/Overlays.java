package dev.navsmith.havok;

import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.havok.StreamingSet.GraphLink;
import java.util.List;
import java.util.Optional;

/** Draws the clusters, their graph, and the edges that lead into other tiles. */
final class Overlays {
  private Overlays() {}

  static List<Overlay> of(Atlas atlas) {
    Overlay.Builder nodes = new Overlay.Builder("clusters", Overlay.Shape.POINTS);
    Overlay.Builder arcs = new Overlay.Builder("cluster-graph", Overlay.Shape.LINES);
    Overlay.Builder seams = new Overlay.Builder("seams", Overlay.Shape.LINES);
    for (Part part : atlas.parts()) {
      ClusterGraph graph =
          part.graph().filter(own -> own.fault().isEmpty()).orElse(ClusterGraph.EMPTY);
      graph.positions().forEach(position -> nodes.add(position.toVec3().plus(part.origin())));
      for (Pair pair : graph.arcsByNodes().keySet()) {
        addLine(arcs, part, pair.from(), part, pair.to());
      }
      for (Seam seam : atlas.seams(part)) {
        for (GraphLink link : seam.graphLinks()) {
          addLine(arcs, part, link.node(), seam.far(), link.oppositeNode());
        }
      }
      part.mesh().streamingSets().stream()
          .flatMap(set -> set.meshConnections().stream())
          .filter(link -> part.topology().isOpening(link.face(), link.edge()))
          .map(link -> part.topology().span(link.edge()).plus(part.origin()))
          .forEach(span -> seams.add(span.a(), span.b()));
    }
    return List.of(nodes.build(), arcs.build(), seams.build());
  }

  private static void addLine(
      Overlay.Builder lines, Part part, int node, Part other, int otherNode) {
    position(part, node)
        .ifPresent(from -> position(other, otherNode).ifPresent(to -> lines.add(from, to)));
  }

  private static Optional<Vec3> position(Part part, int node) {
    return part.graph()
        .filter(graph -> node >= 0 && node < graph.positions().size())
        .map(graph -> graph.positions().get(node).toVec3().plus(part.origin()));
  }
}
