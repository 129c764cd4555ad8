package dev.navsmith;

import dev.navsmith.format.Container;
import dev.navsmith.format.Format;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.LevelFormat;
import dev.navsmith.format.Options;
import dev.navsmith.io.Disk;
import dev.navsmith.job.UsageException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What to write.
 *
 * @param format a game's format or a level format
 * @param variant the game or console, or empty
 */
record Target(Format<?> format, String variant) {
  static final String JSON = "json";

  /**
   * Returns the target that {@code --as} names, or else the one that the output's name suggests.
   */
  static Target of(Path output, Options options) {
    if (!options.target().isEmpty()) {
      return parse(options.target());
    }
    return Formats.named(Disk.withoutEnding(output, Formats.JSON))
        .filter(format -> !names(format).isEmpty())
        .map(format -> new Target(format, ""))
        .orElseThrow(
            () ->
                new UsageException(
                    "The name "
                        + output
                        + " does not say what to write. Give it an extension, or use --as with one of: "
                        + choices()
                        + "."));
  }

  static Target parse(String text) {
    String name = text.toLowerCase(Locale.ROOT);
    if (name.equals(JSON)) {
      throw new UsageException(
          "--as json needs a game's file to start from. To build one in the JSON form, name the output like mesh.nav2.json.");
    }
    int colon = name.indexOf(':');
    return Formats.ALL.stream()
        .filter(format -> names(format).contains(name))
        .findFirst()
        .map(format -> new Target(format, colon < 0 ? "" : name.substring(colon + 1)))
        .orElseThrow(
            () ->
                new UsageException(
                    "There is no target \"" + text + "\". The targets are: " + choices() + "."));
  }

  /** Says whether the JSON form is asked for, with no word on the game. */
  static boolean isJson(Path output, Options options) {
    return options.target().isEmpty()
        ? Disk.hasEnding(output, Formats.JSON)
            && Formats.named(Disk.withoutEnding(output, Formats.JSON)).isEmpty()
        : options.target().equalsIgnoreCase(JSON);
  }

  /**
   * Returns the name of a file when written in its own format: without .json, and out of its
   * archive.
   */
  static Path ownName(Opened<?> opened) {
    Path name = Disk.withoutEnding(opened.input().relative(), Formats.JSON);
    boolean archived =
        opened.containers().stream()
            .anyMatch(container -> !(container instanceof Container.Compression));
    boolean bare = opened.json() && Formats.named(name).isEmpty();
    return archived || bare ? new Target(opened.format(), "").nameFor(opened) : name;
  }

  /** Returns the name of a file when written as this target. */
  Path nameFor(Opened<?> opened) {
    Path stem = Formats.stem(opened.input().relative(), opened.format());
    return stem.resolveSibling(Disk.name(stem) + format.extensions().get(0));
  }

  private static String choices() {
    return Formats.ALL.stream()
        .flatMap(format -> names(format).stream())
        .collect(Collectors.joining(", ", "", ", " + JSON));
  }

  private static List<String> names(Format<?> format) {
    if (format instanceof GameFormat<?> game) {
      return Stream.concat(
              Stream.of(game.id()),
              game.variants().stream().map(variant -> game.id() + ":" + variant))
          .toList();
    }
    return format instanceof LevelFormat level ? List.of(level.target()) : List.of();
  }
}
