package dev.navsmith.viewer;

import dev.navsmith.geometry.Box;
import dev.navsmith.util.DoubleList;

/** The heights that are shown. Shapes are given as x, y, height of each point, in plan space. */
record Slice(double low, double high) {
  static final Slice ALL = new Slice(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  boolean holds(double height) {
    return low <= height && height <= high;
  }

  /** Says whether some of a box in plan space is shown. */
  boolean meets(Box box) {
    return low <= box.max().z() && box.min().z() <= high;
  }

  double clamp(double height) {
    return Math.max(low, Math.min(high, height));
  }

  /** Returns the part of a point, a line or a convex ring that is shown. It may have no points. */
  double[] cut(double[] shape) {
    for (int i = 2; i < shape.length; i += 3) {
      if (!holds(shape[i])) {
        return cut(cut(shape, low, 1), high, -1);
      }
    }
    return shape;
  }

  /** Keeps what lies above a height if {@code side} is 1, and what lies below it if -1. */
  private static double[] cut(double[] shape, double height, int side) {
    DoubleList kept = new DoubleList();
    for (int a = 0; a < shape.length; a += 3) {
      int b = (a + 3) % shape.length;
      boolean keepsA = side * (shape[a + 2] - height) >= 0;
      boolean keepsB = side * (shape[b + 2] - height) >= 0;
      if (keepsA) {
        kept.add(shape[a], shape[a + 1], shape[a + 2]);
      }
      boolean wayBackOfLine = shape.length == 6 && a > b;
      if (keepsA != keepsB && !wayBackOfLine) {
        double t = (height - shape[a + 2]) / (shape[b + 2] - shape[a + 2]);
        kept.add(
            shape[a] + t * (shape[b] - shape[a]),
            shape[a + 1] + t * (shape[b + 1] - shape[a + 1]),
            height);
      }
    }
    return kept.toArray();
  }
}
