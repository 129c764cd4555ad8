package dev.navsmith.valve;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** The ids of the areas that can be entered from an area, by the side on which they lie. */
record Connections(int[] north, int[] east, int[] south, int[] west) {
  static final Connections NONE = of(side -> Fields.NO_IDS);

  static Connections of(Function<Side, int[]> ids) {
    return new Connections(
        ids.apply(Side.NORTH), ids.apply(Side.EAST), ids.apply(Side.SOUTH), ids.apply(Side.WEST));
  }

  static Connections read(ByteReader in) {
    return new Connections(
        Fields.readIds(in), Fields.readIds(in), Fields.readIds(in), Fields.readIds(in));
  }

  void write(ByteWriter out) {
    Side.ALL.forEach(side -> Fields.writeIds(out, on(side)));
  }

  int[] on(Side side) {
    return switch (side) {
      case NORTH -> north;
      case EAST -> east;
      case SOUTH -> south;
      case WEST -> west;
    };
  }

  int count() {
    return north.length + east.length + south.length + west.length;
  }

  boolean has(Side side, int id) {
    for (int other : on(side)) {
      if (other == id) {
        return true;
      }
    }
    return false;
  }

  boolean has(int id) {
    return has(Side.NORTH, id) || has(Side.EAST, id) || has(Side.SOUTH, id) || has(Side.WEST, id);
  }

  /** Adds a connection, unless there is one to that area on any side. */
  Connections plus(Side where, int id) {
    return has(id) ? this : of(side -> side == where ? Ids.plus(on(side), id) : on(side));
  }

  Connections without(IntPredicate isGone) {
    return of(side -> Ids.without(on(side), isGone));
  }
}
