package dev.navsmith.query;

import java.util.Arrays;

/** The points that a sweep looks from, each with the way that led there. */
final class Roots {
  /** The node of a root that is an end of the route, and the parent of the first root. */
  static final int NONE = -1;

  private double[] numbers = new double[3 * 64];
  private int[] sources = new int[2 * 64];
  private int count;

  void clear() {
    count = 0;
  }

  int add(double x, double y, double distance, int parent, int node) {
    if (2 * count == sources.length) {
      numbers = Arrays.copyOf(numbers, 6 * count);
      sources = Arrays.copyOf(sources, 4 * count);
    }
    numbers[3 * count] = x;
    numbers[3 * count + 1] = y;
    numbers[3 * count + 2] = distance;
    sources[2 * count] = parent;
    sources[2 * count + 1] = node;
    return count++;
  }

  /** Adds the image of a root in a gate at which rays turn back. */
  int addImage(double x, double y, int original, int gate) {
    return add(x, y, distance(original), original, NONE - 1 - gate);
  }

  double x(int root) {
    return numbers[3 * root];
  }

  double y(int root) {
    return numbers[3 * root + 1];
  }

  /** Returns the length of the way to a root. */
  double distance(int root) {
    return numbers[3 * root + 2];
  }

  int parent(int root) {
    return sources[2 * root];
  }

  /** Returns the node that a root stands on, or a negative number. */
  int node(int root) {
    return sources[2 * root + 1];
  }

  /** Returns the gate that a root is an image in, or a negative number. */
  int mirror(int root) {
    return NONE - 1 - node(root);
  }
}
