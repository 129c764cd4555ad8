package dev.navsmith.valve;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.List;

/**
 * An area through which enemies would come, with the areas before and after it; 0 is none. A move
 * is 0 to 3 for a side, 4 and 5 for a ladder up and down, 6 for a jump, and later 7 and 8 for an
 * elevator. One past the last of these is no move.
 */
record Approach(int area, int before, int moveIn, int after, int moveOut) {
  static final int BYTES = 14;

  /** GoldSrc loads an area's records, unchecked, into an array of this size. */
  static final int MOST_IN_GOLDSRC = 16;

  private static final int LAST_COMMON_MOVE = 6;

  static List<Approach> readList(ByteReader in) {
    return in.list(
        in.u8(),
        BYTES,
        "approach records",
        r -> new Approach(r.i32(), r.i32(), r.u8(), r.i32(), r.u8()));
  }

  static void writeList(ByteWriter out, List<Approach> approaches) {
    Fields.writeSmallCount(out, approaches.size(), "approaches");
    approaches.forEach(a -> out.i32(a.area).i32(a.before).u8(a.moveIn).i32(a.after).u8(a.moveOut));
  }

  /** Returns the record with the numbers that another layout has for its moves. */
  Approach converted(Layout from, Layout to) {
    int none = noMove(to);
    return noMove(from) == none
        ? this
        : new Approach(
            area,
            before,
            moveIn > LAST_COMMON_MOVE ? none : moveIn,
            after,
            moveOut > LAST_COMMON_MOVE ? none : moveOut);
  }

  /** Says whether the record steps from either of two areas to the other. */
  boolean stepsBetween(int one, int other) {
    return (area == one && (before == other || after == other))
        || (area == other && (before == one || after == one));
  }

  private static int noMove(Layout layout) {
    return layout.version() <= 9 ? 7 : 9;
  }
}
