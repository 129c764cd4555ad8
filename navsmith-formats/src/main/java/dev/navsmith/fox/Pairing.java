package dev.navsmith.fox;

import dev.navsmith.util.Buckets;
import java.util.Arrays;

/** Finds the sides that run between the same two vertices in opposite directions. */
final class Pairing {
  private Pairing() {}

  /**
   * Returns the mate of each side, or -1. A side has one mate at most.
   *
   * @param allowed says whether two sides may be mates
   */
  static int[] of(int[] starts, int[] ends, int vertices, Allowed allowed) {
    Buckets byStart = Buckets.of(starts, vertices);
    int[] mates = new int[starts.length];
    Arrays.fill(mates, Words.NONE);
    for (int side = 0; side < mates.length; side++) {
      int last = byStart.first()[ends[side] + 1];
      for (int i = byStart.first()[ends[side]]; i < last && mates[side] == Words.NONE; i++) {
        int other = byStart.items()[i];
        if (ends[other] == starts[side]
            && mates[other] == Words.NONE
            && allowed.test(side, other)) {
          mates[side] = other;
          mates[other] = side;
        }
      }
    }
    return mates;
  }

  /** A test of two sides. */
  interface Allowed {
    boolean test(int side, int other);
  }
}
