package dev.navsmith.query;

import dev.navsmith.mesh.Link;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The dead ends of a mesh. A pocket hangs on the rest by one polygon. Since that polygon is convex,
 * no shortest route enters the pocket unless it starts or ends there.
 *
 * <p>Polygons are ranked in the order of a depth-first walk, so each pocket is a range of ranks.
 */
final class Pockets {
  private final int[] ranks;

  /** The first rank and the size of the smallest pocket that holds each polygon. */
  private final int[] ranges;

  private final BitSet necks = new BitSet();

  Pockets(Gates gates, List<Link> links) {
    int count = gates.mesh.polygonCount();
    ranks = new int[count];
    ranges = new int[2 * count];
    int[] parents = new int[count];
    int[] byRank = walk(neighbours(gates, links), parents);
    for (int polygon : byRank) {
      if (ranges[2 * polygon + 1] == 0) {
        System.arraycopy(ranges, 2 * parents[polygon], ranges, 2 * polygon, 2);
      }
    }
  }

  int rank(int polygon) {
    return ranks[polygon];
  }

  /** Returns the first rank of the smallest pocket that holds a polygon. */
  int first(int polygon) {
    return ranges[2 * polygon];
  }

  /** Returns the number of polygons in that pocket. */
  int size(int polygon) {
    return ranges[2 * polygon + 1];
  }

  /** Says whether a polygon is the only one of its pocket that touches the rest of the mesh. */
  boolean isNeck(int polygon) {
    return necks.get(polygon);
  }

  /** Says whether the smallest pocket that holds one polygon holds another too. */
  boolean holds(int polygon, int other) {
    return ranks[other] >= first(polygon) && ranks[other] < first(polygon) + size(polygon);
  }

  /** Says whether a shortest route between the polygons of two ranks can cross a polygon. */
  boolean matters(int polygon, int oneRank, int otherRank) {
    int start = ranges[2 * polygon];
    int last = start + ranges[2 * polygon + 1] - 1;
    // A rank is outside the range if either difference is negative.
    return (((oneRank - start) | (last - oneRank)) & ((otherRank - start) | (last - otherRank)))
        >= 0;
  }

  /** Ranks the polygons, sets the range of each that heads a pocket, and returns them by rank. */
  private int[] walk(Buckets neighbours, int[] parents) {
    int[] byRank = new int[ranks.length];
    int[] lowest = new int[ranks.length];
    int[] next = neighbours.first().clone();
    Arrays.fill(ranks, -1);
    int ranked = 0;
    for (int root = 0; root < ranks.length; root++) {
      int at = ranks[root] < 0 ? root : -1;
      if (at >= 0) {
        parents[root] = -1;
      }
      while (at >= 0) {
        if (ranks[at] < 0) {
          byRank[ranked] = at;
          ranks[at] = ranked;
          lowest[at] = ranked++;
        }
        if (next[at] < neighbours.first()[at + 1]) {
          int other = neighbours.items()[next[at]++];
          if (ranks[other] < 0) {
            parents[other] = at;
            at = other;
          } else if (other != parents[at]) {
            lowest[at] = Math.min(lowest[at], ranks[other]);
          }
          continue;
        }
        int parent = parents[at];
        if (parent < 0 || lowest[at] >= ranks[parent]) {
          necks.set(at, lowest[at] == ranks[at]);
          ranges[2 * at] = ranks[at];
          ranges[2 * at + 1] = ranked - ranks[at];
        } else {
          lowest[parent] = Math.min(lowest[parent], lowest[at]);
        }
        at = parent;
      }
    }
    return byRank;
  }

  /** Returns the polygons that a gate or link joins to each, in either direction. */
  private static Buckets neighbours(Gates gates, List<Link> links) {
    IntList pairs = new IntList();
    for (int gate = 0; gate < gates.count(); gate++) {
      if (gates.twin[gate] < gate) {
        pairs.add(gates.source[gate]);
        pairs.add(gates.target[gate]);
      }
    }
    for (Link link : links) {
      pairs.add(link.from());
      pairs.add(link.to());
    }
    Buckets buckets = Buckets.of(pairs.toArray(), gates.mesh.polygonCount());
    Arrays.setAll(buckets.items(), i -> pairs.get(buckets.items()[i] ^ 1));
    return buckets;
  }
}
