package dev.navsmith.query;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;

/**
 * Measures of a polygon's outline in plan. Edge -1 is the last, and the one after the last is edge
 * 0.
 */
final class Outline {
  /** The angle by which rounding may bend a straight corner inwards. */
  private static final double BEND = 1e-9;

  private Outline() {}

  /** Returns how far an edge runs in x. */
  static double dx(NavMesh mesh, int polygon, int edge) {
    int at = wrapped(edge, mesh.cornerCount(polygon));
    return mesh.x(mesh.vertex(polygon, at + 1)) - mesh.x(mesh.vertex(polygon, at));
  }

  /** Returns how far an edge runs in y. */
  static double dy(NavMesh mesh, int polygon, int edge) {
    int at = wrapped(edge, mesh.cornerCount(polygon));
    return mesh.y(mesh.vertex(polygon, at + 1)) - mesh.y(mesh.vertex(polygon, at));
  }

  /**
   * Says whether a polygon is convex, is wider than a tolerance, and has no edge without length.
   */
  static boolean isSound(NavMesh mesh, int polygon, double tolerance) {
    double inX = dx(mesh, polygon, -1);
    double inY = dy(mesh, polygon, -1);
    double perimeter = 0;
    for (int edge = 0; edge < mesh.cornerCount(polygon); edge++) {
      double outX = dx(mesh, polygon, edge);
      double outY = dy(mesh, polygon, edge);
      double length = Math.abs(outX) + Math.abs(outY);
      double forwards = Math.max(0, inX * outX + inY * outY);
      if (length <= tolerance || inX * outY - inY * outX < -BEND * forwards) {
        return false;
      }
      perimeter += length;
      inX = outX;
      inY = outY;
    }
    return mesh.planArea(polygon) > tolerance * perimeter;
  }

  private static int wrapped(int edge, int count) {
    return edge < 0 ? edge + count : edge == count ? 0 : edge;
  }

  /** Says whether a polygon meets a box in plan space, given that its own box does so in plan. */
  static boolean meets(NavMesh mesh, int polygon, Box box) {
    for (int edge = 0; edge < mesh.cornerCount(polygon); edge++) {
      double dx = dx(mesh, polygon, edge);
      double dy = dy(mesh, polygon, edge);
      int start = mesh.vertex(polygon, edge);
      double furthestInX = (dy < 0 ? box.max() : box.min()).x() - mesh.x(start);
      double furthestInY = (dx > 0 ? box.max() : box.min()).y() - mesh.y(start);
      if (dx * furthestInY < dy * furthestInX) {
        return false;
      }
    }
    Box own = Polygons.box(mesh, polygon);
    return own.min().z() <= box.max().z() && own.max().z() >= box.min().z();
  }

  /** Returns the unit vector at right angles to an edge that points into the polygon. */
  static Vec3 inwards(NavMesh mesh, int polygon, int edge) {
    double dx = dx(mesh, polygon, edge);
    double dy = dy(mesh, polygon, edge);
    double length = Math.hypot(dx, dy);
    return length == 0 ? Vec3.ZERO : mesh.frame().fromPlan(0 - dy / length, dx / length, 0);
  }
}
