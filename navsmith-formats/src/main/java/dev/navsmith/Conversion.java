package dev.navsmith;

import dev.navsmith.format.Edit;
import dev.navsmith.format.Format;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.NoMeshException;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.format.Selected;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Output;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * Converts what was opened. Within one format the documents are carried over, so that nothing is
 * lost; to another format the way leads through the mesh. Nothing is saved here.
 */
final class Conversion {
  private Conversion() {}

  /** Converts a world to one output, which is a folder where the result is several files. */
  static List<Output> toOutput(World world, Path output, Options options) {
    FileSet<?> files = world.fileSet();
    boolean json = Target.isJson(output, options);
    Target target =
        json ? new Target(files.requireGame("be written as JSON"), "") : Target.of(output, options);
    boolean namesFile =
        !Files.isDirectory(output)
            && (Formats.named(output).isPresent()
                || Disk.hasEnding(output, Formats.JSON)
                || Formats.compression(output).isPresent());
    boolean one = files.opened().size() == 1;
    if (json && !one && namesFile) {
      throw new UsageException(
          "The JSON form holds one file, but there are "
              + files.opened().size()
              + ". Use --out-dir DIR --as json.");
    }
    if (!carriesOver(files.format(), target, options) || (!one && namesFile)) {
      return Export.of(world).outputs(target, output, options);
    }
    boolean intoFolder =
        !one || Files.isDirectory(output) || !files.opened().get(0).input().named();
    return carry(
        files,
        target,
        json,
        opened -> intoFolder && !namesFile ? output.resolve(name(opened, json)) : output,
        options);
  }

  /** Converts one file under its own name into a folder. */
  static <D> List<Output> intoFolder(Opened<D> opened, Path folder, Options options) {
    FileSet<D> file = new FileSet<>(opened.format(), List.of(opened));
    boolean json = options.target().equalsIgnoreCase(Target.JSON);
    if ((json || options.target().isEmpty()) && file.game().isEmpty()) {
      String problem =
          "is "
              + opened.format().title()
              + ", which "
              + (json ? "has no JSON form." : "belongs to no game. Name a target with --as.");
      throw opened.input().named() ? new NavsmithException(problem) : new NoMeshException(problem);
    }
    Target target =
        json || options.target().isEmpty()
            ? new Target(opened.format(), "")
            : Target.parse(options.target());
    if (carriesOver(opened.format(), target, options)) {
      return carry(file, target, json, same -> folder.resolve(name(same, json)), options);
    }
    return Export.of(new World(file, options))
        .outputs(target, folder.resolve(target.nameFor(opened)), options);
  }

  private static boolean carriesOver(Format<?> source, Target target, Options options) {
    return source.equals(target.format())
        && source instanceof GameFormat<?> game
        && !game.rebuilds(options);
  }

  private static Path name(Opened<?> opened, boolean json) {
    Path own = Target.ownName(opened);
    return json ? own.resolveSibling(Disk.name(own) + Formats.JSON) : own;
  }

  private static <D> List<Output> carry(
      FileSet<D> source,
      Target target,
      boolean json,
      Function<Opened<?>, Path> pathOf,
      Options options) {
    GameFormat<D> format = source.requireGame("be converted within their format");
    GameOptions.requireUsed(Option.Stage.BUILD, List.of(format), options);
    if (options.scale().isPresent() || !options.layers().isEmpty()) {
      throw new UsageException("--scale and --layer apply only to OBJ and glTF.");
    }
    FileSet<D> files =
        source.with(
            options
                .job()
                .map(
                    "Converting",
                    source.files(),
                    file -> file.with(format.convert(file, target.variant(), options))));
    if (options.move().length() > 0 || !options.settings().isEmpty()) {
      Edit edit = Edit.none().move(options.move()).setAll(options.settings());
      files = Revision.edit(files, Selected.everything(), edit, options).after();
    }
    return options
        .job()
        .map(
            "Writing",
            files.opened(),
            opened -> {
              Encoded<D> encoded =
                  Encoded.of(
                      format, new MeshFile<>(pathOf.apply(opened), opened.document()), options);
              if (json) {
                return encoded.output(true, List.of());
              }
              Soundness.noteErrors(format, encoded.file(), options);
              return encoded.output();
            });
  }
}
