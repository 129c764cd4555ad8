package dev.navsmith.viewer;

import dev.navsmith.geometry.Plane;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Clear surfaces such as water, as a plan shows them: only over the ground that lies below them.
 */
final class Surfaces {
  private final STRtree index = new STRtree();

  private record Pane(Style style, double[] corners) {}

  Surfaces(List<Layer> layers, Slice slice) {
    for (Layer layer : layers) {
      for (int i = 0; i < layer.count(); i++) {
        double[] t = layer.get(i);
        if (slice.cut(t).length > 0) {
          Envelope box = new Envelope(t[0], t[3], t[1], t[4]);
          box.expandToInclude(t[6], t[7]);
          index.insert(box, new Pane(layer.style(), t));
        }
      }
    }
  }

  /** Returns the colour of a point of the ground, seen through the surface that is over it. */
  int tint(int colour, double x, double y, double height) {
    if (index.isEmpty()) {
      return colour;
    }
    for (Object found : index.query(new Envelope(x, x, y, y))) {
      if (found instanceof Pane pane && isOver(pane.corners, x, y, height)) {
        return Colours.mix(colour, pane.style.colour(), pane.style.opacity());
      }
    }
    return colour;
  }

  private static boolean isOver(double[] t, double x, double y, double height) {
    double whole = Plane.cross(t[0], t[1], t[3], t[4], t[6], t[7]);
    double a = Plane.cross(t[3], t[4], t[6], t[7], x, y) / whole;
    double b = Plane.cross(t[6], t[7], t[0], t[1], x, y) / whole;
    double c = Plane.cross(t[0], t[1], t[3], t[4], x, y) / whole;
    return a >= 0 && b >= 0 && c >= 0 && t[2] + b * (t[5] - t[2]) + c * (t[8] - t[2]) >= height;
  }
}
