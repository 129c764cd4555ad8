package dev.navsmith.valve;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.util.IntList;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * What can be seen from an area. An entry of its own decides; otherwise the entry in the list of
 * the area that it inherits from does, one level only.
 *
 * @param targets ids of areas; in Left 4 Dead 2, their positions in the file, from 0
 * @param kinds for each target: 0 not visible, 1 partly, 2 wholly, 3 both
 * @param inherits the id of an area, in every game; 0 for none
 */
record Visibility(int[] targets, short[] kinds, int inherits) {
  static final int ENTRY_BYTES = 5;
  static final Visibility NONE = new Visibility(Fields.NO_IDS, new short[0], 0);

  static Visibility read(ByteReader in) {
    int count = in.count(in.u32(), ENTRY_BYTES, "visible areas");
    if (count == 0) {
      return NONE.inheriting(in.i32());
    }
    int[] targets = new int[count];
    short[] kinds = new short[count];
    ByteBuffer entries = in.view((long) ENTRY_BYTES * count);
    for (int i = 0; i < count; i++) {
      targets[i] = entries.getInt(ENTRY_BYTES * i);
      kinds[i] = (short) Byte.toUnsignedInt(entries.get(ENTRY_BYTES * i + 4));
    }
    return new Visibility(targets, kinds, in.i32());
  }

  void write(ByteWriter out) {
    Fields.requireSameLength("targets", targets.length, "kinds", kinds.length);
    ByteBuffer entries = out.u32(targets.length).view(ENTRY_BYTES * targets.length);
    for (int i = 0; i < targets.length; i++) {
      entries.putInt(targets[i]).put((byte) out.bits(kinds[i], 8));
    }
    out.i32(inherits);
  }

  Visibility inheriting(int id) {
    return id == inherits ? this : new Visibility(targets, kinds, id);
  }

  /** Returns the list without some targets, or itself if it has none of them. */
  Visibility without(IntPredicate isGone) {
    int[] kept = Ids.without(targets, isGone);
    if (kept.length == targets.length) {
      return this;
    }
    short[] keptKinds = new short[kept.length];
    int count = 0;
    for (int i = 0; i < targets.length; i++) {
      if (!isGone.test(targets[i])) {
        keptKinds[count++] = kinds[i];
      }
    }
    return new Visibility(kept, keptKinds, inherits);
  }

  Visibility renumbered(IntUnaryOperator number) {
    int[] numbers = new int[targets.length];
    Arrays.setAll(numbers, i -> number.applyAsInt(targets[i]));
    return new Visibility(numbers, kinds, inherits);
  }

  /**
   * Returns a list that inherits nothing, and has all that this one sees with its parent's help.
   */
  Visibility expanded(Visibility parent) {
    Set<Integer> decided = new HashSet<>();
    IntList seen = new IntList();
    short[] seenKinds = new short[targets.length + parent.targets.length];
    for (Visibility list : List.of(this, parent)) {
      for (int i = 0; i < list.targets.length; i++) {
        if (decided.add(list.targets[i]) && list.kinds[i] != 0) {
          seenKinds[seen.size()] = list.kinds[i];
          seen.add(list.targets[i]);
        }
      }
    }
    return new Visibility(seen.toArray(), Arrays.copyOf(seenKinds, seen.size()), 0);
  }
}
