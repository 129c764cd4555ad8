package dev.navsmith.viewer;

import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Triangles;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Paints the polygons of a plan with their borders, lower storeys first, and the level beneath. */
final class GroundPainter {
  /** The direction of the light, from the top left as on maps. */
  private static final Vec3 LIGHT = new Vec3(-0.48, 0.6, 0.64);

  private static final double RELIEF = 0.55;

  /** Borders fade in while a typical polygon grows from the first size to the second, in pixels. */
  private static final double TINY = 2;

  private static final double ROOMY = 12;

  /** A slope is painted in bands that differ by no less colour, and are no narrower, than this. */
  private static final int BAND = 4;

  private final Canvas canvas;
  private final Sheet sheet;
  private final Slice slice;

  GroundPainter(Canvas canvas, Sheet sheet, Slice slice) {
    this.canvas = canvas;
    this.sheet = sheet;
    this.slice = slice;
  }

  /** Paints level geometry in dark greys, the higher the lighter. */
  void paintLevel(Layer level) {
    double[] heights = new double[level.count()];
    Arrays.setAll(heights, i -> mean(level.get(i), 2));
    double low = Arrays.stream(heights).min().orElse(0);
    double span = Arrays.stream(heights).max().orElse(0) - low;
    for (int i : lowestFirst(heights)) {
      double up = span > 0 ? (heights[i] - low) / span : 0;
      int colour = Colours.mix(Type.BACKGROUND, level.style().colour(), 0.25 + 0.4 * up);
      double[] triangle = level.get(i);
      fill(triangle, shaded(colour, triangle));
    }
  }

  /** Paints some polygons, and returns the kinds of border that it drew. */
  Set<Border> paint(NavMesh mesh, int[] polygons, Colouring colouring, LayerChoice choice) {
    double[] heights = new double[polygons.length];
    Arrays.setAll(heights, i -> meanHeight(mesh, polygons[i]));
    double area = Arrays.stream(polygons).mapToDouble(mesh::planArea).average().orElse(0);
    double room = Math.min(1, (Math.sqrt(area) * sheet.scale() - TINY) / (ROOMY - TINY));
    Set<Border> borders = EnumSet.noneOf(Border.class);
    choice.borders().stream().filter(kind -> room > 0 || !kind.fades()).forEach(borders::add);
    Surfaces surfaces = new Surfaces(choice.surfaces(), slice);
    Set<Border> drawn = EnumSet.noneOf(Border.class);
    for (int i : lowestFirst(heights)) {
      int polygon = polygons[i];
      ToIntFunction<double[]> ground =
          at -> {
            double height = mean(at, 2);
            return surfaces.tint(
                colouring.colour(polygon, height), mean(at, 0), mean(at, 1), height);
          };
      double[] triangles = mesh.triangles(polygon);
      for (int at = 0; at < triangles.length; at += 9) {
        fillInBands(Arrays.copyOfRange(triangles, at, at + 9), colouring, polygon, ground);
      }
      if (!borders.isEmpty()) {
        Border.trace(
            mesh,
            polygon,
            (kind, beyond, line) -> {
              if (borders.contains(kind)) {
                stroke(kind.style(), line, ground.applyAsInt(line), kind.fades() ? room : 1);
                drawn.add(kind);
              }
            });
      }
    }
    return drawn;
  }

  private static double meanHeight(NavMesh mesh, int polygon) {
    double sum = 0;
    for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
      sum += mesh.height(mesh.vertex(polygon, corner));
    }
    return sum / mesh.cornerCount(polygon);
  }

  private void fillInBands(
      double[] t, Colouring colouring, int polygon, ToIntFunction<double[]> ground) {
    double low = Math.min(t[2], Math.min(t[5], t[8]));
    double high = Math.max(t[2], Math.max(t[5], t[8]));
    double area = Math.abs(Plane.cross(t[0], t[1], t[3], t[4], t[6], t[7]));
    int change = Colours.distance(colouring.colour(polygon, low), colouring.colour(polygon, high));
    int bands = (int) Math.min(change, Math.sqrt(area) * sheet.scale()) / BAND;
    if (bands < 2) {
      fill(t, shaded(ground.applyAsInt(t), t));
      return;
    }
    double rise = (high - low) / bands;
    for (int i = 0; i < bands; i++) {
      double[] band = new Slice(low + i * rise, low + (i + 1) * rise).cut(t);
      fill(band, shaded(ground.applyAsInt(band), t));
    }
  }

  private void fill(double[] ring, int colour) {
    double[] flat = sheet.project(slice.cut(ring));
    if (sheet.reaches(flat)) {
      canvas.fill(flat, colour, 1);
    }
  }

  private void stroke(Style style, double[] line, int ground, double strength) {
    double[] flat = sheet.project(slice.cut(line));
    if (sheet.reaches(flat)) {
      int colour = Colours.mix(ground, style.colour(), style.opacity() * strength);
      canvas.line(flat, colour, style.width() * (1 + strength) / 2);
    }
  }

  /** Level ground keeps the colour of the legend. Slopes are lighter or darker. */
  private static int shaded(int colour, double[] t) {
    Vec3 normal = Triangles.normal(t, 0);
    double light = normal.dot(LIGHT) / Math.copySign(normal.length(), normal.z());
    double change = Double.isFinite(light) ? RELIEF * (light - LIGHT.z()) : 0;
    return Colours.mix(colour, change > 0 ? Colours.WHITE : Colours.BLACK, Math.abs(change));
  }

  /** Returns the mean of x, y or height over some points, for the axis 0, 1 or 2. */
  private static double mean(double[] points, int axis) {
    double sum = 0;
    for (int i = axis; i < points.length; i += 3) {
      sum += points[i];
    }
    return 3 * sum / points.length;
  }

  /**
   * Returns positions in the order of their heights. Both are packed in a long, to sort quickly.
   */
  private static int[] lowestFirst(double[] heights) {
    long[] keys = new long[heights.length];
    for (int i = 0; i < keys.length; i++) {
      int bits = Float.floatToIntBits((float) heights[i]);
      keys[i] = ((long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32) | i;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }
}
