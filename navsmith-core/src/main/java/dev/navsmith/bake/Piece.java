package dev.navsmith.bake;

import dev.navsmith.geometry.Plane;
import java.util.stream.IntStream;

/**
 * A convex polygon of a sheet, in grid space.
 *
 * @param sheet the id of its sheet
 * @param cover the {@link Cover} of its sheet
 * @param corners x, y and height of each corner, counter-clockwise
 * @param beyond for each edge, the sheet that it leads into, or {@link Floor#NO_SHEET}
 * @param detail its ground as triangles, nine numbers each; empty if the corners say all
 */
record Piece(int sheet, int cover, double[] corners, int[] beyond, double[] detail) {
  int cornerCount() {
    return beyond.length;
  }

  /** Returns a corner's x. The corner after the last is the first. */
  int x(int corner) {
    return (int) corners[3 * (corner % cornerCount())];
  }

  int y(int corner) {
    return (int) corners[3 * (corner % cornerCount()) + 1];
  }

  /** Returns the area in cells. */
  double area() {
    return IntStream.range(2, cornerCount())
        .mapToDouble(i -> Plane.cross(x(0), y(0), x(i - 1), y(i - 1), x(i), y(i)) / 2)
        .sum();
  }
}
