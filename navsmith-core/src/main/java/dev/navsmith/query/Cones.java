package dev.navsmith.query;

import java.util.Arrays;

/**
 * A list of cones of rays. A cone is a root, the exit that it has just passed, and two directions,
 * right and left, less than a half turn apart. The directions point at ends of gates, so no
 * rounding builds up along the way.
 */
final class Cones {
  /**
   * The angle below which a cone is only rounding between points in line. Such a cone could circle
   * a vertex for ever, and its neighbours see all that it would.
   */
  private static final double THIN = Corners.SLACK / 100;

  /** The cones from this number on are forgotten. */
  int count;

  /** The most exits at which a waiting cone is remembered. A power of two. */
  private static final int MEMORY = 1 << 12;

  private static final int SPENT = -1;

  /** The cone that was last to wait at some exits. It is checked before use, so never cleared. */
  private final int[] waiting = new int[MEMORY];

  private double[] sides = new double[4 * 64];
  private int[] numbers = new int[2 * 64];

  /** Adds a cone, unless it has no width or faces backwards. */
  void add(int exit, int root, double rx, double ry, double lx, double ly) {
    if (!(rx * ly - ry * lx > THIN * Math.abs(rx * lx + ry * ly))) {
      return;
    }
    int cone = count++;
    if (2 * cone == numbers.length) {
      numbers = Arrays.copyOf(numbers, 4 * cone);
      sides = Arrays.copyOf(sides, 8 * cone);
    }
    numbers[2 * cone] = exit;
    numbers[2 * cone + 1] = root;
    sides[4 * cone] = rx;
    sides[4 * cone + 1] = ry;
    sides[4 * cone + 2] = lx;
    sides[4 * cone + 3] = ly;
  }

  /** Adds the part of a cone, if any, that lies between the directions a and b. */
  void addClipped(
      int exit,
      int root,
      double rx,
      double ry,
      double lx,
      double ly,
      double ax,
      double ay,
      double bx,
      double by) {
    boolean cutRight = rx * ay >= ry * ax;
    if (cutRight ? ax * ly > ay * lx : rx * by > ry * bx) {
      boolean cutLeft = bx * ly > by * lx;
      add(exit, root, cutRight ? ax : rx, cutRight ? ay : ry, cutLeft ? bx : lx, cutLeft ? by : ly);
    }
  }

  /**
   * Lets a cone that is about to wait take in a neighbour that waits at the same exit. Without
   * this, every vertex in open ground would split cones for good.
   */
  void gather(int cone) {
    int slot = exit(cone) & (MEMORY - 1);
    int other = waiting[slot];
    waiting[slot] = cone;
    if (other >= cone || exit(other) != exit(cone) || root(other) != root(cone)) {
      return;
    }
    if (leftX(other) == rightX(cone) && leftY(other) == rightY(cone)) {
      System.arraycopy(sides, 4 * other, sides, 4 * cone, 2);
      spend(other);
    } else if (rightX(other) == leftX(cone) && rightY(other) == leftY(cone)) {
      System.arraycopy(sides, 4 * other + 2, sides, 4 * cone + 2, 2);
      spend(other);
    }
  }

  /** Notes that a cone has advanced, or has become part of another. */
  void spend(int cone) {
    numbers[2 * cone + 1] = SPENT;
  }

  boolean isSpent(int cone) {
    return root(cone) == SPENT;
  }

  int exit(int cone) {
    return numbers[2 * cone];
  }

  int root(int cone) {
    return numbers[2 * cone + 1];
  }

  double rightX(int cone) {
    return sides[4 * cone];
  }

  double rightY(int cone) {
    return sides[4 * cone + 1];
  }

  double leftX(int cone) {
    return sides[4 * cone + 2];
  }

  double leftY(int cone) {
    return sides[4 * cone + 3];
  }
}
