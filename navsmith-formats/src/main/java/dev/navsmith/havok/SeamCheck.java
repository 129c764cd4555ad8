package dev.navsmith.havok;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.havok.StreamingSet.GraphLink;
import dev.navsmith.havok.StreamingSet.MeshLink;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Checks the streaming links of a tile, whose faces must be sound. */
final class SeamCheck {
  private SeamCheck() {}

  /** Checks what can be told without the neighbours. */
  static void ownSide(Part part, Report report) {
    for (StreamingSet set : part.mesh().streamingSets()) {
      for (MeshLink link : set.meshConnections()) {
        if (!part.topology().isOpening(link.face(), link.edge())) {
          report.add(
              Rules.STALE_SEAM,
              where(link),
              null,
              "A link to "
                  + FieldTile.nameOf(set.oppositeUid())
                  + " starts here, but this is no open edge of that face.");
        }
      }
    }
    ClusterGraph graph = part.graph().orElse(ClusterGraph.EMPTY);
    for (StreamingSet set : graph.streamingSets()) {
      for (GraphLink link : set.graphConnections()) {
        if (!graph.hasNode(link.node())) {
          report.add(
              Rules.STALE_SEAM,
              "cluster " + link.node(),
              null,
              "A link to "
                  + FieldTile.nameOf(set.oppositeUid())
                  + " starts here, but there is no such cluster.");
        }
      }
    }
  }

  /** Holds the near tile's links against the far tile. */
  static void run(Seam seam, Report report) {
    String neighbour = seam.far().file().name();
    Topology topology = seam.near().topology();
    List<MeshLink> links = seam.links();
    Set<MeshLink> back = new HashSet<>(seam.reversed().links());
    for (MeshLink link : links) {
      String target =
          "Its link to face "
              + link.oppositeFace()
              + " edge "
              + link.oppositeEdge()
              + " of "
              + neighbour;
      if (!topology.isOpening(link.face(), link.edge())) {
        continue;
      }
      Vec3 position = topology.span(link.edge()).middle();
      if (!seam.fits(link)) {
        report.add(
            Rules.STALE_SEAM, where(link), position, target + " leads to no open edge beside it.");
      } else if (!back.contains(link.mirror())) {
        report.add(
            Rules.UNMIRRORED_SEAM, where(link), position, target + " is not in that file too.");
      }
    }
    if (links.isEmpty() && back.isEmpty() && seam.near().uid() < seam.far().uid()) {
      new Border(seam)
          .links().stream()
              .findFirst()
              .ifPresent(
                  link ->
                      report.add(
                          Rules.UNLINKED_SEAM,
                          where(link),
                          topology.span(link.edge()).middle(),
                          "The tile meets " + neighbour + " here, but has no link to it at all."));
    }
    graphs(seam, report);
  }

  /** Holds the near tile's graph links against the mesh links. */
  static void graphs(Seam seam, Report report) {
    if (!seam.hasSoundGraphs()) {
      return;
    }
    String neighbour = seam.far().file().name();
    Set<Pair> joined =
        seam.fittingLinks().stream()
            .map(seam::clusters)
            .collect(Collectors.toCollection(TreeSet::new));
    Set<Pair> listed =
        seam.graphLinks().stream()
            .map(GraphLink::nodes)
            .collect(Collectors.toCollection(TreeSet::new));
    ClusterGraph far = seam.far().graph().orElse(ClusterGraph.EMPTY);
    for (Pair pair : listed) {
      String target = "It has a link to cluster " + pair.to() + " of " + neighbour;
      if (!far.hasNode(pair.to())) {
        report.add(
            Rules.STALE_SEAM,
            "cluster " + pair.from(),
            null,
            target + ", but there is no such cluster.");
      } else if (!joined.contains(pair)) {
        report.add(
            Rules.SEAM_GRAPH,
            "cluster " + pair.from(),
            null,
            target + ", but their faces are not linked.");
      }
    }
    for (Pair pair : joined) {
      if (!listed.contains(pair)) {
        report.add(
            Rules.SEAM_GRAPH,
            "cluster " + pair.from(),
            null,
            "Its faces lead into cluster "
                + pair.to()
                + " of "
                + neighbour
                + ", but the graph does not.");
      }
    }
  }

  private static String where(MeshLink link) {
    return "face " + link.face() + " edge " + link.edge();
  }
}
