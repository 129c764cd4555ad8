package dev.navsmith.io;

import dev.navsmith.job.NavsmithException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder in which names match in any letter case, as on Windows, and out of which no path that a
 * file names can lead. It lists each folder once. Threads may share one.
 */
public final class Folder {
  private final Path root;
  private final Function<String, Stream<String>> spellings;

  /** The entries of each folder so far, sorted, by their names in lower case. */
  private final Map<Path, Map<String, List<Path>>> listings = new ConcurrentHashMap<>();

  public Folder(Path root) {
    this(root, Stream::of);
  }

  /** {@code spellings} gives the names to try for a name, in order. */
  public Folder(Path root, Function<String, Stream<String>> spellings) {
    this.root = root;
    this.spellings = spellings;
  }

  /** Returns the absolute path of the folder that a file is in. */
  public static Path around(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    return Objects.requireNonNullElse(whole.getParent(), whole);
  }

  /** Says whether a path, with either kind of slash, is relative and never goes up. */
  public static boolean staysInside(String path) {
    return !path.startsWith("/")
        && !path.startsWith("\\")
        && !path.contains(":")
        && !steps(path).contains("..");
  }

  /** Returns what has a name in this folder. */
  public Optional<Path> find(String name) {
    return child(root, name);
  }

  /** Says whether the first step of a path is there. */
  public boolean hasStartOf(String path) {
    return steps(path).stream().findFirst().flatMap(this::find).isPresent();
  }

  /**
   * Returns the real path of a file that another file names. It must lie within this folder, links
   * followed.
   *
   * @param title what errors call this folder, such as "the data folder"
   */
  public Path follow(String path, String title) {
    if (!staysInside(path)) {
      throw outside(path, title);
    }
    Path at = root;
    try {
      Path inside = root.toRealPath();
      for (String step : steps(path)) {
        at =
            child(at, step)
                .orElseThrow(() -> new NavsmithException("is not in " + title + ".").in(path));
        if (!at.toRealPath().startsWith(inside)) {
          throw outside(path, title);
        }
      }
      return at.toRealPath();
    } catch (IOException e) {
      throw Disk.failure(at, "read", e);
    }
  }

  private static NavsmithException outside(String path, String title) {
    return new NavsmithException("leads outside " + title + ", so it is not read.").in(path);
  }

  private static List<String> steps(String path) {
    return Arrays.stream(path.split("[\\\\/]"))
        .filter(step -> !step.isEmpty() && !step.equals("."))
        .toList();
  }

  /** Of names that differ only in case, the exact one is taken, or else the last. */
  private Optional<Path> child(Path folder, String name) {
    Map<String, List<Path>> listing = listings.computeIfAbsent(folder, Folder::list);
    return spellings
        .apply(name)
        .flatMap(
            spelling ->
                listing.getOrDefault(fold(spelling), List.of()).stream()
                    .reduce(
                        (earlier, later) -> Disk.name(earlier).equals(spelling) ? earlier : later)
                    .stream())
        .findFirst();
  }

  private static Map<String, List<Path>> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return Map.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().collect(Collectors.groupingBy(entry -> fold(Disk.name(entry))));
    } catch (IOException e) {
      throw Disk.failure(folder, "read", e);
    }
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
