package dev.navsmith.valve;

import dev.navsmith.util.Numbers;
import java.util.List;
import java.util.function.ToIntFunction;

/** The checks that are the same for every version. */
final class CommonCheck {
  private CommonCheck() {}

  /** Reports bytes after the end, and returns none. */
  static byte[] withoutTail(byte[] tail, Flaws flaws) {
    if (tail.length > 0) {
      flaws.inFile(
          Flaw.STALE_TAIL, "The mesh is followed by " + Numbers.count(tail.length, "byte") + ".");
    }
    return new byte[0];
  }

  /** Reports ids that are repeated, and the id 0 if that stands for none. */
  static <T> void ids(
      List<T> records, ToIntFunction<T> idOf, String kind, boolean zeroIsNone, Flaws flaws) {
    Ids ids = new Ids(records, idOf);
    for (int i = 0; i < records.size(); i++) {
      int id = idOf.applyAsInt(records.get(i));
      if (id == 0 && zeroIsNone) {
        flaws.found(Flaw.BAD_ID, kind + " 0", null, "Its id stands for no " + kind + ".");
      } else if (ids.find(id) != i) {
        flaws.found(
            Flaw.BAD_ID,
            kind + " " + Fields.text(id),
            null,
            "An earlier " + kind + " has the same id.");
      }
    }
  }

  static void ladders(List<Ladder> ladders, Flaws flaws) {
    ids(ladders, Ladder::id, "ladder", false, flaws);
    for (Ladder ladder : ladders) {
      if (!ladder.isFinite()) {
        flaws.in(ladder, Flaw.NOT_FINITE, "An end is not a finite position.");
      }
      if (ladder.exits(true).length == 0) {
        flaws.in(ladder, Flaw.LOOSE_LADDER, "It has no area ahead, left or right at its top.");
      }
      if (ladder.exits(false).length == 0) {
        flaws.in(ladder, Flaw.LOOSE_LADDER, "It has no area at its bottom.");
      }
    }
  }
}
