package dev.navsmith.viewer;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.DoubleList;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Paints what lies over the polygons of a plan: layers, names, findings and a route. */
final class MarkPainter {
  private static final double RIM = 3;
  private static final double ROUTE_END = 20;
  private static final double FAINT = 0.45;

  private final Canvas canvas;
  private final Sheet sheet;
  private final Slice slice;
  private final List<Rectangle2D> taken = new ArrayList<>();

  MarkPainter(Canvas canvas, Sheet sheet, Slice slice) {
    this.canvas = canvas;
    this.sheet = sheet;
    this.slice = slice;
  }

  void paint(Layer layer) {
    Style style = layer.style();
    for (int i = 0; i < layer.count(); i++) {
      double[] flat = sheet.project(slice.cut(layer.get(i)));
      if (sheet.reaches(flat)) {
        switch (layer.shape()) {
          case POINTS -> mark(flat[0], flat[1], style.colour(), style.width());
          case LINES -> canvas.line(flat, style.colour(), style.width());
          case TRIANGLES -> canvas.fill(flat, style.colour(), style.opacity());
        }
      }
    }
  }

  /** Paints a route through points in plan space. What lies outside the slice is faint. */
  void paintRoute(List<Vec3> route) {
    DoubleList list = new DoubleList();
    route.forEach(point -> Layer.add(list, point));
    double[] points = list.toArray();
    double[] flat = sheet.project(points);
    Style style = Style.ROUTE;
    canvas.line(flat, Type.BACKGROUND, style.width() + RIM);
    canvas.line(flat, Colours.mix(Type.BACKGROUND, style.colour(), FAINT), style.width());
    for (int i = 0; i + 6 <= points.length; i += 3) {
      double[] leg = sheet.project(slice.cut(Arrays.copyOfRange(points, i, i + 6)));
      if (leg.length > 0) {
        canvas.line(leg, style.colour(), style.width());
      }
    }
    paintEnd("A", flat[0], flat[1]);
    paintEnd("B", flat[flat.length - 2], flat[flat.length - 1]);
  }

  /** Writes the names of places in order, but none over another or over the end of a route. */
  void paintNames(List<Place> places) {
    Type type = Type.LABEL;
    for (Place place : places) {
      String name = type.fit(place.name(), Sheet.LEGEND);
      double half = type.width(name) / 2;
      double x =
          Math.max(half, Math.min(sheet.x(place.label().x()), sheet.width() - Sheet.LEGEND - half));
      for (int row : new int[] {0, 1, -1}) {
        double y = sheet.y(place.label().y()) + row * (type.size() + RIM);
        if (take(x, y, 2 * half, type.size() + RIM)) {
          canvas.text(name, x, y + type.size() / 3, type);
          break;
        }
      }
    }
  }

  private void paintEnd(String letter, double x, double y) {
    mark(x, y, Style.ROUTE.colour(), ROUTE_END);
    canvas.text(letter, x, y + Type.LABEL.size() / 3, Type.LABEL);
    take(x, y, ROUTE_END, ROUTE_END);
  }

  private void mark(double x, double y, int colour, double diameter) {
    canvas.dot(x, y, Type.BACKGROUND, diameter + RIM);
    canvas.dot(x, y, colour, diameter);
  }

  /** Takes the room around a middle, if it is free. */
  private boolean take(double x, double y, double width, double height) {
    Rectangle2D room = new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    return taken.stream().noneMatch(room::intersects) && taken.add(room);
  }
}
