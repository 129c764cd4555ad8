package dev.navsmith.silkroad;

import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Tags;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Turns the tags "water" and "ice" into planes, each of which covers a whole block. */
final class TaggedPlanes {
  /** A mesh does not say how deep its water is, so it is made ankle-deep at its highest point. */
  private static final double DEPTH = 1;

  private TaggedPlanes() {}

  /** Returns the planes with one for each block that has tagged tiles and no such plane yet. */
  static Planes add(Planes old, NavMesh mesh, Sample sample) {
    Planes planes = old;
    for (int block = 0; block < Planes.COUNT; block++) {
      int[] tiles =
          Planes.areaOf(block)
              .tiles()
              .filter(tile -> sample.polygon(tile) != Sample.NONE)
              .toArray();
      Function<String, DoubleStream> levels =
          tag ->
              Arrays.stream(tiles)
                  .filter(tile -> mesh.tags(sample.polygon(tile)).contains(tag))
                  .mapToDouble(tile -> sample.middle(tile).y());
      OptionalDouble water = levels.apply(Tags.WATER).max();
      if (!old.level(block).equals(Planes.Level.DRY)) {
        continue;
      }
      if (levels.apply(Tags.ICE).findAny().isPresent()) {
        // Any higher, and the ice would lift walkers off the block's lowest ground.
        double lowest =
            Arrays.stream(tiles).mapToDouble(tile -> sample.middle(tile).y()).min().orElseThrow();
        planes = planes.with(block, new Planes.Level(Planes.ICE, (float) lowest));
      } else if (water.isPresent()) {
        planes =
            planes.with(
                block, new Planes.Level(Planes.WATER, (float) (water.getAsDouble() + DEPTH)));
      }
    }
    return planes;
  }
}
