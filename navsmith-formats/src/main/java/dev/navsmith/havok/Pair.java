package dev.navsmith.havok;

/** Two vertices or two clusters, in order. */
record Pair(int from, int to) implements Comparable<Pair> {
  Pair reversed() {
    return new Pair(to, from);
  }

  @Override
  public int compareTo(Pair other) {
    return from != other.from ? Integer.compare(from, other.from) : Integer.compare(to, other.to);
  }
}
