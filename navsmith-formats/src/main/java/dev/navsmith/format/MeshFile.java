package dev.navsmith.format;

import dev.navsmith.io.Disk;
import dev.navsmith.util.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A document and where it is kept.
 *
 * @param path the file as the user named it; it may be a container or the JSON form
 * @param document what it holds
 */
@Internal
public record MeshFile<D>(Path path, D document) {
  /** Returns the text that stands for this file in findings and origins. */
  public String label() {
    return path.toString();
  }

  /** Returns the name that the game would see: no folder, and no {@code .json}. */
  public String name() {
    return Disk.name(Disk.withoutEnding(path, ".json"));
  }

  /**
   * Returns the files in their order, each replaced by the changed one of its path, if there is
   * one.
   */
  public static <D> List<MeshFile<D>> replace(
      List<MeshFile<D>> files, Stream<MeshFile<D>> changed) {
    Map<Path, MeshFile<D>> byPath = changed.collect(Collectors.toMap(MeshFile::path, file -> file));
    return files.stream().map(file -> byPath.getOrDefault(file.path, file)).toList();
  }

  /** Returns the same file with another document. */
  public MeshFile<D> with(D other) {
    return new MeshFile<>(path, other);
  }
}
