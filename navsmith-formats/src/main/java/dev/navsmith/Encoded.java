package dev.navsmith;

import dev.navsmith.format.Container;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Output;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.json.JsonForm;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A game file that is ready to be saved.
 *
 * @param file its path, and the document as it reads back from the bytes
 * @param bytes its bytes, unpacked
 */
record Encoded<D>(GameFormat<D> format, MeshFile<D> file, byte[] bytes) {
  static <D> Encoded<D> of(GameFormat<D> format, MeshFile<D> file, Options options) {
    try {
      byte[] bytes = format.write(file.document());
      return new Encoded<>(
          format,
          file.with(
              format.read(bytes, Disk.withoutEnding(file.path(), Formats.JSON), options.quiet())),
          bytes);
    } catch (NavsmithException e) {
      throw new NavsmithException(file.label(), e.place(), "cannot be written: " + e.problem(), e);
    }
  }

  /** Returns the file in the form that its name asks for: JSON, compressed or plain. */
  Output output() {
    Optional<Container.Compression> compression = Formats.compression(file.path());
    Path inner =
        compression
            .map(packed -> Formats.withoutEnding(file.path(), packed.extensions()))
            .orElse(file.path());
    Stream<Container> archives =
        Formats.CONTAINERS.stream()
            .filter(container -> Formats.hasEnding(inner, container.extensions()));
    return output(
        Disk.hasEnding(file.path(), Formats.JSON),
        Stream.concat(compression.stream(), archives).toList());
  }

  /** Returns the file as JSON or not, in containers that are listed outermost first. */
  Output output(boolean json, List<Container> containers) {
    byte[] content = json ? JsonForm.write(format.id(), file.document()) : bytes;
    for (int i = containers.size() - 1; i >= 0; i--) {
      if (!(containers.get(i) instanceof Container.Compression compression)) {
        throw new NavsmithException(
                "cannot be written: navsmith reads meshes out of "
                    + containers.get(i).id()
                    + " files, but does not pack them. Write a loose "
                    + format.extensions().get(0)
                    + " file instead.")
            .in(file.label());
      }
      content = compression.pack(content);
    }
    return Output.of(file.path(), content);
  }
}
