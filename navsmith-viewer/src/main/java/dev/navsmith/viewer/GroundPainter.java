package dev.navsmith.viewer;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/** Paints the polygons of a plan with their borders, lower storeys first, and the level beneath. */
final class GroundPainter {
  /** The direction of the light, from the top left as on maps. */
  private static final Vec3 LIGHT = new Vec3(-0.48, 0.6, 0.64);

  private static final double RELIEF = 0.55;

  /** Borders fade in while a typical polygon grows from the first size to the second, in pixels. */
  private static final double TINY = 2;

  private static final double ROOMY = 14;

  private final Canvas canvas;
  private final Sheet sheet;
  private final Slice slice;

  GroundPainter(Canvas canvas, Sheet sheet, Slice slice) {
    this.canvas = canvas;
    this.sheet = sheet;
    this.slice = slice;
  }

  void paintLevel(Layer level) {
    double[] heights = new double[level.count()];
    Arrays.setAll(heights, i -> meanHeight(level.get(i)));
    Slice span =
        new Slice(Arrays.stream(heights).min().orElse(0), Arrays.stream(heights).max().orElse(0));
    for (int i : lowestFirst(heights)) {
      double up =
          span.high() > span.low() ? (heights[i] - span.low()) / (span.high() - span.low()) : 0;
      int colour = Colours.mix(Type.BACKGROUND, level.style().colour(), 0.4 + 0.6 * up);
      fill(level.get(i), colour);
    }
  }

  /** Paints the polygons, and returns the kinds of border that it came upon. */
  Set<Border> paint(NavMesh mesh, int[] polygons, Colouring colouring, Set<Border> borders) {
    double[] heights = new double[polygons.length];
    Arrays.setAll(heights, i -> meanHeight(corners(mesh, polygons[i])));
    double area = Arrays.stream(polygons).mapToDouble(mesh::planArea).average().orElse(0);
    double room =
        Math.max(0, Math.min(1, (Math.sqrt(area) * sheet.scale() - TINY) / (ROOMY - TINY)));
    Set<Border> drawn = EnumSet.noneOf(Border.class);
    for (int i : lowestFirst(heights)) {
      int polygon = polygons[i];
      double[] triangles = mesh.triangles(polygon);
      for (int at = 0; at < triangles.length; at += 9) {
        double[] triangle = Arrays.copyOfRange(triangles, at, at + 9);
        fill(triangle, colouring.colour(polygon, meanHeight(triangle)));
      }
      int ground = colouring.colour(polygon, heights[i]);
      Border.trace(
          mesh,
          polygon,
          (kind, beyond, line) -> {
            if (borders.contains(kind) && stroke(kind, line, ground, room)) {
              drawn.add(kind);
            }
          });
    }
    return drawn;
  }

  /** Returns x, y, height of a polygon's corners. */
  static double[] corners(NavMesh mesh, int polygon) {
    double[] ring = new double[3 * mesh.cornerCount(polygon)];
    for (int i = 0; i < ring.length; i += 3) {
      int vertex = mesh.vertex(polygon, i / 3);
      ring[i] = mesh.x(vertex);
      ring[i + 1] = mesh.y(vertex);
      ring[i + 2] = mesh.height(vertex);
    }
    return ring;
  }

  private void fill(double[] triangle, int colour) {
    double[] flat = sheet.project(slice.cut(triangle));
    if (sheet.reaches(flat)) {
      canvas.fill(flat, shaded(colour, triangle), 1);
    }
  }

  /** Draws a border, unless it has faded away, and says whether it did. */
  private boolean stroke(Border kind, double[] line, int ground, double room) {
    Style style = kind.style();
    double strength = style.shown() ? room : 1;
    if (strength == 0) {
      return false;
    }
    double[] flat = sheet.project(slice.cut(line));
    if (flat.length == 0) {
      return false;
    }
    int colour = Colours.mix(ground, style.colour(), style.opacity() * strength);
    canvas.line(flat, colour, style.width() * (1 + strength) / 2);
    return true;
  }

  /** Level ground keeps the colour of the legend. Slopes are lighter or darker. */
  private static int shaded(int colour, double[] t) {
    Vec3 ab = new Vec3(t[3] - t[0], t[4] - t[1], t[5] - t[2]);
    Vec3 normal = ab.cross(new Vec3(t[6] - t[0], t[7] - t[1], t[8] - t[2]));
    double light = normal.dot(LIGHT) / Math.copySign(normal.length(), normal.z());
    double change = Double.isNaN(light) ? 0 : RELIEF * (light - LIGHT.z());
    return Colours.mix(colour, change > 0 ? Colours.WHITE : Colours.BLACK, Math.abs(change));
  }

  private static double meanHeight(double[] points) {
    double sum = 0;
    for (int i = 2; i < points.length; i += 3) {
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
