package dev.navsmith.silkroad;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * Where a region's edges say that it ends: its walls and crossings, taken by their place alone.
 *
 * @param walls the {@link Run#key} of each tile side that has a wall
 */
record Boundary(BitSet walls, Set<Crossing.Way> ways) {
  static Boundary of(Region region) {
    BitSet walls = new BitSet();
    for (Edge edge : region.internalEdges()) {
      if (edge.blocks()) {
        edge.run().ifPresent(run -> run.mark(walls));
      }
    }
    Set<Crossing.Way> ways = new HashSet<>();
    region.globalEdges().forEach(crossing -> crossing.way().ifPresent(ways::add));
    return new Boundary(walls, ways);
  }

  boolean hasWall(Run run, int place) {
    return walls.get(run.key(place));
  }

  /** Says whether a neighbour's crossing has its mirror record here. */
  boolean mirrors(Crossing crossing) {
    return crossing.way().filter(way -> ways.contains(way.mirror())).isPresent();
  }
}
