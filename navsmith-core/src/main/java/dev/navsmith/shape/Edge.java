package dev.navsmith.shape;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.mesh.Portals;
import java.util.Arrays;
import java.util.List;

/**
 * An edge of a polygon, with its ends in plan space. A place on it is a fraction from 0 to 1.
 *
 * @param index its position in the polygon
 */
record Edge(int polygon, int index, Vec3 start, Vec3 end) {
  static Edge of(NavMesh mesh, int polygon, int index) {
    return new Edge(
        polygon,
        index,
        Polygons.corner(mesh, polygon, index),
        Polygons.corner(mesh, polygon, index + 1));
  }

  static List<Edge> all(NavMesh mesh, int polygon) {
    Edge[] edges = new Edge[mesh.cornerCount(polygon)];
    for (int index = 0; index < edges.length; index++) {
      edges[index] = of(mesh, polygon, index);
    }
    return Arrays.asList(edges);
  }

  double length() {
    return Plane.distance(start, end);
  }

  Vec3 at(double place) {
    return place == 1 ? end : start.towards(end, place);
  }

  /** Returns the place that is nearest in plan to a point. */
  double placeOf(double x, double y) {
    return Plane.along(start.x(), start.y(), end.x(), end.y(), x, y);
  }

  double placeOf(Vec3 point) {
    return placeOf(point.x(), point.y());
  }

  double distanceTo(Vec3 point) {
    return Plane.distance(at(placeOf(point)), point);
  }

  boolean isSpannedBy(Portals portals, int portal) {
    return portals.edge(portal) == index
        && placeOf(portals.ax(portal), portals.ay(portal)) == 0
        && placeOf(portals.bx(portal), portals.by(portal)) == 1;
  }

  boolean isReverseOf(Edge other) {
    return start.distanceTo(other.end) == 0 && end.distanceTo(other.start) == 0;
  }
}
