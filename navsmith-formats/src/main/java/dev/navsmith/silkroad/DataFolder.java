package dev.navsmith.silkroad;

import dev.navsmith.io.Disk;
import dev.navsmith.io.Folder;
import dev.navsmith.job.Job;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder of regions, and the game's data around it. Threads may share one. */
final class DataFolder {
  static final String NAVMESH = "navmesh";

  private final Path path;
  private final Job job;
  private final Folder regions;

  /** Where the paths in data files start: above the regions if those are in navmesh. */
  private final Folder data;

  DataFolder(Path path, Job job) {
    this.path = path;
    this.job = job;
    regions = new Folder(path);
    data =
        new Folder(
            Disk.name(path).equalsIgnoreCase(NAVMESH) ? Folder.around(path) : path,
            DataFolder::spellings);
  }

  Path path() {
    return path;
  }

  Job job() {
    return job;
  }

  /** Returns what has a name, in any letter case, in the folder of regions. */
  Optional<Path> find(String name) {
    return regions.find(name);
  }

  /** Says whether a sound path in a data file starts in a folder that is not there at all. */
  boolean lacksStartOf(String named) {
    return !named.isEmpty() && Folder.staysInside(named) && !data.hasStartOf(named);
  }

  /** Reads the file that a data file names. */
  byte[] read(String named) {
    return Disk.read(data.follow(named, "the data folder"), job);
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
}
