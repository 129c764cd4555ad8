package dev.navsmith.fox;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.UnionFind;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Triangles whose corners are rounded to a lattice in plan. Rounding shrinks some to a line and
 * turns others over. Those are taken out, and what they joined stays joined.
 */
final class Triangles {
  private static final int MOST_PASSES = 8;

  private final NavMesh mesh;

  /** The lattice point of each vertex, with y left at 0. */
  private final Point[] plan;

  /** Entry 3t + k is corner k of triangle t, and the start of its side k. */
  private final int[] corners;

  private final int[] mates;
  private final int[] sources;

  /** Vertices that have become one. */
  private final UnionFind same;

  private final BitSet gone = new BitSet();

  /** Takes a mesh of triangles that share vertices where they are joined. */
  Triangles(NavMesh mesh, Lattice lattice) {
    this.mesh = mesh;
    plan = new Point[mesh.vertexCount()];
    for (int vertex = 0; vertex < plan.length; vertex++) {
      Point point = lattice.nearest(mesh.position(vertex));
      plan[vertex] = new Point(point.x(), 0, point.z());
    }
    corners = new int[3 * mesh.polygonCount()];
    Arrays.setAll(corners, at -> mesh.vertex(at / 3, at % 3));
    sources = IntStream.range(0, mesh.polygonCount()).toArray();
    same = new UnionFind(plan.length);
    collapseShortSides();
    int[] ends = new int[corners.length];
    Arrays.setAll(ends, side -> corners[next(side)]);
    mates = Pairing.of(corners, ends, plan.length, (a, b) -> !gone.get(a / 3) && !gone.get(b / 3));
    boolean changed = true;
    for (int pass = 0; changed && pass < MOST_PASSES; pass++) {
      changed = false;
      for (int triangle = 0; triangle < sources.length; triangle++) {
        changed |= !gone.get(triangle) && isSliver(triangle) && removeSliver(triangle);
      }
    }
    Arrays.setAll(corners, at -> same.find(corners[at]));
  }

  /** Returns the triangles that are left. */
  int[] all() {
    return IntStream.range(0, sources.length).filter(triangle -> !gone.get(triangle)).toArray();
  }

  /** Returns how many triangles there were; all numbers are below it. */
  int limit() {
    return sources.length;
  }

  /** Returns the polygon of the mesh whose tags and patch a triangle has. */
  int source(int triangle) {
    return sources[triangle];
  }

  Point plan(int triangle, int corner) {
    return plan[corners[3 * triangle + corner % 3]];
  }

  Vec3 position(int triangle, int corner) {
    return mesh.position(corners[3 * triangle + corner]);
  }

  /** Returns three times the triangle beyond a side, plus its side there; -1 at a wall. */
  int mate(int triangle, int side) {
    return mates[3 * triangle + side];
  }

  private void collapseShortSides() {
    for (int side = 0; side < corners.length; side++) {
      if (plan[corners[side]].equals(plan[corners[next(side)]])) {
        same.union(corners[side], corners[next(side)]);
        gone.set(side / 3);
      }
    }
    Arrays.setAll(corners, at -> same.find(corners[at]));
  }

  private boolean isSliver(int triangle) {
    return Point.turn(plan(triangle, 0), plan(triangle, 1), plan(triangle, 2)) <= 0;
  }

  /**
   * Takes out a triangle whose apex lies on or beyond its longest side, by cutting the neighbour
   * there in two at the apex. Says whether that could be done.
   */
  private boolean removeSliver(int triangle) {
    int ab = longestSide(triangle);
    int bc = next(ab);
    int ca = next(bc);
    int ba = mates[ab];
    if (ba == Words.NONE) {
      for (int mate : new int[] {mates[bc], mates[ca]}) {
        join(mate, Words.NONE);
      }
      gone.set(triangle);
      return true;
    }
    int ad = next(ba);
    int db = next(ad);
    int c = corners[ca];
    int d = corners[db];
    if (plan[c].equals(plan[d])) {
      // The two lie back to back, and cancel.
      same.union(c, d);
      join(mates[ca], mates[ad]);
      join(mates[bc], mates[db]);
      gone.set(triangle);
      gone.set(ba / 3);
      return true;
    }
    if (Point.turn(plan[c], plan[corners[ab]], plan[d]) <= 0
        || Point.turn(plan[d], plan[corners[bc]], plan[c]) <= 0) {
      return false;
    }
    // The triangles a, b, c and b, a, d become a, d, c and b, c, d.
    corners[bc] = d;
    corners[ad] = c;
    join(ab, mates[ad]);
    join(ba, mates[bc]);
    join(bc, ad);
    sources[triangle] = sources[ba / 3];
    return true;
  }

  private int longestSide(int triangle) {
    int longest = 3 * triangle;
    for (int side = longest + 1; side < 3 * triangle + 3; side++) {
      longest = length(side) > length(longest) ? side : longest;
    }
    return longest;
  }

  private int length(int side) {
    return plan[corners[side]].planUnitsFrom(plan[corners[next(side)]]);
  }

  private void join(int side, int other) {
    if (side != Words.NONE) {
      mates[side] = other;
    }
    if (other != Words.NONE) {
      mates[other] = side;
    }
  }

  private static int next(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
  }
}
