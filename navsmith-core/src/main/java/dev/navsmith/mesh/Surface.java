package dev.navsmith.mesh;

import dev.navsmith.util.Internal;

/**
 * The ground within a polygon, in plan space. A surface depends only on the polygon's corners and
 * on its own state, never on the polygon's number, so many polygons can share one.
 */
@Internal
public interface Surface {
  /** Flat triangles between the polygon's corners. */
  Surface FLAT = CornerSurface.FLAT;

  /** A blend of the four corners of a rectangle. */
  Surface BILINEAR = CornerSurface.BILINEAR;

  /** Returns the height at a point of the polygon. A point a little outside gets a height too. */
  double height(NavMesh mesh, int polygon, double x, double y);

  /** Returns counter-clockwise triangles that cover the polygon once, nine numbers each. */
  double[] triangles(NavMesh mesh, int polygon);

  /**
   * Says whether a polygon's ground keeps between two heights, if that is known at much less cost
   * than its triangles. False is always allowed.
   */
  boolean isSurelyBetween(NavMesh mesh, int polygon, double low, double high);

  /** Returns the surface of one polygon that is given as such triangles. */
  static Surface of(double[] triangles) {
    return new DetailSurface(triangles);
  }
}
