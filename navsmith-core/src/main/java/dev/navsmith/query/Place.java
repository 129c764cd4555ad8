package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;

/** A spot together with its position in plan space. */
record Place(Spot spot, double x, double y) {
  static Place of(NavMesh mesh, Spot spot) {
    Vec3 plan = mesh.frame().toPlan(spot.point());
    return new Place(spot, plan.x(), plan.y());
  }

  int polygon() {
    return spot.polygon();
  }

  double distanceTo(Place other) {
    return Plane.distance(x, y, other.x, other.y);
  }
}
