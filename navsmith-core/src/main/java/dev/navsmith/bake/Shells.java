package dev.navsmith.bake;

import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.Soup;
import dev.navsmith.util.UnionFind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/**
 * Finds the triangles that bound solids: connected shells that are closed, or open only along their
 * lowest level, as is a crate whose bottom was left out.
 *
 * <p>In a closed shell every side is run once each way. So a number that changes its sign with the
 * direction of a side sums to zero over the shell, and no table of sides is needed.
 */
final class Shells {
  /** Vertices are one if they agree to this fraction of a cell. */
  private static final double WELD = 1.0 / 1024;

  private final double[] points;
  private final int[] corners;
  private final double nearBottom;
  private final long[] places;
  private final float[] bottoms;
  private final BitSet inwards = new BitSet();

  Shells(double[] points, int[] corners, Grid grid) {
    this.points = points;
    this.corners = corners;
    nearBottom = grid.tolerance / 16;
    bottoms = new float[corners.length / 3];
    Arrays.fill(bottoms, Float.NaN);
    places = new long[points.length / 3];
    for (int vertex = 0; vertex < places.length; vertex++) {
      long hash = mix(Math.round(points[3 * vertex] / WELD) + 1);
      hash = mix(hash + Math.round(points[3 * vertex + 1] / WELD));
      places[vertex] = mix(hash + Math.round(points[3 * vertex + 2] / grid.tolerance / WELD));
    }
  }

  /** Returns the lowest height of a triangle's shell, or NaN if that is not closed. */
  float bottom(int triangle) {
    return bottoms[triangle];
  }

  /** Says whether a triangle's shell faces inwards, and so bounds a room or a cavity. */
  boolean facesInwards(int triangle) {
    return inwards.get(triangle);
  }

  /**
   * Looks for closed shells; until then there are none. Shells are joined ever more widely, since a
   * solid may be stored in loose faces, but may also touch what is not solid.
   */
  void find(IntFunction<Soup.Label> labels) {
    UnionFind shells = new UnionFind(places.length);
    int[] groups = new int[places.length];
    for (int at = 0; at < corners.length; at += 3) {
      shells.union(corners[at], corners[at + 1]);
      shells.union(corners[at], corners[at + 2]);
      int group = labels.apply(at / 3).group().hashCode();
      groups[corners[at]] = groups[corners[at + 1]] = groups[corners[at + 2]] = group;
    }
    markClosed(shells);
    if (weld(shells, vertex -> mix(places[vertex] + groups[vertex]))) {
      markClosed(shells);
    }
    if (weld(shells, vertex -> places[vertex])) {
      markClosed(shells);
    }
  }

  /** Joins the vertices that have the same hash, and says whether any shells were joined. */
  private boolean weld(UnionFind shells, IntToLongFunction hashOf) {
    int mask = 4 * Integer.highestOneBit(places.length) - 1;
    int[] table = new int[mask + 1];
    boolean joined = false;
    for (int vertex = 0; vertex < places.length; vertex++) {
      long hash = hashOf.applyAsLong(vertex);
      int slot = (int) hash & mask;
      while (table[slot] != 0 && hashOf.applyAsLong(table[slot] - 1) != hash) {
        slot = (slot + 1) & mask;
      }
      if (table[slot] == 0) {
        table[slot] = vertex + 1;
      } else {
        joined |= shells.union(vertex, table[slot] - 1);
      }
    }
    return joined;
  }

  private void markClosed(UnionFind shells) {
    int[] shellOf = shells.labels();
    float[] lowest = new float[shellOf.length];
    Arrays.fill(lowest, Float.POSITIVE_INFINITY);
    for (int vertex = 0; vertex < shellOf.length; vertex++) {
      lowest[shellOf[vertex]] = Math.min(lowest[shellOf[vertex]], (float) points[3 * vertex + 2]);
    }
    long[] sums = new long[shellOf.length];
    double[] volumes = new double[shellOf.length];
    for (int at = 0; at < corners.length; at++) {
      int a = corners[at];
      int b = corners[at % 3 == 2 ? at - 2 : at + 1];
      double bottom = lowest[shellOf[a]] + nearBottom;
      if (points[3 * a + 2] > bottom || points[3 * b + 2] > bottom) {
        sums[shellOf[a]] += mix(3 * places[a] + places[b]) - mix(3 * places[b] + places[a]);
      }
      if (at % 3 == 0) {
        volumes[shellOf[a]] += volumeUnder(at, lowest[shellOf[a]]);
      }
    }
    for (int triangle = 0; triangle < bottoms.length; triangle++) {
      int shell = shellOf[corners[3 * triangle]];
      if (sums[shell] == 0
          && Math.abs(volumes[shell]) > nearBottom
          && Float.isNaN(bottoms[triangle])) {
        bottoms[triangle] = lowest[shell];
        inwards.set(triangle, volumes[shell] < 0);
      }
    }
  }

  /**
   * Returns the volume between a height and the triangle at a corner; negative if it faces down.
   */
  private double volumeUnder(int corner, double height) {
    int a = 3 * corners[corner];
    int b = 3 * corners[corner + 1];
    int c = 3 * corners[corner + 2];
    double area =
        Plane.cross(points[a], points[a + 1], points[b], points[b + 1], points[c], points[c + 1])
            / 2;
    return area * ((points[a + 2] + points[b + 2] + points[c + 2]) / 3 - height);
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 32);
  }
}
