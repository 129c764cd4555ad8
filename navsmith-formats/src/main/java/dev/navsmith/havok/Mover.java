package dev.navsmith.havok;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.havok.StreamingSet.MeshLink;
import dev.navsmith.job.Job;
import dev.navsmith.job.UsageException;
import dev.navsmith.util.Numbers;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Moves the chosen faces. */
final class Mover {
  private static final double BORDER_SLACK = 0.01;

  private final Atlas atlas;
  private final Chosen chosen;

  Mover(Atlas atlas, Chosen chosen) {
    this.atlas = atlas;
    this.chosen = chosen;
  }

  /**
   * Moved faces are parted from those that stay, but linked to another tile's where they then meet.
   */
  void move(Vec3 by, Job job) {
    Map<Part, Long> before = new LinkedHashMap<>();
    chosen.forEach((part, faces) -> before.put(part, passages(part)));
    chosen.reshape((part, faces) -> moveFaces(part, faces, by));
    for (Seam seam : chosen.seams()) {
      List<MeshLink> met =
          new Border(seam)
              .links().stream()
                  .filter(
                      link ->
                          chosen.has(seam.near(), link.face())
                              != chosen.has(seam.far(), link.oppositeFace()))
                  .toList();
      if (!met.isEmpty()) {
        seam.setLinks(Stream.concat(seam.fittingLinks().stream(), met.stream()).toList());
      }
    }
    chosen.finishSeams(job);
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
    BitSet whole = Chosen.clustersOf(part, faces.stream());
    BitSet stale =
        Chosen.clustersOf(
            part, IntStream.range(0, topology.faceCount()).filter(face -> !faces.get(face)));
    stale.and(whole);
    whole.andNot(stale);
    stale.or(
        Chosen.clustersOf(
            part, faces.stream().filter(face -> !topology.neighbours(face).allMatch(faces::get))));
    stale.or(Chosen.clustersOf(part, cutSeams(part)));
    part.setMesh(Surgery.move(part, faces, by));
    part.graph().ifPresent(graph -> part.setGraph(graph.withNodesMoved(whole, by)));
    return stale;
  }

  /** Drops the links from moved faces to faces that stay, and returns the former. */
  private IntStream cutSeams(Part part) {
    BiPredicate<Integer, MeshLink> goes =
        (neighbour, link) ->
            chosen.has(part, link.face())
                && atlas
                    .seam(part, neighbour)
                    .filter(seam -> chosen.has(seam.far(), link.oppositeFace()))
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
}
