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
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Marks, lines or triangles that are drawn besides the polygons.
 *
 * @param style how they are drawn
 * @param shape what the points make
 * @param points x, y, height of each, in plan space
 */
record Layer(Style style, Overlay.Shape shape, double[] points) {
  /** Colours for points and lines, which stand out from those of the ground. */
  private static final int[] MARKS = {0xffa047, 0xff9ec7, 0x9ff0ff, 0xd6b8ff};

  /** Returns the styles of a format's overlays, in order. At first only surfaces are shown. */
  static List<Style> styles(List<Overlay> overlays) {
    int[] colours = Palette.of(overlays.stream().map(Overlay::name).toList());
    return IntStream.range(0, colours.length)
        .mapToObj(i -> style(overlays.get(i), colours[i], MARKS[i % MARKS.length]))
        .toList();
  }

  /** Returns a layer for each overlay that holds anything, if its style passes a test. */
  static List<Layer> of(List<Overlay> overlays, Frame frame, Predicate<Style> wanted) {
    List<Style> styles = styles(overlays);
    return IntStream.range(0, overlays.size())
        .filter(i -> overlays.get(i).pointCount() > 0 && wanted.test(styles.get(i)))
        .mapToObj(i -> of(overlays.get(i), styles.get(i), frame))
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

  private static Layer of(Overlay overlay, Style style, Frame frame) {
    DoubleList points = new DoubleList();
    for (int i = 0; i < overlay.pointCount(); i++) {
      add(points, frame.toPlan(overlay.point(i)));
    }
    return new Layer(style, overlay.shape(), points.toArray());
  }

  private static Style style(Overlay overlay, int surface, int mark) {
    return switch (overlay.shape()) {
      case POINTS -> new Style(overlay.name(), mark, 1, 7, false);
      case LINES -> new Style(overlay.name(), mark, 1, 1.6, false);
      case TRIANGLES -> new Style(overlay.name(), surface, 0.7, 0, true);
    };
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
