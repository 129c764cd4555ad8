package dev.navsmith.viewer;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;

/**
 * Where things lie on a plan: the title at the top, the legend at the right, the scale bar at the
 * foot, and the map between them. Its lengths are in units of {@link #zoom} pixels.
 */
final class Sheet {
  static final double MARGIN = 36;
  static final double HEAD = 108;
  static final double FOOT = 72;
  static final double LEGEND = 300;

  /** Text and lines grow with the picture beyond the first width, and shrink below the second. */
  private static final double USUAL_WIDTH = 1600;

  private static final double LEAST_WIDTH = 1000;
  private static final double LEAST_MAP_HEIGHT = 480;
  private static final double MOST_ZOOM = 2;

  private final int pixelsAcross;
  private final double zoom;
  private final double mapHeight;
  private final double scale;
  private final Vec3 centre;

  /** Lays out a sheet for a box in plan space. */
  Sheet(Box box, int pixelsAcross) {
    this.pixelsAcross = pixelsAcross;
    zoom =
        pixelsAcross < LEAST_WIDTH
            ? pixelsAcross / LEAST_WIDTH
            : Math.max(1, Math.min(MOST_ZOOM, pixelsAcross / USUAL_WIDTH));
    Vec3 size = box.isEmpty() ? Vec3.ZERO : box.size();
    double fitted = mapWidth() / Math.max(size.x(), size.y());
    scale = fitted > 0 && Double.isFinite(fitted) ? fitted : 1;
    mapHeight = Math.max(LEAST_MAP_HEIGHT, Math.min(mapWidth(), size.y() * scale));
    centre = box.isEmpty() ? Vec3.ZERO : box.centre();
  }

  int pixelsAcross() {
    return pixelsAcross;
  }

  int pixelsDown() {
    return (int) (height() * zoom);
  }

  double zoom() {
    return zoom;
  }

  double width() {
    return pixelsAcross / zoom;
  }

  double height() {
    return HEAD + mapHeight + FOOT;
  }

  double mapWidth() {
    return width() - LEGEND - 2 * MARGIN;
  }

  /** Returns the length on the sheet of one unit of the mesh. */
  double scale() {
    return scale;
  }

  double x(double planX) {
    return MARGIN + mapWidth() / 2 + (planX - centre.x()) * scale;
  }

  double y(double planY) {
    return HEAD + mapHeight / 2 - (planY - centre.y()) * scale;
  }

  /** Turns x, y, height of points in plan space into x, y on the sheet. */
  double[] project(double[] points) {
    double[] flat = new double[points.length / 3 * 2];
    for (int i = 0; i < flat.length / 2; i++) {
      flat[2 * i] = x(points[3 * i]);
      flat[2 * i + 1] = y(points[3 * i + 1]);
    }
    return flat;
  }

  /** Says whether projected points are near enough to be drawn. A damaged file's may not be. */
  boolean reaches(double[] flat) {
    for (double value : flat) {
      if (!(Math.abs(value) < 100 * width())) {
        return false;
      }
    }
    return flat.length > 0;
  }
}
