package dev.navsmith.shape;

import dev.navsmith.util.Buckets;
import java.util.Arrays;
import java.util.List;

/** The sides of many rings, numbered in order, which can be looked up by their two vertices. */
final class Sides {
  /** More rings than this on one side are no surface, and would take quadratic time. */
  private static final int MOST_ALIKE = 8;

  private final int[] firstOfRing;
  private final int[] rings;
  private final int[] firstFromVertex;

  /** For each vertex in turn, the sides that start there: their end vertex and their number. */
  private final long[] sorted;

  Sides(List<int[]> all, int vertexCount) {
    firstOfRing = new int[all.size() + 1];
    for (int ring = 0; ring < all.size(); ring++) {
      firstOfRing[ring + 1] = firstOfRing[ring] + all.get(ring).length;
    }
    rings = new int[firstOfRing[all.size()]];
    int[] starts = new int[rings.length];
    for (int ring = 0; ring < all.size(); ring++) {
      System.arraycopy(all.get(ring), 0, starts, firstOfRing[ring], all.get(ring).length);
      Arrays.fill(rings, firstOfRing[ring], firstOfRing[ring + 1], ring);
    }
    Buckets byStart = Buckets.of(starts, vertexCount);
    firstFromVertex = byStart.first();
    sorted = new long[rings.length];
    for (int i = 0; i < sorted.length; i++) {
      int side = byStart.items()[i];
      int next = side + 1 == firstOfRing[rings[side] + 1] ? firstOfRing[rings[side]] : side + 1;
      sorted[i] = (long) starts[next] << 32 | side;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      Arrays.sort(sorted, firstFromVertex[vertex], firstFromVertex[vertex + 1]);
    }
  }

  /** Returns the first few sides that run from one vertex to another, in order. */
  int[] between(int from, int to) {
    int limit = firstFromVertex[from + 1];
    int found = Arrays.binarySearch(sorted, firstFromVertex[from], limit, (long) to << 32);
    int first = found < 0 ? -found - 1 : found;
    int count = 0;
    while (count < MOST_ALIKE && first + count < limit && sorted[first + count] >> 32 == to) {
      count++;
    }
    int[] sides = new int[count];
    for (int i = 0; i < count; i++) {
      sides[i] = (int) sorted[first + i];
    }
    return sides;
  }

  int ringOf(int side) {
    return rings[side];
  }

  int side(int ring, int index) {
    return firstOfRing[ring] + index;
  }
}
