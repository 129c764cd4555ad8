package dev.navsmith.bake;

import dev.navsmith.geometry.Plane;

/**
 * A straight stretch of an outline between two cell corners, with the sheet on its left.
 *
 * @param beyond the sheet on its right, or {@link Floor#NO_SHEET}
 */
record Segment(int x, int y, int toX, int toY, int beyond) {
  boolean isWall() {
    return beyond == Floor.NO_SHEET;
  }

  double length() {
    return Plane.distance(x, y, toX, toY);
  }

  /** Returns how far left of the segment's line a point is, times the segment's length. */
  double leftness(double pointX, double pointY) {
    return Plane.cross(x, y, toX, toY, pointX, pointY);
  }

  /** Says whether a point lies on the segment, between its ends. */
  boolean passes(int pointX, int pointY) {
    return leftness(pointX, pointY) == 0
        && (pointX - x) * (pointX - toX) + (pointY - y) * (pointY - toY) < 0;
  }

  /** Says whether two segments cross at a point that is an end of neither. */
  boolean crosses(Segment other) {
    return leftness(other.x, other.y) * leftness(other.toX, other.toY) < 0
        && other.leftness(x, y) * other.leftness(toX, toY) < 0;
  }
}
