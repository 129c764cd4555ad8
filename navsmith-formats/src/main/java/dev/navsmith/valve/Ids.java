package dev.navsmith.valve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/** Finds the records of a list by id. Of several that have one id, the first is found. */
final class Ids {
  /** Ids are mostly small, and visibility lists ask for millions of them: those get an array. */
  private static final int SMALL_IDS_PER_RECORD = 64;

  private final int[] small;
  private final Map<Integer, Integer> large = new HashMap<>();

  <T> Ids(List<T> records, ToIntFunction<T> idOf) {
    long greatest = records.stream().mapToInt(idOf).max().orElse(0);
    small =
        new int
            [(int)
                Math.max(0, Math.min(greatest + 1, (long) SMALL_IDS_PER_RECORD * records.size()))];
    Arrays.fill(small, -1);
    for (int position = records.size() - 1; position >= 0; position--) {
      int id = idOf.applyAsInt(records.get(position));
      if (id >= 0 && id < small.length) {
        small[id] = position;
      } else {
        large.put(id, position);
      }
    }
  }

  /** Returns the position of the record that has an id, or -1. */
  int find(int id) {
    return id >= 0 && id < small.length ? small[id] : large.getOrDefault(id, -1);
  }

  /**
   * Returns the position of the area that a reference names, or -1. To the engine, 0 names none.
   */
  int resolve(int reference) {
    return reference == 0 ? -1 : find(reference);
  }

  static int[] plus(int[] ids, int id) {
    int[] more = Arrays.copyOf(ids, ids.length + 1);
    more[ids.length] = id;
    return more;
  }

  /** Returns the ids that stay, as the same array if all do. Each is tested once, in order. */
  static int[] without(int[] ids, IntPredicate isGone) {
    int[] kept = new int[ids.length];
    int count = 0;
    for (int id : ids) {
      if (!isGone.test(id)) {
        kept[count++] = id;
      }
    }
    return count == ids.length ? ids : Arrays.copyOf(kept, count);
  }
}
