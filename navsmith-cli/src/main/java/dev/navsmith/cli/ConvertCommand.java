package dev.navsmith.cli;

import dev.navsmith.Navsmith;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.job.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
    description = "Convert a file, or a folder as one world, to another game, OBJ, glTF or JSON.",
    customSynopsis = {
      "navsmith convert INPUT OUTPUT [--as TARGET] [OPTIONS]",
      "       navsmith convert INPUT... --out-dir DIR [--as TARGET] [OPTIONS]"
    })
final class ConvertCommand extends Command {
  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "Files or folders, recognised by content; then OUTPUT, unless --out-dir is given.")
  private List<String> arguments;

  @CommandLine.Option(
      names = "--out-dir",
      paramLabel = "DIR",
      order = 2,
      description = "Convert each file under its own name into DIR.")
  private @Nullable Path folder;

  @CommandLine.Option(
      names = "--layer",
      paramLabel = "NAME",
      arity = "0..1",
      fallbackValue = "all",
      split = ",",
      order = 3,
      description =
          "Add the format's layers to OBJ or glTF, such as Fox's node-graph, segment-graph and islands. With no name: all.")
  private List<String> layers = new ArrayList<>();

  @CommandLine.Mixin private BuildOptions build;
  @CommandLine.Mixin private LevelOptions level;

  ConvertCommand() {
    super(Option.Stage.READ, Option.Stage.BUILD);
  }

  @Override
  int run(Options common, Terminal terminal) {
    Options options = build.applyTo(level.applyTo(common)).withLayers(layers);
    if (folder != null) {
      terminal.wrote(
          Navsmith.convertEach(Wildcards.expand(arguments), folder, options, this::fail));
      return DONE;
    }
    List<Path> inputs =
        arguments.size() == 2 ? Wildcards.expand(arguments.subList(0, 1)) : List.of();
    if (inputs.size() != 1) {
      throw new UsageException(
          "convert takes one INPUT and one OUTPUT. For several inputs, name their folder, or use --out-dir DIR.");
    }
    terminal.wrote(Navsmith.convert(inputs.get(0), Path.of(arguments.get(1)), options));
    return DONE;
  }
}
