package dev.navsmith;

import dev.navsmith.io.Disk;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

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
    Search search = new Search(folder);
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, search);
    } catch (IOException e) {
      throw Disk.failure(folder, "read", e);
    }
    return search.found.stream()
        .sorted(Comparator.comparing(Path::toString))
        .map(file -> new Input(file, folder.relativize(file), false))
        .toList();
  }

  private static final class Search extends SimpleFileVisitor<Path> {
    private final Path top;
    private final List<Path> found = new ArrayList<>();

    Search(Path top) {
      this.top = top;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (attributes.isRegularFile() && !isHidden(file)) {
        found.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    /**
     * What cannot be entered is listed, so that it fails by itself. A loop leads to nothing new.
     */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) {
      if (!(e instanceof FileSystemLoopException) && !isHidden(file)) {
        found.add(file);
      }
      return FileVisitResult.CONTINUE;
    }

    private boolean isHidden(Path path) {
      return !path.equals(top) && Disk.name(path).startsWith(".");
    }
  }
}
