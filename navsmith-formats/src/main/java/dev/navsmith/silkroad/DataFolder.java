package dev.navsmith.silkroad;

import dev.navsmith.io.Disk;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder of regions, and the game's data around it. Names match in any letter case, as on the
 * game's Windows. Threads may share one.
 */
final class DataFolder {
  static final String NAVMESH = "navmesh";

  private final Path regions;
  private final Job job;
  private final Map<Path, Map<String, Path>> listings = new ConcurrentHashMap<>();

  DataFolder(Path regions, Job job) {
    this.regions = regions;
    this.job = job;
  }

  /** Returns the folder that a file is in. */
  static Path around(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    return Objects.requireNonNullElse(whole.getParent(), whole);
  }

  Path path() {
    return regions;
  }

  Job job() {
    return job;
  }

  /** Returns what has a name in the folder of regions. */
  Optional<Path> find(String name) {
    return child(regions, name);
  }

  /** Says whether the first folder of a path in a data file is there at all. */
  boolean hasStartOf(String path) {
    return steps(path).stream().findFirst().flatMap(step -> child(root(), step)).isPresent();
  }

  /** Says whether a path in a data file starts at the data folder and never goes up. */
  static boolean staysInside(String path) {
    return !path.startsWith("/")
        && !path.startsWith("\\")
        && !path.contains(":")
        && !steps(path).contains("..");
  }

  /** Reads the file that a data file names. It must lie in the data folder, links followed. */
  byte[] read(String path) {
    if (!staysInside(path)) {
      throw outside(path);
    }
    Path at = root();
    try {
      Path inside = at.toRealPath();
      for (String step : steps(path)) {
        at =
            child(at, step)
                .orElseThrow(() -> new NavsmithException("is not in the data folder.").in(path));
        if (!at.toRealPath().startsWith(inside)) {
          throw outside(path);
        }
      }
    } catch (IOException e) {
      throw Disk.failure(at, "read", e);
    }
    return Disk.read(at, job);
  }

  /** Paths start above the folder of regions if that is called navmesh, and else in it. */
  private Path root() {
    return Disk.name(regions).equalsIgnoreCase(NAVMESH) ? around(regions) : regions;
  }

  private static NavsmithException outside(String path) {
    return new NavsmithException("leads outside the data folder, so it is not read.").in(path);
  }

  private static List<String> steps(String path) {
    return Arrays.stream(path.split("[\\\\/]"))
        .filter(step -> !step.isEmpty() && !step.equals("."))
        .toList();
  }

  private Optional<Path> child(Path folder, String name) {
    Map<String, Path> listing = listings.computeIfAbsent(folder, DataFolder::list);
    return spellings(name)
        .map(DataFolder::fold)
        .map(listing::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /**
   * Returns the names that a file may have got when it was unpacked. The game's are Korean bytes,
   * which we read as ISO-8859-1, and which each tool decodes in its own way.
   */
  static Stream<String> spellings(String name) {
    byte[] bytes = name.getBytes(StandardCharsets.ISO_8859_1);
    Stream<String> decoded =
        Stream.of("x-windows-949", "windows-1252")
            .filter(Charset::isSupported)
            .map(charset -> new String(bytes, Charset.forName(charset)));
    return Stream.concat(Stream.of(name), decoded);
  }

  private static Map<String, Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return Map.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.collect(
          Collectors.toMap(
              entry -> fold(Disk.name(entry)),
              entry -> entry,
              (one, other) -> one.compareTo(other) > 0 ? one : other));
    } catch (IOException e) {
      throw Disk.failure(folder, "read", e);
    }
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
