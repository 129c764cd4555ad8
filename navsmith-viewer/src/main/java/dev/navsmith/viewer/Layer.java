package dev.navsmith.viewer;

import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Palette;
import dev.navsmith.mesh.Soup;
import dev.navsmith.shape.SoupTriangles;
import dev.navsmith.util.DoubleList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Marks, lines or triangles that are drawn besides the polygons.
 *
 * @param style how they are drawn
 * @param shape what the points make
 * @param points x, y, height of each, in plan space
 */
record Layer(Style style, Overlay.Shape shape, double[] points) {
  /** Returns a layer for each of a format's overlays that holds anything. Surfaces are shown. */
  static List<Layer> of(List<Overlay> overlays, Frame frame) {
    int[] colours = Palette.of(overlays.stream().map(Overlay::name).toList());
    return IntStream.range(0, overlays.size())
        .filter(i -> overlays.get(i).pointCount() > 0)
        .mapToObj(i -> of(overlays.get(i), colours[i], frame))
        .toList();
  }

  /** Returns the triangles of level geometry whose numbers are in the mesh's unit. */
  static Layer of(Soup level) {
    DoubleList points = new DoubleList();
    for (int vertex : SoupTriangles.of(level).vertices()) {
      add(points, level.frame().toPlan(level.position(vertex)));
    }
    return new Layer(Style.LEVEL, Overlay.Shape.TRIANGLES, points.toArray());
  }

  private static Layer of(Overlay overlay, int colour, Frame frame) {
    DoubleList points = new DoubleList();
    for (int i = 0; i < overlay.pointCount(); i++) {
      add(points, frame.toPlan(overlay.point(i)));
    }
    int light = Colours.mix(colour, Colours.WHITE, 0.35); // It must stand out from the ground.
    Style style =
        switch (overlay.shape()) {
          case POINTS -> new Style(overlay.name(), light, 1, 7, false);
          case LINES -> new Style(overlay.name(), light, 1, 2, false);
          case TRIANGLES -> new Style(overlay.name(), colour, 0.55, 0, true);
        };
    return new Layer(style, overlay.shape(), points.toArray());
  }

  static void add(DoubleList points, Vec3 point) {
    points.add(point.x(), point.y(), point.z());
  }

  /** Returns the number of marks, lines or triangles. */
  int count() {
    return points.length / stride();
  }

  /** Returns the points of one mark, line or triangle. */
  double[] get(int index) {
    return Arrays.copyOfRange(points, index * stride(), (index + 1) * stride());
  }

  private int stride() {
    return switch (shape) {
      case POINTS -> 3;
      case LINES -> 6;
      case TRIANGLES -> 9;
    };
  }
}
