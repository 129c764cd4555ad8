package dev.navsmith.util;

import java.util.Arrays;

/**
 * The numbers 0 to n - 1, sorted by a small key and otherwise in order.
 *
 * @param first the items of key k are {@code items[first[k]]} up to {@code items[first[k + 1]]}
 * @param items the sorted numbers
 */
public record Buckets(int[] first, int[] items) {
  /** Sorts the positions in {@code keys} by their key, which is below {@code keyCount}. */
  public static Buckets of(int[] keys, int keyCount) {
    int[] first = new int[keyCount + 1];
    for (int key : keys) {
      first[key + 1]++;
    }
    for (int key = 0; key < keyCount; key++) {
      first[key + 1] += first[key];
    }
    int[] next = first.clone();
    int[] items = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      items[next[keys[i]]++] = i;
    }
    return new Buckets(first, items);
  }

  /** Returns the items that have a key. */
  public int[] get(int key) {
    return Arrays.copyOfRange(items, first[key], first[key + 1]);
  }
}
