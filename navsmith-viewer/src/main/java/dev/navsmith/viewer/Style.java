package dev.navsmith.viewer;

import dev.navsmith.format.Finding;

/**
 * How a layer is drawn.
 *
 * @param name lower case with hyphens, as {@code --layer} takes it
 * @param colour 0xRRGGBB
 * @param opacity from 0 to 1
 * @param width of lines and marks, in pixels
 * @param shown whether it is drawn unless the user says otherwise
 */
record Style(String name, int colour, double opacity, double width, boolean shown) {
  static final Style ROUTE = new Style("route", 0xff3d8b, 1, 4.5, true);
  static final Style GAME_ROUTE = new Style("game-route", Colours.WHITE, 1, 1.6, true);
  static final Style ERROR = new Style("errors", 0xff5263, 1, 12, true);
  static final Style WARNING = new Style("warnings", 0xffc23d, 1, 9, true);
  static final Style LEVEL = new Style("level", 0x8490a8, 1, 0, true);

  static Style of(Finding finding) {
    return finding.isError() ? ERROR : WARNING;
  }
}
