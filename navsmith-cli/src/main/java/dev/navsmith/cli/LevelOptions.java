package dev.navsmith.cli;

import dev.navsmith.format.Options;
import dev.navsmith.geometry.Frame;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** How the numbers of OBJ and glTF are meant. */
final class LevelOptions {
  @CommandLine.Option(
      names = "--scale",
      paramLabel = "FACTOR",
      order = 60,
      description = "Multiply the numbers of OBJ or glTF by this, in place of the usual factor.")
  private @Nullable Double scale;

  @CommandLine.Option(
      names = "--up",
      paramLabel = "y|z",
      order = 61,
      description = "The axis that is up in OBJ or glTF. Default: y.")
  private Frame.Up up = Frame.Up.Y;

  Options applyTo(Options options) {
    return (scale == null ? options : options.withScale(scale)).withUp(up);
  }
}
