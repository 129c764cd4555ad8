package dev.navsmith.viewer;

/**
 * How text is set on a plan.
 *
 * @param size in pixels
 * @param bold whether it is bold
 * @param colour 0xRRGGBB
 * @param anchor which part of the text lies at its x
 */
record Type(double size, boolean bold, int colour, Anchor anchor) {
  static final int BACKGROUND = 0x0f131c;
  static final int BRIGHT = 0xeef2fa;
  static final int DIM = 0x8d99b0;
  static final double HALO = 3;

  static final Type TITLE = new Type(24, true, BRIGHT, Anchor.START);
  static final Type HEADING = new Type(12, true, DIM, Anchor.START);
  static final Type PLAIN = new Type(14, false, BRIGHT, Anchor.START);
  static final Type NOTE = new Type(14, false, DIM, Anchor.START);
  static final Type FIGURE = new Type(13, false, DIM, Anchor.END);
  static final Type LABEL = new Type(13, true, Colours.WHITE, Anchor.MIDDLE);

  /** The first code point of the scripts whose letters are as wide as they are high. */
  private static final int FIRST_WIDE = 0x2e80;

  /** Named as in SVG. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** Guesses generously how wide a text is, since the font of an SVG is the reader's choice. */
  double width(String text) {
    return text.codePoints().mapToDouble(this::width).sum();
  }

  /** Shortens a text in the middle until it fits, as names tend to differ at their ends. */
  String fit(String text, double room) {
    double width = width(text);
    if (width <= room) {
      return text;
    }
    int[] letters = text.codePoints().toArray();
    int half = Math.max(0, (int) (letters.length * room / width - 2) / 2);
    return new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
  }

  private double width(int letter) {
    double ems = Character.isUpperCase(letter) ? 0.72 : 0.58;
    return size * (letter >= FIRST_WIDE ? 1 : ems) * (bold ? 1.12 : 1);
  }
}
