package dev.navsmith;

import dev.navsmith.format.Container;
import dev.navsmith.format.Format;
import dev.navsmith.format.GameFormat;
import dev.navsmith.fox.FoxFormat;
import dev.navsmith.gltf.GltfFormat;
import dev.navsmith.havok.HavokFormat;
import dev.navsmith.io.Disk;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.obj.ObjFormat;
import dev.navsmith.polyanya.PolyanyaFormat;
import dev.navsmith.silkroad.SilkroadFormat;
import dev.navsmith.valve.ValveFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats that navsmith knows. */
final class Formats {
  /** In the order in which they are tried: those with a signature first. */
  static final List<Format<?>> ALL =
      List.of(
          new FoxFormat(),
          new ValveFormat(),
          new HavokFormat(),
          new SilkroadFormat(),
          new GltfFormat(),
          new PolyanyaFormat(),
          new ObjFormat());

  static final List<Container> CONTAINERS =
      ALL.stream().flatMap(format -> format.containers().stream()).toList();

  /** The ending of the JSON form. */
  static final String JSON = ".json";

  private Formats() {}

  /** Returns the game's format that the JSON form names. */
  static GameFormat<?> game(String id) {
    for (Format<?> format : ALL) {
      if (format instanceof GameFormat<?> game && game.id().equals(id)) {
        return game;
      }
    }
    throw new NavsmithException(
        "names the format \"" + id + "\", which is no game format that navsmith knows.");
  }

  static Optional<Format<?>> recognising(byte[] head) {
    return ALL.stream().filter(format -> format.recognises(head)).findFirst();
  }

  /** Returns the format that a file's name suggests, looking through an ending such as .bz2. */
  static Optional<Format<?>> named(Path file) {
    Path inner =
        compression(file).map(packed -> withoutEnding(file, packed.extensions())).orElse(file);
    return Stream.of(file, inner)
        .flatMap(name -> ALL.stream().filter(format -> hasEnding(name, format.extensions())))
        .findFirst();
  }

  /** Returns the compressed stream that a file's name asks for. */
  static Optional<Container.Compression> compression(Path file) {
    return CONTAINERS.stream()
        .filter(
            container ->
                container instanceof Container.Compression
                    && hasEnding(file, container.extensions()))
        .map(Container.Compression.class::cast)
        .findFirst();
  }

  static boolean hasEnding(Path file, List<String> endings) {
    return endings.stream().anyMatch(ending -> Disk.hasEnding(file, ending));
  }

  /**
   * Returns a file's path without the endings of the JSON form, of containers and of its format.
   */
  static Path stem(Path file, Format<?> format) {
    Path stem = Disk.withoutEnding(file, JSON);
    List<String> packed =
        format.containers().stream().flatMap(container -> container.extensions().stream()).toList();
    while (hasEnding(stem, packed) && Disk.name(stem).lastIndexOf('.') > 0) {
      stem = withoutEnding(stem, packed);
    }
    return withoutEnding(stem, format.extensions());
  }

  static Path withoutEnding(Path file, List<String> endings) {
    return endings.stream()
        .filter(ending -> Disk.hasEnding(file, ending))
        .findFirst()
        .map(ending -> Disk.withoutEnding(file, ending))
        .orElse(file);
  }
}
