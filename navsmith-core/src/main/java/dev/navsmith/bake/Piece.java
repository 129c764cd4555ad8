package dev.navsmith.bake;

/**
 * A convex polygon of a sheet, in grid space.
 *
 * @param sheet the sheet that it is a part of
 * @param corners x, y and height of each corner, counter-clockwise
 * @param beyond for each edge, the sheet that it leads into, or {@link Floor#NO_SHEET}
 * @param detail its ground as triangles, nine numbers each; empty if the corners say all
 */
record Piece(Sheet sheet, double[] corners, int[] beyond, double[] detail) {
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
}
