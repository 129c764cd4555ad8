package dev.navsmith.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

/** The INPUT... arguments of a command. */
final class Inputs {
  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "Files or folders. They are recognised by content.")
  private List<String> arguments;

  List<Path> paths() {
    return Wildcards.expand(arguments);
  }
}
