package dev.navsmith.viewer;

import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patches;
import dev.navsmith.mesh.Portals;

/** What a stretch of a polygon's border is, and how the stretches are found. */
enum Border {
  PORTAL,
  WALL,
  ONE_WAY,
  SEAM;

  /** The part of an edge's length below which a gap is only rounding. */
  private static final double SLACK = 1e-4;

  /** Hears of the stretches of a border. */
  @FunctionalInterface
  interface Visitor {
    /**
     * Takes a straight piece of a stretch. A portal may come again as one-way, or as a seam.
     *
     * @param beyond the polygon on the other side, or -1
     * @param line x, y, height of both ends, in plan space
     */
    void visit(Border kind, int beyond, double[] line);
  }

  Style style() {
    return switch (this) {
      case PORTAL -> new Style("portals", 0x0b1020, 0.3, 1, true);
      case WALL -> new Style("walls", 0xf4f8ff, 0.9, 1.4, true);
      case ONE_WAY -> new Style("one-way-portals", 0xff6b5e, 1, 2, false);
      case SEAM -> new Style("tile-borders", 0xf04fff, 1, 2, false);
    };
  }

  /** Says whether there is so much of it that it must fade away when polygons are tiny. */
  boolean fades() {
    return this == PORTAL || this == WALL;
  }

  /** Visits the border of a polygon, along its ground. */
  static void trace(NavMesh mesh, int polygon, Visitor visitor) {
    Portals portals = mesh.portals();
    int portal = portals.first(polygon);
    for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
      Edge edge = new Edge(mesh, polygon, corner);
      double reached = 0;
      for (; portal < portals.end(polygon) && portals.edge(portal) == corner; portal++) {
        double from = edge.along(portals.ax(portal), portals.ay(portal));
        double to = edge.along(portals.bx(portal), portals.by(portal));
        traceWall(edge, reached, from, visitor);
        int beyond = portals.target(portal);
        edge.trace(from, to, line -> visitor.visit(PORTAL, beyond, line));
        if (portals.between(beyond, polygon) < 0) {
          edge.trace(from, to, line -> visitor.visit(ONE_WAY, beyond, line));
          visitor.visit(ONE_WAY, beyond, edge.tick(from, to));
        }
        if (!file(mesh, polygon).equals(file(mesh, beyond))) {
          edge.trace(from, to, line -> visitor.visit(SEAM, beyond, line));
        }
        reached = Math.max(reached, to);
      }
      traceWall(edge, reached, 1, visitor);
    }
  }

  private static void traceWall(Edge edge, double from, double to, Visitor visitor) {
    if (to - from > SLACK) {
      edge.trace(from, to, line -> visitor.visit(WALL, -1, line));
    }
  }

  private static String file(NavMesh mesh, int polygon) {
    return Patches.of(mesh, polygon).file();
  }
}
