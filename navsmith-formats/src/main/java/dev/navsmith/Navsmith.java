package dev.navsmith;

import dev.navsmith.bake.BakeSettings;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Format;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.io.SafeSave;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.util.Internal;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Opens, checks, converts and saves navigation meshes.
 *
 * <pre>{@code
 * NavMesh mesh = Navsmith.open(Path.of("de_dust2.nav")).mesh();
 * Navsmith.save(mesh, Path.of("dust2.nav2"));
 * }</pre>
 *
 * <p>An input is a file or a folder, and is recognised by its content. Bad input ends in a {@link
 * NavsmithException}, and wrong options in a {@link UsageException}. Methods that take {@code
 * onFailure} hand it each file that fails, and go on. Methods that write return the files that they
 * wrote.
 */
public final class Navsmith {
  private Navsmith() {}

  /** Opens a file, or several files or a folder as one world. */
  public static World open(Path... inputs) {
    return open(List.of(inputs), Options.defaults());
  }

  /**
   * Opens the inputs as one world. OBJ and glTF that lie in a folder of game files are passed over.
   */
  public static World open(List<Path> inputs, Options options) {
    List<World> worlds =
        openAll(
            inputs,
            options,
            failure -> {
              throw failure;
            });
    if (worlds.size() != 1) {
      String formats = worlds.stream().map(World::format).collect(Collectors.joining(" and "));
      throw new UsageException(
          "One world needs files of one format, but these are "
              + formats
              + ". Name the files that you mean.");
    }
    return worlds.get(0);
  }

  /** Opens the inputs likewise, as a world for each format among them. */
  public static List<World> openAll(
      List<Path> inputs, Options options, Consumer<NavsmithException> onFailure) {
    List<FileSet<?>> all = read(inputs, options, onFailure);
    boolean hasGame = all.stream().anyMatch(files -> files.game().isPresent());
    List<World> worlds = new ArrayList<>();
    for (FileSet<?> files : all) {
      if (hasGame
          && files.game().isEmpty()
          && files.opened().stream().noneMatch(file -> file.input().named())) {
        options
            .job()
            .note(
                "Passed over "
                    + Numbers.count(files.opened().size(), files.format().id() + " file")
                    + " among the game's files.");
      } else {
        worlds.add(new World(files.withoutTwins(options.job()), options));
      }
    }
    return worlds;
  }

  /** Says what each file is and holds. */
  public static List<Info> info(
      List<Path> inputs, Options options, Consumer<NavsmithException> onFailure) {
    return Batch.run("Reading", inputs, options, file -> file.info(options), onFailure);
  }

  /** Checks each file, and the seams among them. A file that cannot be read is an error. */
  public static Report check(List<Path> inputs, Options options) {
    List<Finding> findings = new ArrayList<>();
    List<FileSet<?>> all =
        read(
            inputs,
            options,
            failure ->
                findings.add(
                    new Finding(
                        failure.file(),
                        Finding.Severity.ERROR,
                        "unreadable",
                        failure.problem(),
                        failure.place(),
                        Optional.empty(),
                        false)));
    if (!all.isEmpty()) {
      GameOptions.requireUsed(
          Option.Stage.CHECK, all.stream().<Format<?>>map(FileSet::format).toList(), options);
    }
    int files = findings.size() + all.stream().mapToInt(set -> set.opened().size()).sum();
    all.forEach(set -> findings.addAll(set.withoutTwins(options.job()).check(options)));
    return new Report(
        files, findings.stream().sorted(Comparator.comparing(Finding::file)).toList());
  }

  /**
   * What a check found.
   *
   * @param files how many files were checked
   * @param findings by file, errors first
   */
  public record Report(int files, List<Finding> findings) {
    /** Says whether any finding is an error. */
    public boolean hasErrors() {
      return findings.stream().anyMatch(Finding::isError);
    }
  }

  /** Builds the file that the output's extension asks for from a mesh, at its real size. */
  public static List<Path> save(NavMesh mesh, Path output) {
    return save(mesh, output, Options.defaults());
  }

  /** Builds the target from a mesh. For a set of tiles or regions, the output is a folder. */
  public static List<Path> save(NavMesh mesh, Path output, Options options) {
    return new Export(mesh, true, false, List::of)
        .save(Target.of(output, options), output, options);
  }

  /**
   * Converts one file, or a folder as one world. Within one game's format, all that the target can
   * hold is kept.
   */
  public static List<Path> convert(Path input, Path output, Options options) {
    return SafeSave.save(
        Conversion.toOutput(open(List.of(input), options), output, options), options.overwrite());
  }

  /**
   * Converts each file under its own name into a folder; with no target, to its game's format. Of
   * files that would get the same name, the first is converted and the others fail.
   */
  public static List<Path> convertEach(
      List<Path> inputs, Path folder, Options options, Consumer<NavsmithException> onFailure) {
    return new EachConversion(folder, options).run(inputs, onFailure);
  }

  /** Bakes an OBJ or glTF level into the target, with the settings that suit its game. */
  public static List<Path> bake(Path level, Path output, Options options) {
    return bake(level, output, options, settings -> {});
  }

  /**
   * Bakes a level likewise, with changes to those settings. Their lengths are in the level's units
   * after scaling: metres for glTF that is given no scale, and otherwise the target's own.
   */
  public static List<Path> bake(
      Path level, Path output, Options options, Consumer<BakeSettings.Builder> changes) {
    return Baking.run(level, output, options, changes);
  }

  /** Reads level geometry from OBJ or glTF, as {@link dev.navsmith.bake.Baker} takes it. */
  public static Soup level(Path file, Options options) {
    return Opened.read(Input.of(file), options).level(options);
  }

  /** Returns the options that single games add. */
  @Internal
  public static List<Option> gameOptions() {
    return GameOptions.all().toList();
  }

  private static List<FileSet<?>> read(
      List<Path> inputs, Options options, Consumer<NavsmithException> onFailure) {
    return FileSet.byFormat(Batch.run("Reading", inputs, options, file -> file, onFailure));
  }
}
