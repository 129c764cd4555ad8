package dev.navsmith.valve;

import dev.navsmith.io.ByteWriter;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The hiding spots that come into view while an area is crossed from one neighbour to another.
 *
 * @param fromSide the number of the {@link Side} on which {@code from} lies
 * @param spots ids of hiding spots
 * @param along for each spot, how far along the way it is first seen, from 0 to 255
 */
record Encounter(int from, int fromSide, int to, int toSide, int[] spots, int[] along) {
  void write(ByteWriter out) {
    Fields.requireSameLength("spots", spots.length, "along", along.length);
    out.i32(from).u8(fromSide).i32(to).u8(toSide);
    Fields.writeSmallCount(out, spots.length, "spots");
    for (int i = 0; i < spots.length; i++) {
      out.i32(spots[i]).u8(along[i]);
    }
  }

  /** Returns the encounter without some spots, or itself if it has none of them. */
  Encounter withoutSpots(IntPredicate isGone) {
    int[] kept = Ids.without(spots, isGone);
    if (kept.length == spots.length) {
      return this;
    }
    int[] keptAlong =
        IntStream.range(0, spots.length)
            .filter(i -> !isGone.test(spots[i]))
            .map(i -> along[i])
            .toArray();
    return new Encounter(from, fromSide, to, toSide, kept, keptAlong);
  }
}
