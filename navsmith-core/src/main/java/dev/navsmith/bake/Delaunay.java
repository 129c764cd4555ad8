package dev.navsmith.bake;

import dev.navsmith.geometry.Plane;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.IntList;
import java.util.BitSet;

/**
 * A constrained Delaunay triangulation of a rectangle, whose corners are points 0 to 3. Side s runs
 * counter-clockwise round triangle s / 3. A side that is <b>fixed</b> is never flipped, and each
 * triangle has an <b>owner</b>, which its parts inherit.
 *
 * <p>All tests are exact while the points are cell corners of one block.
 */
final class Delaunay {
  static final int NONE = -1;

  /** Points that are in line but for rounding make no triangle. */
  private static final double LEAST_AREA = 1e-7;

  private final DoubleList xy = new DoubleList();
  private final IntList sideFrom = new IntList();
  private final IntList starts = new IntList();
  private final IntList twins = new IntList();
  private final IntList owners = new IntList();
  private final BitSet fixed = new BitSet();
  private final BitSet changed = new BitSet();
  private final IntList suspects = new IntList();
  private int recent;

  Delaunay(Window frame) {
    point(frame.x0(), frame.y0());
    point(frame.x1(), frame.y0());
    point(frame.x1(), frame.y1());
    point(frame.x0(), frame.y1());
    pair(shape(triangle(NONE), 0, 1, 2) + 2, shape(triangle(NONE), 0, 2, 3), false);
  }

  int pointCount() {
    return sideFrom.size();
  }

  double x(int point) {
    return xy.get(2 * point);
  }

  double y(int point) {
    return xy.get(2 * point + 1);
  }

  /** Returns x and y of every point. */
  double[] points() {
    return xy.toArray();
  }

  int triangleCount() {
    return owners.size();
  }

  int start(int side) {
    return starts.get(side);
  }

  int end(int side) {
    return starts.get(next(side));
  }

  boolean isFixed(int side) {
    return fixed.get(side);
  }

  int owner(int triangle) {
    return owners.get(triangle);
  }

  /** Returns the triangles that were made or reshaped. The caller clears those that it has seen. */
  BitSet changed() {
    return changed;
  }

  /** Returns the side from a point within the rectangle to another, or {@link #NONE}. */
  int side(int from, int to) {
    int first = sideFrom.get(from);
    int side = first;
    do {
      if (end(side) == to) {
        return side;
      }
      side = twins.get(previous(side));
    } while (side != first);
    return NONE;
  }

  /** Adds a point within the rectangle, unless it is there, while no side is fixed. Returns it. */
  int add(double x, double y) {
    for (int side = 3 * recent; side < 3 * recent + 3; side++) {
      if (cross(start(side), end(side), x, y) < 0) {
        recent = twins.get(side) / 3;
        side = 3 * recent - 1;
      }
    }
    for (int side = 3 * recent; side < 3 * recent + 3; side++) {
      if (x(start(side)) == x && y(start(side)) == y) {
        return start(side);
      }
    }
    return insert(recent, x, y);
  }

  /** Adds a point that lies in a triangle, and not on a fixed side. Returns it. */
  int insert(int triangle, double x, double y) {
    int point = divide(triangle, x, y);
    flipSuspects();
    return point;
  }

  /** Adds a point that lies on a fixed side, whose halves stay fixed. Returns it. */
  int split(int side, double x, double y) {
    int from = start(side);
    int to = end(side);
    int beyond = owner(twins.get(side) / 3);
    int point = divide(side / 3, x, y);
    int sliver = side(from, to);
    owners.set(sliver / 3, beyond);
    flip(sliver);
    fix(side(from, point));
    fix(side(point, to));
    flipSuspects();
    return point;
  }

  /**
   * Makes a fixed side between two points, by Sloan's method. No point and no fixed side may be in
   * its way. Call {@link #relax} after the last one.
   */
  void connect(int from, int to) {
    IntList crossing = sidesBetween(from, to);
    for (int at = 0; at < crossing.size(); at += 2) {
      int a = crossing.get(at);
      int b = crossing.get(at + 1);
      int side = a > b ? side(a, b) : side(b, a);
      if (canFlip(side)) {
        a = start(previous(side));
        b = start(previous(twins.get(side)));
        flip(side);
      }
      if (cross(from, to, x(a), y(a)) * cross(from, to, x(b), y(b)) < 0) {
        crossing.add(a);
        crossing.add(b);
      }
    }
    fix(side(from, to));
  }

  /** Flips what {@link #connect} left askew. */
  void relax() {
    for (int side = 0; side < starts.size(); side++) {
      suspects.add(side);
    }
    flipSuspects();
  }

  void fix(int side) {
    pair(side, twins.get(side), true);
  }

  /** Gives an owner to a triangle, and to all that no fixed side parts from it. */
  void flood(int triangle, int owner) {
    IntList waiting = new IntList();
    for (waiting.add(triangle); !waiting.isEmpty(); ) {
      int next = waiting.removeLast();
      if (owners.get(next) != owner) {
        owners.set(next, owner);
        for (int side = 3 * next; side < 3 * next + 3; side++) {
          if (!fixed.get(side)) {
            waiting.add(twins.get(side) / 3);
          }
        }
      }
    }
  }

  /** Returns both ends of each side that the line between two points crosses. */
  private IntList sidesBetween(int from, int to) {
    IntList ends = new IntList();
    if (side(from, to) != NONE) {
      return ends;
    }
    int side = sideFrom.get(from);
    while (leftness(from, to, end(side)) > 0 || leftness(from, to, start(previous(side))) <= 0) {
      side = twins.get(previous(side));
    }
    for (side = next(side); ; ) {
      if (fixed.get(side) || leftness(from, to, start(side)) == 0) {
        throw new IllegalStateException("An outline crosses itself");
      }
      ends.add(start(side));
      ends.add(end(side));
      int twin = twins.get(side);
      int apex = start(previous(twin));
      if (apex == to) {
        return ends;
      }
      side = leftness(from, to, apex) > 0 ? next(twin) : previous(twin);
    }
  }

  private int divide(int triangle, double x, double y) {
    int point = point(x, y);
    int[] parts = {triangle, triangle(owner(triangle)), triangle(owner(triangle))};
    int first = start(3 * triangle);
    for (int i = 2, to = first; i >= 0; i--) {
      int old = 3 * triangle + i;
      int from = start(old);
      pair(shape(parts[i], from, to, point), twins.get(old), fixed.get(old));
      suspects.add(3 * parts[i]);
      to = from;
    }
    for (int i = 0; i < 3; i++) {
      pair(3 * parts[i] + 1, 3 * parts[(i + 1) % 3] + 2, false);
    }
    return point;
  }

  private void flipSuspects() {
    while (!suspects.isEmpty()) {
      int side = suspects.removeLast();
      int twin = twins.get(side);
      if (twin != NONE
          && !fixed.get(side)
          && isInCircle(side, start(previous(twin)))
          && canFlip(side)) {
        flip(side);
      }
    }
  }

  private boolean canFlip(int side) {
    int near = start(previous(side));
    int far = start(previous(twins.get(side)));
    return leftness(far, near, start(side)) > LEAST_AREA
        && leftness(near, far, end(side)) > LEAST_AREA;
  }

  /** Says whether a point lies clearly within the circle round a side's triangle. */
  private boolean isInCircle(int side, int point) {
    double px = x(point);
    double py = y(point);
    double ax = x(start(side)) - px;
    double ay = y(start(side)) - py;
    double bx = x(end(side)) - px;
    double by = y(end(side)) - py;
    double cx = x(start(previous(side))) - px;
    double cy = y(start(previous(side))) - py;
    return (ax * ax + ay * ay) * (bx * cy - by * cx)
            + (bx * bx + by * by) * (cx * ay - cy * ax)
            + (cx * cx + cy * cy) * (ax * by - ay * bx)
        > 1e-3;
  }

  private void flip(int side) {
    int twin = twins.get(side);
    int before = previous(side);
    int twinBefore = previous(twin);
    int outer = twins.get(before);
    boolean outerFixed = fixed.get(before);
    starts.set(side, start(twinBefore));
    starts.set(twin, start(before));
    pair(side, twins.get(twinBefore), fixed.get(twinBefore));
    pair(twin, outer, outerFixed);
    pair(before, twinBefore, false);
    for (int outside : new int[] {side, next(side), twin, next(twin)}) {
      sideFrom.set(start(outside), outside);
      suspects.add(outside);
    }
    changed.set(side / 3);
    changed.set(twin / 3);
  }

  private int point(double x, double y) {
    xy.add(x);
    xy.add(y);
    sideFrom.add(NONE);
    return sideFrom.size() - 1;
  }

  private int triangle(int owner) {
    for (int i = 0; i < 3; i++) {
      starts.add(NONE);
      twins.add(NONE);
    }
    owners.add(owner);
    return owners.size() - 1;
  }

  /** Sets a triangle's corners, and returns its first side. */
  private int shape(int triangle, int... corners) {
    for (int i = 0; i < 3; i++) {
      starts.set(3 * triangle + i, corners[i]);
      sideFrom.set(corners[i], 3 * triangle + i);
    }
    changed.set(triangle);
    return 3 * triangle;
  }

  private void pair(int side, int twin, boolean isFixed) {
    twins.set(side, twin);
    fixed.set(side, isFixed);
    if (twin != NONE) {
      twins.set(twin, side);
      fixed.set(twin, isFixed);
    }
  }

  private double leftness(int from, int to, int point) {
    return cross(from, to, x(point), y(point));
  }

  private double cross(int from, int to, double x, double y) {
    return Plane.cross(x(from), y(from), x(to), y(to), x, y);
  }

  private static int next(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
  }

  private static int previous(int side) {
    return side % 3 == 0 ? side + 2 : side - 1;
  }
}
