package dev.navsmith;

import dev.navsmith.io.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file to be opened.
 *
 * @param path where it is
 * @param relative its path below the folder that was named, or its name
 * @param named whether the user named it, rather than its folder
 */
record Input(Path path, Path relative, boolean named) {
  /** Returns the input for a file that the user named. */
  static Input of(Path file) {
    return new Input(file, Path.of(Disk.name(file)), true);
  }

  /**
   * Returns each file once: those that were named, and all below the folders, but for hidden ones.
   */
  static List<Input> expand(List<Path> paths) {
    Map<Path, Input> inputs = new LinkedHashMap<>();
    for (Path path : paths) {
      for (Input input : Files.isDirectory(path) ? below(path) : List.of(of(path))) {
        inputs.merge(
            input.path.toAbsolutePath().normalize(),
            input,
            (first, again) -> new Input(first.path, first.relative, first.named || again.named));
      }
    }
    return List.copyOf(inputs.values());
  }

  /** Returns the relative path, with the name in lower case and cut off at its first dot. */
  Path bareName() {
    return relative.resolveSibling(
        Disk.name(relative).toLowerCase(Locale.ROOT).split("\\.", -1)[0]);
  }

  private static List<Input> below(Path folder) {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile)
          .sorted(Comparator.comparing(Path::toString))
          .map(file -> new Input(file, folder.relativize(file), false))
          .filter(input -> !input.isHidden())
          .toList();
    } catch (IOException e) {
      throw Disk.failure(folder, "read", e);
    } catch (UncheckedIOException e) {
      throw Disk.failure(folder, "read", Objects.requireNonNull(e.getCause()));
    }
  }

  private boolean isHidden() {
    return IntStream.range(0, relative.getNameCount())
        .anyMatch(i -> relative.getName(i).toString().startsWith("."));
  }
}
