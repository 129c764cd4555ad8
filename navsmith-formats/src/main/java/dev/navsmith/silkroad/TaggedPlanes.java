package dev.navsmith.silkroad;

import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Tags;
import java.util.List;

/** Turns the tags "water" and "ice" into planes, each of which covers a whole block. */
final class TaggedPlanes {
  /** A mesh does not say how deep its water is, so it is made ankle-deep at its highest point. */
  private static final double DEPTH = 1;

  private TaggedPlanes() {}

  /** Returns the planes with one for each block that has tagged tiles and no plane yet. */
  static Planes add(Planes old, NavMesh mesh, Sample sample) {
    Planes planes = old;
    for (int block = 0; block < Planes.COUNT; block++) {
      Planes.Level level = level(mesh, sample, block);
      if (old.level(block).equals(Planes.Level.DRY) && !level.equals(Planes.Level.DRY)) {
        planes = planes.with(block, level);
      }
    }
    return planes;
  }

  /** Ice lies on the block's lowest ground. Any higher, and it would lift walkers off that. */
  private static Planes.Level level(NavMesh mesh, Sample sample, int block) {
    double lowest = Double.POSITIVE_INFINITY;
    double highestWet = Double.NEGATIVE_INFINITY;
    boolean icy = false;
    for (int tile : Planes.areaOf(block).tiles().toArray()) {
      if (sample.polygon(tile) != Sample.NONE) {
        List<String> tags = mesh.tags(sample.polygon(tile));
        double height = sample.middle(tile).y();
        lowest = Math.min(lowest, height);
        highestWet = tags.contains(Tags.WATER) ? Math.max(highestWet, height) : highestWet;
        icy |= tags.contains(Tags.ICE);
      }
    }
    if (icy) {
      return new Planes.Level(Planes.ICE, (float) lowest);
    }
    return Double.isFinite(highestWet)
        ? new Planes.Level(Planes.WATER, (float) (highestWet + DEPTH))
        : Planes.Level.DRY;
  }
}
