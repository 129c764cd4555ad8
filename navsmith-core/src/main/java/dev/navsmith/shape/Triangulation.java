package dev.navsmith.shape;

import dev.navsmith.geometry.Plane;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.IntList;
import java.util.HashMap;
import java.util.Map;

/**
 * The constrained Delaunay triangulation of a ring, to which inner points can be added. Points are
 * numbered: the ring's corners first. Side s of the list runs from {@code corner(s)} to the next
 * corner of its triangle, which is triangle s / 3.
 *
 * <p>JTS refuses rings that touch or cross themselves and forgets which corner a point was; faces
 * from modelling programs need both.
 */
final class Triangulation {
  /** Bounds the work on one point, whatever rounding does to the circle test. */
  private static final int MOST_FLIPS_A_POINT = 200;

  private final DoubleList xy = new DoubleList();
  private final IntList corners = new IntList();
  private final IntList twins = new IntList();
  private final IntList suspects = new IntList();

  /** Triangulates a ring of x, y pairs that runs either way round. */
  Triangulation(double[] ring) {
    xy.addAll(ring);
    int[] ears = new EarClipper(ring).triangles();
    int[] across = twins(ears);
    for (int side = 0; side < ears.length; side++) {
      corners.add(ears[side]);
      twins.add(across[side]);
      if (across[side] >= 0 && across[side] < side) {
        suspects.add(side);
      }
    }
    flipSuspects((long) MOST_FLIPS_A_POINT * ring.length / 2);
  }

  /** Returns three points for each triangle, counter-clockwise. */
  int[] triangles() {
    return corners.toArray();
  }

  int triangleCount() {
    return corners.size() / 3;
  }

  int corner(int side) {
    return corners.get(side);
  }

  double x(int point) {
    return xy.get(2 * point);
  }

  double y(int point) {
    return xy.get(2 * point + 1);
  }

  /** Returns the triangle that holds a point, or -1. The search starts at a triangle near it. */
  int locate(double x, double y, int near) {
    int triangle = near;
    for (int steps = 0; steps < triangleCount(); steps++) {
      int exit = exit(triangle, x, y);
      if (exit < 0) {
        return triangle;
      }
      if (twins.get(exit) < 0) {
        break;
      }
      triangle = twins.get(exit) / 3;
    }
    for (triangle = 0; triangle < triangleCount(); triangle++) {
      if (exit(triangle, x, y) < 0) {
        return triangle;
      }
    }
    return -1;
  }

  /** Adds a point that lies in a triangle, and neither on the ring nor on another point. */
  void insert(double x, double y, int triangle) {
    int point = xy.size() / 2;
    xy.add(x);
    xy.add(y);
    int[] firsts = {3 * triangle, corners.size(), corners.size() + 3};
    int[] old = {corner(3 * triangle), corner(3 * triangle + 1), corner(3 * triangle + 2)};
    int[] outer = {twins.get(firsts[0]), twins.get(firsts[0] + 1), twins.get(firsts[0] + 2)};
    for (int i = 0; i < 6; i++) {
      corners.add(0);
      twins.add(-1);
    }
    for (int i = 0; i < 3; i++) {
      corners.set(firsts[i], old[i]);
      corners.set(firsts[i] + 1, old[(i + 1) % 3]);
      corners.set(firsts[i] + 2, point);
      pair(firsts[i], outer[i]);
      pair(firsts[i] + 1, firsts[(i + 1) % 3] + 2);
      suspects.add(firsts[i]);
    }
    flipSuspects(MOST_FLIPS_A_POINT);
  }

  /** Returns a side of a triangle that has a point on its outside, or -1. */
  private int exit(int triangle, double x, double y) {
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
      int a = corner(side);
      int b = corner(next(side));
      if (Plane.turn(x(a), y(a), x(b), y(b), x, y) < 0) {
        return side;
      }
    }
    return -1;
  }

  private void flipSuspects(long budget) {
    for (long flips = 0; !suspects.isEmpty(); ) {
      int side = suspects.removeLast();
      if (flips < budget && twins.get(side) >= 0 && gainsByFlip(side, twins.get(side))) {
        flip(side, twins.get(side));
        flips++;
      }
    }
  }

  /** Says whether the two angles opposite a side add up to clearly more than a straight one. */
  private boolean gainsByFlip(int side, int twin) {
    int a = corner(side);
    int b = corner(twin);
    int c = corner(next(next(side)));
    int d = corner(next(next(twin)));
    double first = cross(c, a, b) * dot(d, b, a);
    double second = dot(c, a, b) * cross(d, b, a);
    return first + second < -1e-9 * (Math.abs(first) + Math.abs(second))
        && Plane.turn(x(c), y(c), x(a), y(a), x(d), y(d)) > 0
        && Plane.turn(x(d), y(d), x(b), y(b), x(c), y(c)) > 0;
  }

  private void flip(int side, int twin) {
    int before = next(next(side));
    int twinBefore = next(next(twin));
    int outer = twins.get(before);
    int twinOuter = twins.get(twinBefore);
    corners.set(side, corner(twinBefore));
    corners.set(twin, corner(before));
    pair(side, twinOuter);
    pair(twin, outer);
    pair(before, twinBefore);
    suspects.add(side);
    suspects.add(twin);
    suspects.add(next(side));
    suspects.add(next(twin));
  }

  private void pair(int side, int twin) {
    twins.set(side, twin);
    if (twin >= 0) {
      twins.set(twin, side);
    }
  }

  private double cross(int apex, int a, int b) {
    return Plane.cross(x(apex), y(apex), x(a), y(a), x(b), y(b));
  }

  private double dot(int apex, int a, int b) {
    return (x(a) - x(apex)) * (x(b) - x(apex)) + (y(a) - y(apex)) * (y(b) - y(apex));
  }

  /** Returns, for each side of some triangles, the side that runs back along it, or -1. */
  static int[] twins(int[] triangles) {
    int[] twins = new int[triangles.length];
    Map<Long, Integer> open = new HashMap<>();
    for (int side = 0; side < triangles.length; side++) {
      Integer twin = open.remove(Pairs.of(triangles[next(side)], triangles[side]));
      if (twin == null) {
        twins[side] = -1;
        open.put(Pairs.of(triangles[side], triangles[next(side)]), side);
      } else {
        twins[side] = twin;
        twins[twin] = side;
      }
    }
    return twins;
  }

  /** Returns the next side of the same triangle. */
  static int next(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
  }
}
