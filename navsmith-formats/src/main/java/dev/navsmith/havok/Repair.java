package dev.navsmith.havok;

import dev.navsmith.format.Mend;
import dev.navsmith.format.Rule;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.havok.StreamingSet.MeshLink;
import dev.navsmith.job.Job;
import dev.navsmith.util.Numbers;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Mends what follows from the faces: data, opposite edges, box, tree, clusters, and then seams. */
final class Repair {
  private final Atlas atlas;
  private final Consumer<Mend> mends;

  private Repair(Atlas atlas, Consumer<Mend> mends) {
    this.atlas = atlas;
    this.mends = mends;
  }

  static void run(Atlas atlas, Job job, Consumer<Mend> mends) {
    Repair repair = new Repair(atlas, mends);
    List<Part> parts = atlas.parts().stream().filter(Part::isMendable).toList();
    for (Part part : parts) {
      repair.data(part);
      repair.opposites(part);
      repair.boxes(part);
      repair.clusters(part);
    }
    List<Seam> seams = atlas.seams().stream().filter(Seam::isMendable).toList();
    seams.forEach(repair::meshLinks);
    parts.forEach(repair::looseLinks);
    Function<Part, Walks> walks = Walks.cache();
    seams.forEach(seam -> repair.graphLinks(seam, walks));
    atlas.noteAbsentNeighbours(job);
  }

  /** A face that was added gets plain ground, with the upper bits of the file's first face. */
  private void data(Part part) {
    Mesh mesh = part.mesh();
    int faces = mesh.faces().size();
    int edges = mesh.edges().size();
    if (!mesh.faceData().fits(faces) || !mesh.edgeData().fits(edges)) {
      int ground =
          Materials.inWord(mesh.faceData().of(0).stream().findFirst().orElse(0), Materials.GROUND);
      part.setMesh(
          mesh.withData(mesh.faceData().resized(faces, ground), mesh.edgeData().resized(edges, 0)));
      say(
          part,
          Rules.PLAIN_DATA_SIZE,
          "Fitted the data to "
              + Numbers.count(faces, "face")
              + " and "
              + Numbers.count(edges, "edge")
              + ".");
    }
  }

  private void opposites(Part part) {
    int broken = part.topology().brokenLinks().length;
    if (broken > 0) {
      part.setMesh(Surgery.relink(part));
      say(
          part,
          Rules.OPPOSITE_EDGE,
          "Linked "
              + Numbers.count(broken, "edge")
              + " anew by their vertices, or made them walls.");
    }
  }

  private void boxes(Part part) {
    for (Rule rule : Report.broken(report -> MeshCheck.bounds(part, report))) {
      part.setMesh(part.mesh().around(part.topology().bounds()));
      say(part, rule, "Fitted the mesh's box to its faces.");
    }
    for (Rule rule : Report.broken(report -> MeshCheck.tree(part, report))) {
      Topology topology = part.topology();
      part.setTree(
          part.tree()
              .filter(tree -> tree.leafBoxes(topology.faceCount()).isPresent())
              .map(tree -> TreeBuilder.refit(topology, tree))
              .orElseGet(() -> TreeBuilder.build(topology)));
      say(part, rule, "Fitted the tree to the faces.");
    }
  }

  private void clusters(Part part) {
    BitSet stale = new BitSet();
    Set<Rule> rules = Report.broken(report -> stale.or(GraphCheck.run(part, report)));
    if (!rules.isEmpty()) {
      Upkeep.rebuildClusters(atlas, part, stale);
      String clusters = Numbers.count(part.graph().orElseThrow().nodes().size(), "cluster");
      rules.forEach(
          rule ->
              say(
                  part,
                  rule,
                  "Made clusters and their graph anew. There are now " + clusters + "."));
    }
  }

  /**
   * Links that fit are kept and mirrored. Only a seam that is stale or bare is linked by geometry.
   */
  private void meshLinks(Seam seam) {
    List<MeshLink> near = seam.links();
    List<MeshLink> far = seam.reversed().links().stream().map(MeshLink::mirror).toList();
    Set<MeshLink> fitting = seam.fittingLinks();
    boolean stale = !fitting.containsAll(near) || !fitting.containsAll(far);
    boolean mirrored = new HashSet<>(near).equals(new HashSet<>(far));
    if (!stale && mirrored && !fitting.isEmpty()) {
      return;
    }
    if (stale) {
      // Among stale links, one that only a single tile lists may fit by chance.
      Set<MeshLink> agreed = new HashSet<>(near);
      agreed.retainAll(new HashSet<>(far));
      fitting.removeIf(link -> !agreed.contains(link) && !seam.joinsWholeEdges(link));
    }
    seam.setLinks(fitting);
    if (stale || fitting.isEmpty()) {
      linkByGeometry(seam);
    }
    Rule rule = stale ? Rules.STALE_SEAM : mirrored ? Rules.UNLINKED_SEAM : Rules.UNMIRRORED_SEAM;
    String count = Numbers.count(seam.links().size(), "edge");
    if (!seam.links().equals(near)) {
      say(
          seam.near(),
          rule,
          "Linked it with " + seam.far().file().name() + " anew, at " + count + ".");
    }
    if (!seam.reversed().links().stream().map(MeshLink::mirror).toList().equals(far)) {
      say(
          seam.far(),
          rule,
          "Linked it with " + seam.near().file().name() + " anew, at " + count + ".");
    }
  }

  private void linkByGeometry(Seam seam) {
    for (Seam side : List.of(seam, seam.reversed())) {
      Map<Integer, List<Vec3>> cuts = mayRenumber(side.near()) ? new Border(side).cuts() : Map.of();
      if (!cuts.isEmpty()) {
        Upkeep.replaceMesh(atlas, side.near(), Surgery.cut(side.near(), cuts));
      }
    }
    Set<MeshLink> links = seam.fittingLinks();
    links.addAll(new Border(seam).links());
    seam.setLinks(links);
  }

  /** Cutting an edge renumbers the others, which would leave a neighbour that is not open stale. */
  private boolean mayRenumber(Part part) {
    return part.mesh().streamingSets().stream()
        .allMatch(
            set ->
                set.meshConnections().isEmpty() || atlas.seam(part, set.oppositeUid()).isPresent());
  }

  private void graphLinks(Seam seam, Function<Part, Walks> walks) {
    Map<Seam, Set<Rule>> broken = new LinkedHashMap<>();
    for (Seam side : List.of(seam, seam.reversed())) {
      broken.put(side, Report.broken(report -> SeamCheck.graphs(side, report)));
    }
    if (broken.values().stream().anyMatch(rules -> !rules.isEmpty())) {
      seam.linkGraphs(walks);
    }
    broken.forEach(
        (side, rules) ->
            rules.forEach(
                rule ->
                    say(
                        side.near(),
                        rule,
                        "Linked its clusters with those of "
                            + side.far().file().name()
                            + " anew.")));
  }

  /**
   * Drops what is stale on a tile's own side. With no neighbour to go by, nothing takes its place.
   */
  private void looseLinks(Part part) {
    for (Rule rule : Report.broken(report -> SeamCheck.ownSide(part, report))) {
      ClusterGraph graph = part.graph().orElse(ClusterGraph.EMPTY);
      part.changeMeshLinks(
          (uid, link) ->
              Stream.of(link).filter(same -> part.topology().isOpening(link.face(), link.edge())));
      part.changeGraphLinks(
          (uid, link) -> Stream.of(link).filter(same -> graph.hasNode(link.node())));
      say(part, rule, "Dropped the links that start at no open edge or no cluster.");
    }
  }

  private void say(Part part, Rule rule, String message) {
    String mesh = part.where("");
    mends.accept(
        new Mend(
            part.file().label(),
            rule.code(),
            mesh.isEmpty() ? message : "In " + mesh + ": " + message));
  }
}
