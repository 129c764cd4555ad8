package dev.navsmith.fox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.geometry.Plane;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import java.util.ArrayList;
import java.util.List;

/** Meshes to test with, and what must hold of any mesh. */
final class Meshes {
  private Meshes() {}

  static void assertPortalsSound(NavMesh mesh) {
    Portals portals = mesh.portals();
    List<String> faults = new ArrayList<>();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      for (int p = portals.first(polygon); p < portals.end(polygon); p++) {
        int target = portals.target(p);
        double gap = Math.max(gap(mesh, polygon, p), gap(mesh, target, p));
        if (gap > 1e-9 || portals.between(target, polygon) < 0) {
          faults.add(mesh.origin(polygon) + " to " + mesh.origin(target).id() + ": " + gap);
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  /** Returns how far a portal is from the nearest edge of a polygon. */
  private static double gap(NavMesh mesh, int polygon, int portal) {
    Portals portals = mesh.portals();
    double least = Double.POSITIVE_INFINITY;
    for (int edge = 0; edge < mesh.cornerCount(polygon); edge++) {
      int a = mesh.vertex(polygon, edge);
      int b = mesh.vertex(polygon, edge + 1);
      least =
          Math.min(
              least,
              Math.max(
                  distance(mesh, a, b, portals.ax(portal), portals.ay(portal)),
                  distance(mesh, a, b, portals.bx(portal), portals.by(portal))));
    }
    return least;
  }

  private static double distance(NavMesh mesh, int a, int b, double x, double y) {
    double t = Plane.along(mesh.x(a), mesh.y(a), mesh.x(b), mesh.y(b), x, y);
    return Plane.distance(
        mesh.x(a) + t * (mesh.x(b) - mesh.x(a)), mesh.y(a) + t * (mesh.y(b) - mesh.y(a)), x, y);
  }
}
