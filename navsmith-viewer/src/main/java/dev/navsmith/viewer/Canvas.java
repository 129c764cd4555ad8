package dev.navsmith.viewer;

import java.io.IOException;
import java.io.OutputStream;

/**
 * What a plan is drawn on. Points are x, y pairs from the top left corner, and later shapes cover
 * earlier ones. Colours are 0xRRGGBB.
 */
interface Canvas {
  /** Fills a convex ring. */
  void fill(double[] ring, int colour, double opacity);

  /** Draws a line through two or more points. */
  void line(double[] points, int colour, double width);

  void dot(double x, double y, int colour, double diameter);

  /** Writes text on the base line y. It has a dark halo, so that it can be read on any ground. */
  void text(String text, double x, double y, Type type);

  void writeTo(OutputStream out) throws IOException;

  default void rectangle(double x, double y, double width, double height, int colour) {
    fill(new double[] {x, y, x + width, y, x + width, y + height, x, y + height}, colour, 1);
  }
}
