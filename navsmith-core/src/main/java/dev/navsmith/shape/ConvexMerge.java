package dev.navsmith.shape;

import dev.navsmith.geometry.Plane;
import dev.navsmith.util.IntList;
import dev.navsmith.util.UnionFind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Hertel and Mehlhorn's method: takes out each shared side, longest first, if all stays convex. */
final class ConvexMerge {
  private final double[] xy;
  private final int[] corners;
  private final int[] next;
  private final int[] previous;
  private final int[] cornerCounts;
  private final UnionFind pieces;

  private record Diagonal(int side, int twin, double length) {}

  ConvexMerge(double[] xy, int[] triangles) {
    this.xy = xy;
    corners = triangles;
    next = new int[triangles.length];
    previous = new int[triangles.length];
    for (int side = 0; side < triangles.length; side++) {
      link(side, Triangulation.next(side));
    }
    cornerCounts = new int[triangles.length / 3];
    Arrays.fill(cornerCounts, 3);
    pieces = new UnionFind(cornerCounts.length);
  }

  List<int[]> pieces(int mostCorners) {
    BitSet done = new BitSet();
    for (Diagonal diagonal : diagonals()) {
      int side = diagonal.side;
      int twin = diagonal.twin;
      int count = cornerCounts[pieces.find(side / 3)] + cornerCounts[pieces.find(twin / 3)] - 2;
      if (count <= mostCorners
          && staysConvex(previous[side], next[twin])
          && staysConvex(previous[twin], next[side])
          && pieces.union(side / 3, twin / 3)) {
        cornerCounts[pieces.find(side / 3)] = count;
        link(previous[side], next[twin]);
        link(previous[twin], next[side]);
        done.set(side);
        done.set(twin);
      }
    }
    List<int[]> rings = new ArrayList<>();
    for (int first = done.nextClearBit(0); first < next.length; first = done.nextClearBit(first)) {
      IntList ring = new IntList();
      for (int side = first; !done.get(side); side = next[side]) {
        done.set(side);
        ring.add(corners[side]);
      }
      rings.add(ring.toArray());
    }
    return rings;
  }

  private List<Diagonal> diagonals() {
    int[] twins = Triangulation.twins(corners);
    List<Diagonal> diagonals = new ArrayList<>();
    for (int side = 0; side < corners.length; side++) {
      int a = corners[side];
      int b = corners[next[side]];
      int twin = twins[side];
      if (twin >= 0 && twin < side) {
        double length = Plane.distance(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]);
        diagonals.add(new Diagonal(side, twin, length));
      }
    }
    diagonals.sort((a, b) -> Double.compare(b.length, a.length));
    return diagonals;
  }

  private boolean staysConvex(int in, int out) {
    return Rings.isConvexAt(xy, corners[in], corners[out], corners[next[out]]);
  }

  private void link(int side, int following) {
    next[side] = following;
    previous[following] = side;
  }
}
