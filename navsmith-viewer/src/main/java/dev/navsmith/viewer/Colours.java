package dev.navsmith.viewer;

import java.util.HexFormat;

/** Sums on colours, which are 0xRRGGBB. */
final class Colours {
  static final int BLACK = 0x000000;
  static final int WHITE = 0xffffff;

  private Colours() {}

  /** Returns the colour that lies a fraction of the way from one to another. */
  static int mix(int from, int to, double fraction) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int a = (from >> shift) & 0xff;
      int b = (to >> shift) & 0xff;
      mixed |= (int) (a + fraction * (b - a) + 0.5) << shift;
    }
    return mixed;
  }

  /** Returns the most by which two colours differ in red, green or blue. */
  static int distance(int one, int other) {
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      most = Math.max(most, Math.abs(((one >> shift) & 0xff) - ((other >> shift) & 0xff)));
    }
    return most;
  }

  /** Returns a colour as CSS and SVG write it. */
  static String css(int colour) {
    return "#" + HexFormat.of().toHexDigits(colour).substring(2);
  }
}
