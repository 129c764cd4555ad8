package dev.navsmith.cli;

import dev.navsmith.Navsmith;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(
    description = "Compute a navmesh from level geometry.",
    footer =
        "%nLengths and seeds are in the level's units and coordinates, after --scale. Each target has defaults that suit its game.")
final class BakeCommand extends Command {
  @CommandLine.Parameters(
      index = "0",
      paramLabel = "LEVEL",
      description = "An OBJ, glTF or GLB file.")
  private Path file;

  @CommandLine.Parameters(
      index = "1",
      paramLabel = "OUTPUT",
      description = "The file to write, or the folder for tiles or regions.")
  private Path output;

  @CommandLine.Mixin private BakeOptions bake;
  @CommandLine.Mixin private BuildOptions build;
  @CommandLine.Mixin private LevelOptions level;

  BakeCommand() {
    super(Option.Stage.BUILD);
  }

  @Override
  int run(Options common, Terminal terminal) {
    terminal.wrote(
        Navsmith.bake(file, output, build.applyTo(level.applyTo(common)), bake::applyTo));
    return DONE;
  }
}
