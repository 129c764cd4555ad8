package dev.navsmith.shape;

/** Two numbers as one key. */
final class Pairs {
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private Pairs() {}

  /** Returns a key that no other ordered pair has, and that spreads well in a hash table. */
  static long of(int first, int second) {
    return sortable(first, second) * SCATTER;
  }

  /** Returns a key that sorts by the first number, so that searches in its order stay in cache. */
  static long sortable(int first, int second) {
    return (long) first << 32 | Integer.toUnsignedLong(second);
  }

  /** Returns the same key for both orders. */
  static long unordered(int a, int b) {
    return of(Math.min(a, b), Math.max(a, b));
  }
}
