package dev.navsmith.query;

import dev.navsmith.geometry.Plane;
import java.util.HashSet;
import java.util.Set;

/**
 * What a sweep must do besides at an odd gate. Only there can a cone come twice or go round in a
 * circle, and only there can a route turn back: one that drops off a ledge and goes on beneath it
 * leaves the lower polygon by the edge through which it came. It is shortest if it turns as light
 * does in a mirror.
 */
final class OddGates {
  /** The most times that a route turns back between two corners. */
  private static final int MOST_MIRRORS = 4;

  /** A cone by the place of its root, since two images can fall together. */
  private record Cone(
      int exit, double x, double y, double distance, double rx, double ry, double lx, double ly) {}

  private final Outlook outlook;
  private final Roots roots;
  private final Cones cones;
  private Set<Cone> passed = new HashSet<>();

  OddGates(Outlook outlook, Roots roots, Cones cones) {
    this.outlook = outlook;
    this.roots = roots;
    this.cones = cones;
  }

  void clear() {
    if (!passed.isEmpty()) {
      passed = new HashSet<>();
    }
  }

  /** Says whether a cone is new at an odd gate. If so, adds the cones that turn back there. */
  boolean pass(int entry, int root, double rx, double ry, double lx, double ly) {
    Cone cone = new Cone(entry, roots.x(root), roots.y(root), roots.distance(root), rx, ry, lx, ly);
    if (!passed.add(cone)) {
      return false;
    }
    int mirrors = 0;
    for (int at = root; roots.mirror(at) >= 0; at = roots.parent(at)) {
      mirrors++;
    }
    int cameFrom = outlook.gates.source[outlook.exits[Outlook.EXIT * entry + Outlook.GATE]];
    int at =
        Outlook.CELL * outlook.exits[Outlook.EXIT * entry + Outlook.TARGET_CELL]
            + Outlook.FIRST_EXIT;
    for (int exit = outlook.cells[at]; exit < outlook.cells[at + Outlook.CELL]; exit++) {
      int gate = outlook.exits[Outlook.EXIT * exit + Outlook.GATE];
      if (mirrors < MOST_MIRRORS && outlook.gates.target[gate] != cameFrom) {
        reflect(cone, root, exit, gate);
      }
    }
    return true;
  }

  private void reflect(Cone cone, int root, int exit, int gate) {
    double x = cone.x;
    double y = cone.y;
    double ax = outlook.ends[4 * exit] - x;
    double ay = outlook.ends[4 * exit + 1] - y;
    double bx = outlook.ends[4 * exit + 2] - x;
    double by = outlook.ends[4 * exit + 3] - y;
    int part = cones.count;
    if (bx * ay > by * ax) {
      cones.addClipped(exit, root, cone.rx, cone.ry, cone.lx, cone.ly, bx, by, ax, ay);
    }
    if (cones.count == part) {
      return;
    }
    double length = Plane.distance(ax, ay, bx, by);
    double nx = (ay - by) / length;
    double ny = (bx - ax) / length;
    double depth = 2 * (ax * nx + ay * ny);
    double right = 2 * (cones.rightX(part) * nx + cones.rightY(part) * ny);
    double left = 2 * (cones.leftX(part) * nx + cones.leftY(part) * ny);
    cones.count = part;
    cones.add(
        exit,
        roots.addImage(x + depth * nx, y + depth * ny, root, gate),
        cones.leftX(part) - left * nx,
        cones.leftY(part) - left * ny,
        cones.rightX(part) - right * nx,
        cones.rightY(part) - right * ny);
  }
}
