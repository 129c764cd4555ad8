package dev.navsmith.viewer;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Palette;
import dev.navsmith.util.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Paints what surrounds the map of a plan: the title, the legend, the scale bar and the axes. */
final class MarginPainter {
  private static final int PANEL = 0x161c29;
  private static final double PADDING = 24;
  private static final double BLEED = 20;
  private static final double ROW = 22;
  private static final double SWATCH = 13;
  private static final double RAMP_HEIGHT = 220;
  private static final double FIGURE_WIDTH = 56;

  private final Canvas canvas;
  private final Sheet sheet;
  private final Scene scene;
  private final double left;
  private final double right;

  /** The base line of the legend's next row. */
  private double y = Sheet.MARGIN + 12;

  MarginPainter(Canvas canvas, Sheet sheet, Scene scene) {
    this.canvas = canvas;
    this.sheet = sheet;
    this.scene = scene;
    left = sheet.width() - Sheet.LEGEND + PADDING;
    right = sheet.width() - PADDING;
  }

  /** Covers what has been painted beyond the map, such as a level that is larger than the mesh. */
  void clear() {
    double foot = Sheet.FOOT - BLEED;
    canvas.rectangle(0, 0, sheet.width(), Sheet.HEAD - BLEED, Type.BACKGROUND);
    canvas.rectangle(0, sheet.height() - foot, sheet.width(), foot, Type.BACKGROUND);
  }

  void paintTitle(List<String> facts) {
    double room = sheet.mapWidth();
    canvas.text(Type.TITLE.fit(scene.title(), room), Sheet.MARGIN, 48, Type.TITLE);
    canvas.text(Type.NOTE.fit(String.join("  ·  ", facts), room), Sheet.MARGIN, 72, Type.NOTE);
  }

  /** Paints the legend of the polygons that are shown, and below it that of the layers. */
  void paintLegend(ColourBy by, Colouring colouring, int[] polygons, List<Style> layers) {
    canvas.rectangle(left - PADDING, 0, Sheet.LEGEND, sheet.height(), PANEL);
    heading(by.name());
    double room = sheet.height() - Sheet.MARGIN - y - ROW * (layers.size() + 2);
    if (colouring instanceof Groups groups) {
      paintGroups(groups, polygons, (int) Math.max(2, room / ROW));
    } else if (colouring instanceof Ramp ramp) {
      paintRamp(ramp);
    }
    if (!layers.isEmpty()) {
      y += ROW;
      heading("LAYERS");
    }
    for (Style layer : layers) {
      int colour = Colours.mix(Palette.GROUND, layer.colour(), layer.opacity());
      if (layer.width() == 0) {
        swatch(colour);
      } else if (layer.width() > Style.ROUTE.width()) {
        canvas.dot(left + SWATCH / 2, y - 5, colour, layer.width());
      } else {
        canvas.line(new double[] {left + 1, y - 5, left + SWATCH - 1, y - 5}, colour, 3);
      }
      row(layer.name().replace('-', ' '), "");
    }
  }

  void paintScale() {
    double units = roundBelow(sheet.mapWidth() / 5 / sheet.scale());
    double end = Sheet.MARGIN + units * sheet.scale();
    double base = sheet.height() - 28;
    double[] bar = {Sheet.MARGIN, base - 7, Sheet.MARGIN, base, end, base, end, base - 7};
    canvas.line(bar, Type.BRIGHT, 1.5);
    canvas.text(scene.length(units), end + 12, base + 1, Type.PLAIN);

    Vec3 north = scene.mesh().frame().fromPlan(0, 1, 0);
    String up = (north.y() + north.z() > 0 ? "+" : "−") + (north.y() == 0 ? "Z" : "Y");
    canvas.text("+X right, " + up + " up", Sheet.MARGIN + sheet.mapWidth(), base + 1, Type.FIGURE);
  }

  private void paintGroups(Groups groups, int[] polygons, int rows) {
    int[] counts = new int[groups.legend().size()];
    Arrays.stream(polygons).forEach(polygon -> counts[groups.groupOf()[polygon]]++);
    int[] present = IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray();
    int listed = present.length <= rows ? present.length : rows - 1;
    for (int i : Arrays.copyOf(present, listed)) {
      swatch(groups.legend().get(i).colour());
      row(groups.legend().get(i).label(), String.format(Locale.ROOT, "%,d", counts[i]));
    }
    if (listed < present.length) {
      String more = String.format(Locale.ROOT, "and %,d more", present.length - listed);
      canvas.text(more, left, y, Type.NOTE);
      y += ROW;
    }
  }

  private void paintRamp(Ramp ramp) {
    if (ramp.low() == ramp.high()) {
      swatch(ramp.colour(0, ramp.low()));
      row(Numbers.text(ramp.low(), 1), "");
      return;
    }
    double top = y - 5;
    for (int down = 0; down < RAMP_HEIGHT; down += 2) {
      canvas.rectangle(left, top + down, SWATCH, 2, Ramp.at(1 - down / RAMP_HEIGHT));
    }
    int steps = ramp.levels().length - 1;
    for (int step = 0; step <= steps; step++) {
      y = top + 5 + RAMP_HEIGHT * step / steps;
      row(Numbers.text(ramp.levels()[steps - step], 1), "");
    }
  }

  private void swatch(int colour) {
    canvas.rectangle(left, y - SWATCH + 1, SWATCH, SWATCH, colour);
  }

  private void heading(String text) {
    canvas.text(text, left, y, Type.HEADING);
    y += ROW + 4;
  }

  private void row(String label, String figure) {
    double start = left + SWATCH + 10;
    canvas.text(Type.PLAIN.fit(label, right - start - FIGURE_WIDTH), start, y, Type.PLAIN);
    if (!figure.isEmpty()) {
      canvas.text(figure, right, y, Type.FIGURE);
    }
    y += ROW;
  }

  /** Returns the largest of 1, 2 and 5 times a power of ten that is at most a value. */
  private static double roundBelow(double value) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }
}
