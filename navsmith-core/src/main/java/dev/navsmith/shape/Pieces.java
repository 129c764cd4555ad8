package dev.navsmith.shape;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patches;
import dev.navsmith.mesh.Spot;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Adds pieces of a mesh's polygons to a builder, with their patches, tags and ids, and its links.
 */
final class Pieces {
  private final NavMesh source;
  private final MeshBuilder out;
  private final IntList owners = new IntList();

  Pieces(NavMesh source, MeshBuilder out) {
    this.source = source;
    this.out = out;
  }

  void add(int polygon, int[] vertices) {
    owners.add(polygon);
    out.patch(Patches.of(source, polygon))
        .tags(source.tags(polygon))
        .polygon(source.number(polygon), vertices);
  }

  /** Adds links, once all pieces are there. One that ends on a polygon not kept moves next door. */
  void addLinks(List<Link> links, IntPredicate kept) {
    if (links.isEmpty()) {
      return;
    }
    NavMesh made = out.build();
    Buckets pieces = Buckets.of(owners.toArray(), source.polygonCount());
    for (Link link : links) {
      Optional<Spot> from =
          nearest(made, pieces, Passage.keptFrom(source, link.from(), kept), link.start());
      Optional<Spot> to =
          nearest(made, pieces, Passage.keptFrom(source, link.to(), kept), link.end());
      if (from.isPresent() && to.isPresent()) {
        out.link(
            new Link(
                from.get().polygon(),
                to.get().polygon(),
                link.start(),
                link.end(),
                link.kind(),
                link.tags()));
      }
    }
  }

  /** Returns the spot that is nearest in plan to a point, on the pieces of some polygons. */
  static Optional<Spot> nearest(NavMesh made, Buckets pieces, List<Integer> polygons, Vec3 point) {
    Vec3 plan = made.frame().toPlan(point);
    return polygons.stream()
        .flatMapToInt(polygon -> Arrays.stream(pieces.get(polygon)))
        .mapToObj(piece -> made.index().closest(piece, plan.x(), plan.y()))
        .min(
            Comparator.comparingDouble(
                spot -> Plane.distance(made.frame().toPlan(spot.point()), plan)));
  }
}
