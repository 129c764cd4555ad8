package dev.navsmith.silkroad;

import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** What regions have to show besides their polygons. */
final class Overlays {
  /** An object with no model is shown as a post of this height. */
  private static final Vec3 POST = new Vec3(0, Tiles.SIZE, 0);

  private final Overlay.Builder objects = new Overlay.Builder("objects", Overlay.Shape.LINES);
  private final Overlay.Builder water = new Overlay.Builder("water", Overlay.Shape.TRIANGLES);
  private final Overlay.Builder ice = new Overlay.Builder("ice", Overlay.Shape.TRIANGLES);

  private Overlays() {}

  static List<Overlay> of(List<Atlas> worlds) {
    Overlays layers = new Overlays();
    for (Atlas world : worlds) {
      Scene scene = new Scene(world);
      scene.items().forEach(item -> layers.addObject(item, scene.solid(item)));
      world.sites().forEach(layers::addPlanes);
    }
    return Stream.of(layers.objects, layers.water, layers.ice).map(Overlay.Builder::build).toList();
  }

  private void addObject(Scene.Item item, Optional<Solid> solid) {
    if (solid.isEmpty()) {
      Vec3 foot = Solid.position(item.site(), item.placement());
      objects.add(foot, foot.plus(POST));
      return;
    }
    List<Vec3> vertices = solid.get().vertices();
    for (Model.Rim rim : solid.get().model().outline()) {
      objects.add(vertices.get(rim.vertexA()), vertices.get(rim.vertexB()));
    }
  }

  private void addPlanes(Site site) {
    for (int block = 0; block < Planes.COUNT; block++) {
      Planes.Level level = site.region().planesOrNone().level(block);
      Convex square = Convex.of(site.id(), Planes.areaOf(block).rect());
      IntFunction<Vec3> corner = i -> new Vec3(square.x(i), level.height(), square.z(i));
      if (level.has(Planes.WATER)) {
        addSquare(water, corner);
      }
      if (level.has(Planes.ICE)) {
        addSquare(ice, corner);
      }
    }
  }

  private static void addSquare(Overlay.Builder layer, IntFunction<Vec3> corner) {
    layer.add(corner.apply(0), corner.apply(1), corner.apply(2));
    layer.add(corner.apply(0), corner.apply(2), corner.apply(3));
  }
}
