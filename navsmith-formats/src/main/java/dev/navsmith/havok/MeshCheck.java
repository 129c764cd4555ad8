package dev.navsmith.havok;

import dev.navsmith.format.Findings;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.util.Numbers;
import java.util.List;
import java.util.Optional;

/** Checks each mesh by itself, and hands on to the checks of graphs and seams. */
final class MeshCheck {
  private MeshCheck() {}

  static void run(Atlas atlas, Findings findings, Job job) {
    job.map(
        "Checking",
        atlas.partsByFile(),
        parts -> {
          parts.forEach(part -> check(atlas, part, Report.into(findings, part)));
          return parts;
        });
  }

  private static void check(Atlas atlas, Part part, Report report) {
    names(part, report);
    atlas
        .twin(part)
        .ifPresent(
            twin ->
                report.add(
                    Rules.DUPLICATE_TILE,
                    "",
                    null,
                    "It is the same tile as " + twin.file().name() + "."));
    faces(part.topology(), report);
    data("faceData", part.mesh().faceData(), part.mesh().faces().size(), "face", part, report);
    data("edgeData", part.mesh().edgeData(), part.mesh().edges().size(), "edge", part, report);
    if (part.isMendable()) {
      opposites(part.topology(), report);
      bounds(part, report);
      tree(part, report);
      GraphCheck.run(part, report);
      SeamCheck.ownSide(part, report);
      atlas.seams(part).stream()
          .filter(Seam::isMendable)
          .forEach(seam -> SeamCheck.run(seam, report));
    }
  }

  private static void names(Part part, Report report) {
    if (MeshName.parse(part.name()).isEmpty()) {
      report.add(Rules.VARIANT_NAME, "", null, "The mesh's name does not give its origin.");
    }
    FieldTile.named(part.file().name())
        .filter(named -> part.idPrefix().isEmpty() && !part.tile().equals(Optional.of(named)))
        .ifPresent(
            named ->
                report.add(
                    Rules.TILE_NAME,
                    "",
                    null,
                    "Tile "
                        + named
                        + " starts at "
                        + named.origin()
                        + ", but this mesh at "
                        + part.origin()
                        + "."));
    part.mesh().streamingSets().stream()
        .filter(set -> part.tile().isPresent() && set.thisUid() != part.uid())
        .findFirst()
        .ifPresent(
            set ->
                report.add(
                    Rules.TILE_NAME,
                    "",
                    null,
                    "Its origin is that of tile "
                        + FieldTile.nameOf(part.uid())
                        + ", but its streaming sets are those of "
                        + FieldTile.nameOf(set.thisUid())
                        + "."));
  }

  private static void faces(Topology topology, Report report) {
    topology
        .faults()
        .forEach((face, fault) -> report.add(Rules.EDGE_LOOP, "face " + face, null, fault));
    for (int face : topology.soundFaces().toArray()) {
      double[] ring = topology.ring(face, Vec3.ZERO);
      if (!Shapes.isNearlyConvex(ring)) {
        String problem = Shapes.isClockwise(ring) ? "It runs clockwise." : "It is concave.";
        report.add(Rules.FACE_SHAPE, "face " + face, topology.centre(face), problem);
      }
    }
  }

  private static void data(
      String table, Words data, int count, String item, Part part, Report report) {
    if (!data.fits(count)) {
      report.add(
          part.isMendable() ? Rules.PLAIN_DATA_SIZE : Rules.DATA_SIZE,
          table,
          null,
          "It has "
              + Numbers.count(data.words().size(), "word")
              + " for "
              + Numbers.count(count, item)
              + " at a striding of "
              + data.striding()
              + ".");
    }
  }

  private static void opposites(Topology topology, Report report) {
    for (int number : topology.brokenLinks()) {
      Edge edge = topology.edge(number);
      report.add(
          Rules.OPPOSITE_EDGE,
          "face " + topology.faceOf(number) + " edge " + number,
          topology.span(number).middle(),
          "It names edge "
              + edge.oppositeEdge()
              + " of face "
              + edge.oppositeFace()
              + ", which is missing, does not point back or lies elsewhere.");
    }
  }

  static void bounds(Part part, Report report) {
    if (!part.mesh().aabb().holds(part.topology().bounds())) {
      report.add(Rules.BOUNDS, "aabb", null, "The mesh's box does not hold all its faces.");
    }
  }

  static void tree(Part part, Report report) {
    Topology topology = part.topology();
    if (part.tree().isEmpty()) {
      if (topology.faceCount() > 0) {
        report.add(Rules.MISSING_TABLE, "", null, "The mesh has no query mediator.");
      }
      return;
    }
    Optional<List<Aabb>> boxes = part.tree().get().leafBoxes(topology.faceCount());
    if (boxes.isEmpty()) {
      report.add(Rules.TREE, "tree", null, "It does not have one leaf for each face.");
      return;
    }
    for (int face = 0; face < topology.faceCount(); face++) {
      if (!boxes.get().get(face).holds(topology.bounds(face))) {
        report.add(
            Rules.TREE,
            "face " + face,
            topology.centre(face),
            "It reaches outside the box of its leaf in the tree.");
      }
    }
  }
}
