package dev.navsmith.viewer;

import dev.navsmith.job.NavsmithException;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Draws PNG. Shapes get hard edges on a larger image, which is then shrunk. That is quicker than
 * smoothing each shape, and leaves no seam between neighbours.
 */
final class PngCanvas implements Canvas {
  /**
   * An image wider than this is sharp enough as it is, and a larger one would not fit in memory.
   */
  private static final int WIDEST_TO_ENLARGE = 4096;

  private final Sheet sheet;
  private final BufferedImage image;
  private final int[] pixels;
  private final Graphics2D pen;

  /** The pixels of the larger image to a unit of the sheet. */
  private final double density;

  PngCanvas(Sheet sheet) {
    this.sheet = sheet;
    int factor = sheet.pixelsAcross() <= WIDEST_TO_ENLARGE ? 2 : 1;
    image = blank(factor);
    pen = image.createGraphics();
    pixels = pixelsOf(image);
    density = factor * sheet.zoom();
    pen.scale(density, density);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  @Override
  public void fill(double[] ring, int colour, double opacity) {
    if (opacity == 1) {
      fillOpaque(ring, colour);
      return;
    }
    pen.setColor(new Color(colour | ((int) (opacity * 255) << 24), true));
    pen.fill(path(ring));
  }

  @Override
  public void line(double[] points, int colour, double width) {
    pen.setColor(new Color(colour));
    if (points.length == 4) { // Java 2D has a quick way for one line with square ends.
      pen.setStroke(new BasicStroke((float) width));
      pen.draw(new Line2D.Double(points[0], points[1], points[2], points[3]));
    } else {
      outline(path(points), width);
    }
  }

  @Override
  public void dot(double x, double y, int colour, double diameter) {
    pen.setColor(new Color(colour));
    pen.fill(new Ellipse2D.Double(x - diameter / 2, y - diameter / 2, diameter, diameter));
  }

  @Override
  public void text(String text, double x, double y, Type type) {
    if (text.isEmpty()) {
      return;
    }
    TextLayout layout = layOut(text, type);
    double before =
        switch (type.anchor()) {
          case START -> 0;
          case MIDDLE -> layout.getAdvance() / 2.0;
          case END -> layout.getAdvance();
        };
    Shape letters = layout.getOutline(AffineTransform.getTranslateInstance(x - before, y));
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(new Color(Type.BACKGROUND));
    outline(letters, Type.HALO);
    pen.setColor(new Color(type.colour()));
    pen.fill(letters);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image.getWidth() == sheet.pixelsAcross() ? image : halved(), "png", stream);
    }
  }

  /**
   * Sets the pixels whose middles lie in a ring. For small ones, Java 2D takes many times as long.
   */
  private void fillOpaque(double[] ring, int colour) {
    double top = Double.POSITIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < ring.length; i += 2) {
      top = Math.min(top, ring[i]);
      bottom = Math.max(bottom, ring[i]);
    }
    int end = pixelAfter(bottom, image.getHeight());
    for (int row = pixelAfter(top, image.getHeight()); row < end; row++) {
      fillRow(ring, row, colour);
    }
  }

  private void fillRow(double[] ring, int row, int colour) {
    double y = (row + 0.5) / density;
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    for (int a = ring.length - 2, b = 0; b < ring.length; a = b, b += 2) {
      if ((ring[a + 1] <= y) != (ring[b + 1] <= y)) {
        double x = ring[a] + (ring[b] - ring[a]) * (y - ring[a + 1]) / (ring[b + 1] - ring[a + 1]);
        left = Math.min(left, x);
        right = Math.max(right, x);
      }
    }
    int width = image.getWidth();
    if (left < right) {
      Arrays.fill(
          pixels,
          row * width + pixelAfter(left, width),
          row * width + pixelAfter(right, width),
          colour);
    }
  }

  /** Returns the first of a line of pixels whose middle lies at or after a place on the sheet. */
  private int pixelAfter(double place, int count) {
    return Math.max(0, Math.min(count, (int) Math.ceil(place * density - 0.5)));
  }

  private BufferedImage halved() {
    BufferedImage small = blank(1);
    int[] means = pixelsOf(small);
    int width = small.getWidth();
    for (int y = 0; y < small.getHeight(); y++) {
      for (int x = 0; x < width; x++) {
        int upper = 4 * y * width + 2 * x;
        int lower = upper + 2 * width;
        means[y * width + x] =
            mean(mean(pixels[upper], pixels[upper + 1]), mean(pixels[lower], pixels[lower + 1]));
      }
    }
    return small;
  }

  /** Averages red, green and blue at once: the shared bits, and half of the others. */
  private static int mean(int one, int other) {
    return (one & other) + (((one ^ other) & 0xfefefe) >> 1);
  }

  private static int[] pixelsOf(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  private BufferedImage blank(int factor) {
    return new BufferedImage(
        factor * sheet.pixelsAcross(), factor * sheet.pixelsDown(), BufferedImage.TYPE_INT_RGB);
  }

  /** Java reports a system without fonts in several ways, none of them meant for people. */
  private TextLayout layOut(String text, Type type) {
    try {
      Font font =
          new Font(Font.SANS_SERIF, type.bold() ? Font.BOLD : Font.PLAIN, (int) type.size());
      return new TextLayout(text, font, pen.getFontRenderContext());
    } catch (InternalError | LinkageError | RuntimeException e) {
      throw new NavsmithException(
          "",
          "",
          "Java finds no font for the text of a PNG. Install fontconfig and a font, or write SVG.",
          e);
    }
  }

  private void outline(Shape shape, double width) {
    pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(shape);
  }

  private static Path2D path(double[] points) {
    Path2D path = new Path2D.Float(Path2D.WIND_NON_ZERO, points.length / 2);
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    return path;
  }
}
