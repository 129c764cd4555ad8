package dev.navsmith.viewer;

import dev.navsmith.util.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** Draws SVG. Shapes of one look that follow each other share an element, to keep it small. */
final class SvgCanvas implements Canvas {
  /** What XML cannot hold, even escaped. */
  private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

  private final StringBuilder svg = new StringBuilder();

  /** The attributes of the path that is open, or empty. */
  private String open = "";

  SvgCanvas(Sheet sheet, String title) {
    svg.append(
        String.format(
            Locale.ROOT,
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %s %s" \
            fill="none" stroke-width=".5" stroke-linecap="round" stroke-linejoin="round" \
            font-family="system-ui, 'Segoe UI', Helvetica, Arial, sans-serif">
            <title>%s</title>
            """,
            sheet.pixelsAcross(),
            sheet.pixelsDown(),
            Numbers.text(sheet.width()),
            Numbers.text(sheet.height()),
            escape(title)));
  }

  /** An opaque shape is outlined in its own colour, or the background would show at its seams. */
  @Override
  public void fill(double[] ring, int colour, double opacity) {
    String css = Colours.css(colour);
    String rest = opacity < 1 ? "fill-opacity=\"" + opacity : "stroke=\"" + css;
    path("fill=\"" + css + "\" " + rest + "\"", ring);
    svg.append('Z');
  }

  @Override
  public void line(double[] points, int colour, double width) {
    double rounded = Math.rint(width * 10) / 10;
    path("stroke=\"" + Colours.css(colour) + "\" stroke-width=\"" + rounded + "\"", points);
  }

  @Override
  public void dot(double x, double y, int colour, double diameter) {
    line(new double[] {x, y, x, y}, colour, diameter);
  }

  @Override
  public void text(String text, double x, double y, Type type) {
    closePath();
    svg.append(
        String.format(
            Locale.ROOT,
            """
            <text x="%.1f" y="%.1f" font-size="%.0f" font-weight="%s" text-anchor="%s" fill="%s" \
            stroke="%s" stroke-width="%.0f" paint-order="stroke">%s</text>
            """,
            x,
            y,
            type.size(),
            type.bold() ? "bold" : "normal",
            type.anchor().name().toLowerCase(Locale.ROOT),
            Colours.css(type.colour()),
            Colours.css(Type.BACKGROUND),
            Type.HALO,
            escape(text)));
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    closePath();
    out.write((svg + "</svg>\n").getBytes(StandardCharsets.UTF_8));
  }

  private void path(String attributes, double[] points) {
    if (!attributes.equals(open)) {
      closePath();
      svg.append("<path ").append(attributes).append(" d=\"");
      open = attributes;
    }
    for (int i = 0; i < points.length; i++) {
      long tenths = Math.round(Math.abs(points[i]) * 10);
      svg.append(i == 0 ? 'M' : ' ').append(points[i] < 0 ? "-" : "");
      svg.append(tenths / 10).append('.').append(tenths % 10);
    }
  }

  private void closePath() {
    svg.append(open.isEmpty() ? "" : "\"/>\n");
    open = "";
  }

  private static String escape(String text) {
    return FORBIDDEN
        .matcher(text)
        .replaceAll("\uFFFD")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
