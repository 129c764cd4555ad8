package dev.navsmith.viewer;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import dev.navsmith.json.JsonLine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A scene that follows its files. It looks at them only when a page asks, so it needs no thread,
 * and works on file systems that tell of no changes.
 */
final class LiveScene {
  private final Supplier<Scene> opener;
  private final List<Path> watched;
  private final Optional<ColourBy> colours;

  /** It stays as it is, so that the page's camera does too. */
  private final Vec3 origin;

  private volatile Loaded loaded;
  private Set<Stamp> read;
  private Set<Stamp> seen;
  private String problem = "";

  /**
   * One reading of the files.
   *
   * @param revision differs from that of every other reading, those of an earlier server included
   */
  record Loaded(String revision, Packs packs, Questions questions) {}

  private record Stamp(Path file, long size, FileTime modified) {}

  LiveScene(Supplier<Scene> opener, List<Path> watched, Optional<ColourBy> colours) {
    this.opener = opener;
    this.watched = watched;
    this.colours = colours;
    read = stamps(watched);
    seen = read;
    Scene scene = opener.get();
    origin = Packs.originFor(scene.mesh());
    loaded = load(scene, origin, colours);
  }

  Loaded loaded() {
    return loaded;
  }

  /**
   * Reads the files again if they have changed, and have then stayed the same since the last call.
   * If that fails, the scene stays. Returns the revision, and the problem if there is one.
   */
  synchronized Pack refresh() {
    Set<Stamp> now = stamps(watched);
    if (!now.equals(read) && now.equals(seen)) {
      read = now;
      try {
        loaded = load(opener.get(), origin, colours);
        problem = "";
      } catch (NavsmithException | UsageException e) {
        problem = String.valueOf(e.getMessage());
      }
    }
    seen = now;
    return Pack.of(new JsonLine().with("revision", loaded.revision).with("problem", problem));
  }

  private static Loaded load(Scene scene, Vec3 origin, Optional<ColourBy> colours) {
    return new Loaded(
        UUID.randomUUID().toString(),
        new Packs(scene, origin, colours),
        new Questions(scene, origin));
  }

  private static Set<Stamp> stamps(List<Path> roots) {
    Set<Stamp> stamps = new HashSet<>();
    for (Path root : roots) {
      try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : all.toList()) {
          BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
          if (about.isRegularFile()) {
            stamps.add(new Stamp(file, about.size(), about.lastModifiedTime()));
          }
        }
      } catch (IOException | UncheckedIOException e) {
        stamps.add(new Stamp(root, -1, FileTime.fromMillis(0))); // Opening it will tell why.
      }
    }
    return stamps;
  }
}
