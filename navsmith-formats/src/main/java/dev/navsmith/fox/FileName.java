package dev.navsmith.fox;

import dev.navsmith.format.MeshFile;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a file's name says: {@code afgh_120_130_nav.1.nav2} is part 1 of the tile in column 120 and
 * row 130 of a map.
 *
 * @param stem the name without the part and the ending
 */
record FileName(String stem) {
  static final String ENDING = ".nav2";

  private static final Pattern ENDINGS = Pattern.compile("(?i)(\\.1)?\\.nav2$");
  private static final Pattern TILE = Pattern.compile("(.*?)_(\\d{3})_(\\d{3})(\\D.*)?");

  static FileName of(MeshFile<Nav2> file) {
    return new FileName(ENDINGS.matcher(file.name()).replaceFirst(""));
  }

  String ofPart(int part) {
    return stem + (part == 0 ? "" : "." + part) + ENDING;
  }

  /** Returns what the names of all tiles of a map share. It is empty if the name is no tile's. */
  String map() {
    Matcher name = TILE.matcher(stem);
    return name.matches() ? name.replaceFirst("$1_$4").toLowerCase(Locale.ROOT) : "";
  }

  /** Returns the name of the tile so many columns and rows away, if this is a tile's name. */
  Optional<FileName> moved(int columns, int rows) {
    Matcher name = TILE.matcher(stem);
    if (!name.matches()) {
      return Optional.empty();
    }
    int column = Integer.parseInt(name.group(2)) + columns;
    int row = Integer.parseInt(name.group(3)) + rows;
    return Optional.of(new FileName(name.replaceFirst("$1_" + column + "_" + row + "$4")));
  }
}
