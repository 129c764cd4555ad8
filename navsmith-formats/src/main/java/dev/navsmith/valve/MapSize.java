package dev.navsmith.valve;

import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Folder;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Numbers;
import dev.navsmith.valve.pack.Packs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Holds the size that a mesh stores against the map that {@code --bsp} names. */
final class MapSize {
  private MapSize() {}

  /** Reports a size that is not the map's, and returns the document with the right one. */
  static NavFile corrected(MeshFile<NavFile> file, Options options, Flaws flaws) {
    Optional<Path> map =
        options
            .value(ValveOptions.BSP)
            .flatMap(value -> find(ValveOptions.path(ValveOptions.BSP, value), file, options));
    if (map.isEmpty()) {
      return file.document();
    }
    long size = sizeOf(map.get());
    if (!(file.document() instanceof SourceFile source) || source.mapSize() == null) {
      options
          .job()
          .note(
              file.label()
                  + " is of a version that stores no map size, so --bsp has no effect on it.");
      return file.document();
    }
    if (source.mapSize() != size) {
      flaws.inFile(
          Flaw.OUT_OF_DATE,
          "The mesh is for a map of "
              + Numbers.count(source.mapSize(), "byte")
              + ", but "
              + map.get()
              + " has "
              + Numbers.count(size, "byte")
              + ".");
    }
    return source.with(draft -> draft.mapSize = size);
  }

  /** In a folder, the map is the one of the mesh's name, in any letter case. */
  private static Optional<Path> find(Path given, MeshFile<NavFile> file, Options options) {
    if (!Files.isDirectory(given)) {
      return Optional.of(given);
    }
    String name = Packs.mapName(file.path()) + ".bsp";
    Optional<Path> map = new Folder(given).find(name);
    if (map.isEmpty()) {
      options
          .job()
          .note(
              "There is no "
                  + given.resolve(name)
                  + ", so the map size in "
                  + file.label()
                  + " is not looked at.");
    }
    return map;
  }

  private static long sizeOf(Path map) {
    byte[] head = Disk.head(map, 4);
    if (ByteReader.startsWith(head, "BZh")) {
      throw new NavsmithException(
              "is compressed, but --bsp needs the map as the game loads it. Unpack it first.")
          .in(map.toString());
    }
    try {
      return Files.size(map);
    } catch (IOException e) {
      throw Disk.failure(map, "read", e);
    }
  }
}
