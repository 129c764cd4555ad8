package dev.navsmith.cli;

import dev.navsmith.format.Options;
import dev.navsmith.viewer.ColourBy;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What the commands that show a mesh take: the inputs, the level beneath them, and the colours. */
final class SceneOptions {
  @CommandLine.Mixin private Inputs inputs;
  @CommandLine.Mixin private LevelOptions numbers;

  @CommandLine.Option(
      names = {"--colour", "--color"},
      paramLabel = "BY",
      order = 10,
      description =
          "Colour by ${COMPLETION-CANDIDATES}. Default: place if there are any, or height.")
  private @Nullable ColourBy colours;

  @CommandLine.Option(
      names = "--level",
      paramLabel = "FILE",
      order = 59,
      description =
          "Show this OBJ or glTF beneath the mesh. --scale and --up then apply to it alone.")
  private @Nullable Path level;

  List<Path> paths() {
    return inputs.paths();
  }

  Optional<ColourBy> colours() {
    return Optional.ofNullable(colours);
  }

  Optional<Path> level() {
    return Optional.ofNullable(level);
  }

  Options forInputs(Options options) {
    return level == null ? numbers.applyTo(options) : options;
  }

  Options forLevel(Options options) {
    return numbers.applyTo(options);
  }
}
