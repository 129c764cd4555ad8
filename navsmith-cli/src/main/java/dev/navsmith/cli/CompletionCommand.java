package dev.navsmith.cli;

import dev.navsmith.format.Options;
import picocli.AutoComplete;
import picocli.CommandLine;

@CommandLine.Command(
    description = "Print a completion script for bash and zsh: source <(navsmith completion)")
final class CompletionCommand extends Command {
  @Override
  int run(Options options, Terminal terminal) {
    AutoComplete.bash("navsmith", Main.parser(terminal)).lines().forEach(terminal::print);
    return DONE;
  }
}
