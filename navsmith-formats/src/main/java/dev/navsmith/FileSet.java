package dev.navsmith;

import dev.navsmith.format.Details;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Findings;
import dev.navsmith.format.Format;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.GameRouter;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Overlay;
import dev.navsmith.io.Disk;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Files of one format that were opened together. It hides the type of their documents. */
record FileSet<D>(Format<D> format, List<Opened<D>> opened) {
  /** Sorts files by format, and keeps their order otherwise. */
  static List<FileSet<?>> byFormat(List<Opened<?>> all) {
    return all.stream()
        .<Format<?>>map(Opened::format)
        .distinct()
        .<FileSet<?>>map(format -> of(format, all))
        .toList();
  }

  @SuppressWarnings("unchecked") // A file of this format has its type of document.
  private static <D> FileSet<D> of(Format<D> format, List<Opened<?>> all) {
    return new FileSet<>(
        format,
        all.stream()
            .filter(file -> file.format().equals(format))
            .map(file -> (Opened<D>) file)
            .toList());
  }

  List<MeshFile<D>> files() {
    return opened.stream().map(Opened::file).toList();
  }

  /** Returns the format if it is a game's own. */
  Optional<GameFormat<D>> game() {
    return format instanceof GameFormat<D> game ? Optional.of(game) : Optional.empty();
  }

  /** Returns the game's format, or refuses something such as "be edited" that only those can do. */
  GameFormat<D> requireGame(String what) {
    return game()
        .orElseThrow(
            () ->
                new UsageException(
                    opened.get(0).input().path()
                        + ": only a game's own files can "
                        + what
                        + ", and this is "
                        + format.title()
                        + ". Convert it to a game's format first."));
  }

  /** Returns these files with the documents that a format made of them. */
  FileSet<D> with(List<MeshFile<D>> changed) {
    return new FileSet<>(
        format,
        IntStream.range(0, opened.size())
            .mapToObj(i -> opened.get(i).with(changed.get(i).document()))
            .toList());
  }

  /** Leaves out a JSON form that was found beside its game file, which would lay the mesh twice. */
  FileSet<D> withoutTwins(Job job) {
    Set<Path> binary =
        opened.stream()
            .filter(file -> !file.json())
            .map(file -> file.input().path())
            .collect(Collectors.toSet());
    List<Opened<D>> kept =
        opened.stream()
            .filter(
                file ->
                    !file.json()
                        || file.input().named()
                        || !binary.contains(Disk.withoutEnding(file.input().path(), Formats.JSON)))
            .toList();
    if (kept.size() < opened.size()) {
      job.note(
          "Passed over "
              + Numbers.count(opened.size() - kept.size(), "JSON file")
              + " beside game files of the same name.");
    }
    return new FileSet<>(format, kept);
  }

  NavMesh mesh(Options options) {
    try {
      return format.mesh(files(), options);
    } catch (NavsmithException e) {
      throw opened.size() == 1 ? e.in(opened.get(0).file().label()) : e;
    }
  }

  List<Finding> check(Options options) {
    return check(format, files(), options);
  }

  static <D> List<Finding> check(Format<D> format, List<MeshFile<D>> files, Options options) {
    Findings findings = new Findings();
    format.check(files, options, findings);
    return findings.toList();
  }

  List<Overlay> overlays(Options options) {
    return game().map(game -> game.overlays(files(), options)).orElse(List.of());
  }

  Function<Origin, Details> details(Options options) {
    return game().map(game -> game.details(files(), options)).orElse(origin -> Details.NONE);
  }

  Optional<GameRouter> router(NavMesh mesh, Options options) {
    return game().flatMap(game -> game.router(files(), mesh, options));
  }
}
