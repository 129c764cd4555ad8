package dev.navsmith.shape;

import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Cuts a ring into triangles, one corner at a time. It ends quickly on any ring. */
final class EarClipper {
  /** After so many tests of a corner against an ear, the rest is cut without testing. */
  private static final long MOST_TESTS = 50_000_000;

  private final double[] xy;
  private final int[] next;
  private final int[] previous;

  /** The corners that can lie in an ear, by x. */
  private final int[] blockers;

  private long tests;

  EarClipper(double[] xy) {
    this.xy = xy;
    int count = xy.length / 2;
    int step = Rings.signedArea(xy) < 0 ? count - 1 : 1;
    next = new int[count];
    previous = new int[count];
    for (int i = 0; i < count; i++) {
      next[i] = (i + step) % count;
      previous[next[i]] = i;
    }
    List<Integer> hollow = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (turn(previous[i], i, next[i]) <= 0) {
        hollow.add(i);
      }
    }
    hollow.sort(Comparator.comparingDouble(corner -> xy[2 * corner]));
    blockers = new int[hollow.size()];
    Arrays.setAll(blockers, hollow::get);
  }

  /** Returns counter-clockwise triangles, all of which have area. */
  int[] triangles() {
    IntList triangles = new IntList();
    int corner = 0;
    int misses = 0;
    for (int left = next.length; left > 2 && misses < 2 * left; ) {
      int a = previous[corner];
      int c = next[corner];
      // A whole round without an ear means that the ring crosses itself.
      boolean careless = misses >= left || tests > MOST_TESTS;
      boolean ear = turn(a, corner, c) > 0 && (careless || isEmpty(a, corner, c));
      tests++;
      if (ear) {
        triangles.add(a);
        triangles.add(corner);
        triangles.add(c);
      }
      if (ear || coincide(corner, c) || coincide(a, c) || tests > 2 * MOST_TESTS) {
        next[a] = c;
        previous[c] = a;
        next[corner] = -1;
        left--;
        misses = 0;
        corner = next[c];
      } else {
        misses++;
        corner = c;
      }
    }
    return triangles.toArray();
  }

  private boolean isEmpty(int a, int b, int c) {
    double east = Math.max(xy[2 * a], Math.max(xy[2 * b], xy[2 * c]));
    int at = firstBlockerFrom(Math.min(xy[2 * a], Math.min(xy[2 * b], xy[2 * c])));
    for (; at < blockers.length && xy[2 * blockers[at]] <= east; at++, tests++) {
      int p = blockers[at];
      if (next[p] >= 0
          && !coincide(p, a)
          && !coincide(p, b)
          && !coincide(p, c)
          && turn(c, a, p) >= 0
          && turn(a, b, p) >= 0
          && turn(b, c, p) >= 0) {
        return false;
      }
    }
    return true;
  }

  private int firstBlockerFrom(double x) {
    int low = 0;
    int high = blockers.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (xy[2 * blockers[middle]] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean coincide(int a, int b) {
    return xy[2 * a] == xy[2 * b] && xy[2 * a + 1] == xy[2 * b + 1];
  }

  private int turn(int a, int b, int c) {
    return Rings.turn(xy, a, b, c);
  }
}
