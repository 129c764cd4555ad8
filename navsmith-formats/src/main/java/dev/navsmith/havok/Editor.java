package dev.navsmith.havok;

import dev.navsmith.format.Edit;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.Selected;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.havok.StreamingSet.MeshLink;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies an {@link Edit} to the selected faces, and mends what depends on them. */
final class Editor {
  private static final double BORDER_SLACK = 0.01;

  private final Atlas atlas;
  private final Job job;
  private final Map<Part, BitSet> chosen = new LinkedHashMap<>();

  private Editor(Atlas atlas, Selected selected, Job job) {
    this.atlas = atlas;
    this.job = job;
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

  static void run(GameFormat<?> format, Atlas atlas, Selected selected, Edit edit, Job job) {
    IntUnaryOperator material = materialChange(format, edit);
    Editor editor = new Editor(atlas, selected, job);
    editor.chosen.forEach((part, faces) -> changeMaterials(part, faces, material));
    if (edit.deletes()) {
      editor.reshape(editor::delete);
      editor.finishSeams();
    } else {
      edit.movement().ifPresent(editor::move);
    }
  }

  /** Returns what becomes of a material. A face has only one, so a tag replaces the one before. */
  private static IntUnaryOperator materialChange(GameFormat<?> format, Edit edit) {
    ToIntFunction<String> ofTag =
        tag -> Materials.ofTag(tag).orElseThrow(() -> Edit.refusal(format, "the tag " + tag));
    int[] removed = edit.removedTags().stream().mapToInt(ofTag).toArray();
    OptionalInt set = Materials.ofSetting(edit.settings());
    int[] named =
        IntStream.concat(edit.addedTags().stream().mapToInt(ofTag), set.stream()).toArray();
    OptionalInt added = Arrays.stream(named).max();
    if (!Arrays.stream(named)
        .allMatch(material -> Materials.implies(added.orElseThrow(), material))) {
      throw Edit.refusal(format, "two materials on one face");
    }
    return old -> {
      int left = old;
      for (int material : removed) {
        left = Materials.without(left, material);
      }
      boolean hasIt =
          added.isEmpty() || (set.isEmpty() && Materials.implies(left, added.getAsInt()));
      return hasIt ? left : added.getAsInt();
    };
  }

  private static void changeMaterials(Part part, BitSet faces, IntUnaryOperator change) {
    Mesh mesh = part.mesh();
    if (faces.stream()
        .map(face -> Materials.of(mesh, face))
        .allMatch(old -> change.applyAsInt(old) == old)) {
      return;
    }
    refuseIf(!mesh.faceData().fits(mesh.faces().size()), part);
    Words data =
        mesh.faceData().striding() == 0 ? Words.filled(mesh.faces().size(), 0) : mesh.faceData();
    List<Integer> words = new ArrayList<>(data.words());
    for (int face : faces.stream().toArray()) {
      int at = face * data.striding();
      words.set(at, Materials.inWord(words.get(at), change.applyAsInt(Materials.of(mesh, face))));
    }
    part.setMesh(mesh.withData(new Words(data.striding(), words), mesh.edgeData()));
  }

  /** Changes the geometry of each part. The change returns the clusters that it leaves stale. */
  private void reshape(BiFunction<Part, BitSet, BitSet> change) {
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

  private List<Seam> seams() {
    return atlas.seams().stream()
        .filter(seam -> chosen.containsKey(seam.near()) || chosen.containsKey(seam.far()))
        .filter(Seam::isMendable)
        .toList();
  }

  private void finishSeams() {
    Upkeep.linkGraphs(seams());
    atlas.noteAbsentNeighbours(job);
  }

  private BitSet delete(Part part, BitSet faces) {
    BitSet stale = clustersOf(part, faces.stream());
    Upkeep.replaceMesh(atlas, part, Surgery.delete(part, faces));
    return stale;
  }

  /**
   * Moved faces are parted from those that stay, but linked to another tile's where they then meet.
   */
  private void move(Vec3 by) {
    Map<Part, Long> before = new LinkedHashMap<>();
    chosen.keySet().forEach(part -> before.put(part, passages(part)));
    reshape((part, faces) -> moveFaces(part, faces, by));
    for (Seam seam : seams()) {
      List<MeshLink> met =
          new Border(seam)
              .links().stream()
                  .filter(
                      link ->
                          isChosen(seam.near(), link.face())
                              != isChosen(seam.far(), link.oppositeFace()))
                  .toList();
      if (!met.isEmpty()) {
        seam.setLinks(Stream.concat(seam.fittingLinks().stream(), met.stream()).toList());
      }
    }
    finishSeams();
    before.forEach(
        (part, count) -> {
          if (passages(part) < count) {
            job.note(
                part.file().label()
                    + ": the moved faces are parted from those that stay, at "
                    + Numbers.count(count - passages(part), "edge")
                    + ".");
          }
        });
  }

  private static long passages(Part part) {
    Topology topology = part.topology();
    return topology.sides().filter(edge -> topology.across(edge) >= 0).count() / 2
        + part.mesh().streamingSets().stream().mapToLong(set -> set.meshConnections().size()).sum();
  }

  private BitSet moveFaces(Part part, BitSet faces, Vec3 by) {
    Topology topology = part.topology();
    requireRoom(part, topology.boundsOf(faces.stream().flatMap(topology::edgesOf)), by);
    BitSet whole = clustersOf(part, faces.stream());
    BitSet stale =
        clustersOf(part, IntStream.range(0, topology.faceCount()).filter(face -> !faces.get(face)));
    stale.and(whole);
    whole.andNot(stale);
    stale.or(
        clustersOf(
            part, faces.stream().filter(face -> !topology.neighbours(face).allMatch(faces::get))));
    stale.or(clustersOf(part, cutSeams(part)));
    part.setMesh(Surgery.move(part, faces, by));
    part.graph().ifPresent(graph -> part.setGraph(graph.withNodesMoved(whole, by)));
    return stale;
  }

  /** Drops the links from moved faces to faces that stay, and returns the former. */
  private IntStream cutSeams(Part part) {
    BiPredicate<Integer, MeshLink> goes =
        (neighbour, link) ->
            isChosen(part, link.face())
                && atlas
                    .seam(part, neighbour)
                    .filter(seam -> isChosen(seam.far(), link.oppositeFace()))
                    .isEmpty();
    IntStream.Builder faces = IntStream.builder();
    part.changeMeshLinks(
        (neighbour, link) -> {
          if (!goes.test(neighbour, link)) {
            return Stream.of(link);
          }
          faces.add(link.face());
          return Stream.empty();
        });
    for (Seam seam : atlas.seams(part)) {
      seam.far()
          .setMeshLinks(
              part.uid(),
              seam.reversed().links().stream()
                  .filter(link -> !goes.test(seam.far().uid(), link.mirror()))
                  .toList());
    }
    return faces.build();
  }

  private static void requireRoom(Part part, Box bounds, Vec3 by) {
    Box moved = new Box(bounds.min().plus(by), bounds.max().plus(by));
    if (!(Math.max(moved.min().length(), moved.max().length()) <= Topology.REACH / 2)) {
      throw new UsageException("The move would take faces over 500 km from their origin.");
    }
    if (part.tile().isPresent()
        && (leaves(moved.min().x(), moved.max().x(), by.x())
            || leaves(moved.min().z(), moved.max().z(), by.z()))) {
      throw new UsageException(
          part.file().label()
              + ": the move would take faces out of tile "
              + part.tile().get()
              + ". To move ground across borders, build the tiles anew: convert with --tiles MainField and --move.");
    }
  }

  private static boolean leaves(double min, double max, double by) {
    return (by < 0 && min < -BORDER_SLACK) || (by > 0 && max > FieldTile.SIZE + BORDER_SLACK);
  }

  private boolean isChosen(Part part, int face) {
    BitSet faces = chosen.get(part);
    return faces != null && face >= 0 && faces.get(face);
  }

  private static BitSet clustersOf(Part part, IntStream faces) {
    BitSet clusters = new BitSet();
    faces
        .map(face -> part.mesh().faces().get(face).cluster())
        .filter(cluster -> cluster >= 0)
        .forEach(clusters::set);
    return clusters;
  }

  private static void refuseIf(boolean broken, Part part) {
    if (broken) {
      throw new NavsmithException(
              "has errors that stand in the way of this edit. Run check and repair on it first.")
          .in(part.file().label());
    }
  }
}
