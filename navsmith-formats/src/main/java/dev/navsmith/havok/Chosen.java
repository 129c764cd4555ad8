package dev.navsmith.havok;

import dev.navsmith.format.Selected;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The faces that an edit is about, and the upkeep that any change of their geometry needs. */
final class Chosen {
  private final Atlas atlas;
  private final Map<Part, BitSet> chosen = new LinkedHashMap<>();

  Chosen(Atlas atlas, Selected selected) {
    this.atlas = atlas;

    for (Part part : atlas.parts()) {
      BitSet faces = new BitSet();
      if (selected.touches(part.file())) {
        IntStream.range(0, part.mesh().faces().size())
            .filter(face -> selected.has(part.file(), part.idPrefix() + face))
            .forEach(faces::set);
      }
      if (!faces.isEmpty()) {
        chosen.put(part, faces);
      }
    }
  }

  /** Visits each part that has chosen faces. */
  void forEach(BiConsumer<Part, BitSet> visitor) {
    chosen.forEach(visitor);
  }

  /** Changes the geometry of each part. The change returns the clusters that it leaves stale. */
  void reshape(BiFunction<Part, BitSet, BitSet> change) {
    chosen.forEach(
        (part, faces) -> {
          Mesh mesh = part.mesh();
          refuseIf(
              !part.isMendable()
                  || !mesh.faceData().fits(mesh.faces().size())
                  || !mesh.edgeData().fits(mesh.edges().size())
                  || (part.graph().isPresent() && !part.hasSoundGraph()),
              part);
          BitSet stale = change.apply(part, faces);
          if (part.graph().isPresent()) {
            Upkeep.rebuildClusters(atlas, part, stale);
          }
          part.setMesh(part.mesh().around(part.topology().bounds()));
          part.tree().ifPresent(old -> part.setTree(TreeBuilder.build(part.topology())));
        });
  }

  List<Seam> seams() {
    return atlas.seams().stream()
        .filter(seam -> chosen.containsKey(seam.near()) || chosen.containsKey(seam.far()))
        .filter(Seam::isMendable)
        .toList();
  }

  void finishSeams(Job job) {
    Upkeep.linkGraphs(seams());
    atlas.noteAbsentNeighbours(job);
  }

  boolean has(Part part, int face) {
    BitSet faces = chosen.get(part);
    return faces != null && face >= 0 && faces.get(face);
  }

  static BitSet clustersOf(Part part, IntStream faces) {
    BitSet clusters = new BitSet();
    faces
        .map(face -> part.mesh().faces().get(face).cluster())
        .filter(cluster -> cluster >= 0)
        .forEach(clusters::set);
    return clusters;
  }

  static void refuseIf(boolean broken, Part part) {
    if (broken) {
      throw new NavsmithException(
              "has errors that stand in the way of this edit. Run check and repair on it first.")
          .in(part.file().label());
    }
  }
}
