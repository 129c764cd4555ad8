package dev.navsmith.silkroad;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.Patch;
import dev.navsmith.mesh.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds a world's objects to a mesh, joins them, and says where they stand on the terrain. */
final class ObjectLayer {
  /** The tag of an object's triangles. */
  static final String TAG = "object";

  private static final int STOPS = EdgeFlags.NO_EXIT | EdgeFlags.RAILING;

  private final MeshBuilder out;
  private final Map<String, Added> added = new HashMap<>();
  private final Map<RegionId, List<Added>> byRegion = new HashMap<>();

  /** An object whose triangles are the polygons from {@code first} on. */
  record Added(Solid solid, int first) {
    List<Fence> fences() {
      return solid.model().outline().stream()
          .filter(rim -> !rim.has(EdgeFlags.RAILING))
          .map(this::fence)
          .filter(fence -> fence.line().length() > 0)
          .toList();
    }

    private Fence fence(Model.Rim rim) {
      int edge = solid.edgeOf(rim.triangleA(), rim);
      return new Fence(
          solid.segment(rim.triangleA(), rim),
          first + rim.triangleA(),
          edge,
          edge >= 0 && !rim.has(EdgeFlags.NO_ENTRY),
          edge >= 0 && !rim.has(STOPS | EdgeFlags.GLOBAL));
    }

    /** Says whether a point of the terrain is under the object, and no railing lets one there. */
    boolean buries(Vec3 point) {
      return solid.isNear(new Box(point, point))
          && solid.model().outline().stream().noneMatch(rim -> rim.has(EdgeFlags.RAILING))
          && solid.any(triangle -> triangle.holds(point.x(), point.z()));
    }
  }

  ObjectLayer(MeshBuilder out) {
    this.out = out;
  }

  void addAll(Scene scene, Job job) {
    for (Scene.Item item : scene.items()) {
      scene
          .solid(item)
          .filter(solid -> !solid.model().isTrigger())
          .ifPresent(solid -> add(item, solid));
      job.require(Limit.TRIANGLES, out.polygonCount(), "The world");
    }
    scene.items().forEach(this::link);
    scene.models().noteMissing(asset -> true);
  }

  /** Returns what stands before a triangle's number in its id. */
  static String idPrefix(Placement object) {
    return object.identity() + ":";
  }

  /** Returns the objects that may reach into a region, whether its file lists them or not. */
  List<Added> in(RegionId region) {
    return byRegion.getOrDefault(region, List.of());
  }

  private void add(Scene.Item item, Solid solid) {
    Added object = new Added(solid, out.polygonCount());
    Placement placement = item.placement();
    out.patch(new Patch(item.site().label(), "object " + placement.identity(), idPrefix(placement)))
        .tags(List.of(TAG))
        .surface(Surface.FLAT);
    int[] vertices = solid.vertices().stream().mapToInt(out::vertex).toArray();
    for (int triangle = 0; triangle < solid.model().triangles().size(); triangle++) {
      out.polygon(triangle, Arrays.stream(solid.corners(triangle)).map(v -> vertices[v]).toArray());
    }
    for (Model.Rim rim : solid.model().inner()) {
      End a = new End(object, rim.triangleA(), rim);
      End b = new End(object, rim.triangleB(), rim);
      if (!rim.has(EdgeFlags.NO_EXIT)) {
        connect(a, b);
      }
      if (!rim.has(EdgeFlags.NO_ENTRY)) {
        connect(b, a);
      }
    }
    added.put(placement.identity(), object);
    for (RegionId region : RegionId.within(solid.bounds())) {
      byRegion.computeIfAbsent(region, id -> new ArrayList<>()).add(object);
    }
  }

  private void link(Scene.Item item) {
    item.links()
        .forEach(
            (edge, target) ->
                outlineEnd(item.placement().identity(), edge)
                    .filter(from -> from.rim.has(EdgeFlags.GLOBAL) && !from.rim.has(STOPS))
                    .ifPresent(
                        from ->
                            outlineEnd(target.identity(), target.edge())
                                .ifPresent(to -> connect(from, to))));
  }

  private Optional<End> outlineEnd(String identity, int edge) {
    Added object = added.get(identity);
    if (object == null || edge >= object.solid.model().outline().size()) {
      return Optional.empty();
    }
    Model.Rim rim = object.solid.model().outline().get(edge);
    return Optional.of(new End(object, rim.triangleA(), rim));
  }

  /** Makes a portal where two edges touch. The game does not need them to, so else it is a link. */
  private void connect(End from, End to) {
    Segment way = from.segment();
    Segment back = to.segment();
    boolean facing = from.edge() >= 0 && to.edge() >= 0 && back.liesOn(way) && !back.runsWith(way);
    Optional<Segment> shared = facing ? way.overlap(back) : Optional.empty();
    if (shared.isPresent()) {
      out.portal(
          from.polygon(), from.edge(), to.polygon(), shared.get().start(), shared.get().end());
    } else if (from.polygon() != to.polygon()) {
      out.link(
          new Link(
              from.polygon(), to.polygon(), from.middle(), to.middle(), Link.Kind.GAP, List.of()));
    }
  }

  /** An edge as one triangle has it. */
  private record End(Added object, int triangle, Model.Rim rim) {
    int polygon() {
      return object.first + triangle;
    }

    int edge() {
      return object.solid.edgeOf(triangle, rim);
    }

    Segment segment() {
      return object.solid.segment(triangle, rim);
    }

    Vec3 middle() {
      return object.solid.middle(rim);
    }
  }
}
