package dev.navsmith.viewer;

import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Palette;
import dev.navsmith.util.DoubleList;
import java.util.ArrayList;
import java.util.List;

/** Draws a mesh's links as arrows: drops and jumps along a flight's curve, the others straight. */
final class Arrows {
  private static final int CURVE_STEPS = 6;
  private static final double HEAD_METRES = 0.3;
  private static final Vec3 UP = new Vec3(0, 0, 1);

  /** A kind with more links than this for each polygon would bury the mesh, so it starts hidden. */
  private static final double CROWDED = 0.05;

  /** So few links never bury a mesh. */
  private static final int FEW = 150;

  private Arrows() {}

  /** Returns a layer for each kind of link that the mesh has. */
  static List<Layer> of(NavMesh mesh) {
    List<Layer> layers = new ArrayList<>();
    for (Link.Kind kind : Link.Kind.values()) {
      List<Link> links = mesh.links().stream().filter(link -> link.kind() == kind).toList();
      if (!links.isEmpty()) {
        DoubleList lines = new DoubleList();
        links.forEach(link -> draw(link, mesh.frame(), lines));
        boolean shown = links.size() <= Math.max(FEW, CROWDED * mesh.polygonCount());
        Style style = new Style(kind.tag() + "-links", Palette.of(kind), 1, 1.6, shown);
        layers.add(new Layer(style, Overlay.Shape.LINES, lines.toArray()));
      }
    }
    return layers;
  }

  private static void draw(Link link, Frame frame, DoubleList lines) {
    Vec3 start = frame.toPlan(link.start());
    Vec3 end = frame.toPlan(link.end());
    double length = start.distanceTo(end);
    boolean flies = link.kind() == Link.Kind.DROP || link.kind() == Link.Kind.JUMP;
    int steps = flies ? CURVE_STEPS : 1;
    Vec3 before = start;
    Vec3 last = start;
    for (int step = 1; step <= steps; step++) {
      double t = (double) step / steps;
      before = last;
      last = start.towards(end, t).plus(UP.times(length * t * (1 - t)));
      Layer.add(lines, before);
      Layer.add(lines, last);
    }
    Vec3 back = unit(before.minus(end));
    Vec3 side = unit(end.minus(start).cross(UP));
    double head = Math.min(length / 3, HEAD_METRES / frame.metresPerUnit());
    for (double spread : new double[] {-0.5, 0.5}) {
      Layer.add(lines, end);
      Layer.add(lines, end.plus(back.plus(side.times(spread)).times(head)));
    }
  }

  private static Vec3 unit(Vec3 direction) {
    return direction.length() > 0 ? direction.times(1 / direction.length()) : new Vec3(1, 0, 0);
  }
}
