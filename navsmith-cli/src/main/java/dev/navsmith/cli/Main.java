package dev.navsmith.cli;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Coordinates;
import dev.navsmith.job.UsageException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Starts a command, and turns its end into an exit code. */
public final class Main {
  private Main() {}

  private static Map<String, Supplier<Command>> commands() {
    Map<String, Supplier<Command>> commands = new LinkedHashMap<>();
    commands.put("info", InfoCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("convert", ConvertCommand::new);
    commands.put("bake", BakeCommand::new);

    commands.put("path", PathCommand::new);

    commands.put("edit", EditCommand::new);
    commands.put("repair", RepairCommand::new);

    commands.put("diff", DiffCommand::new);

    commands.put("render", RenderCommand::new);
    commands.put("view", ViewCommand::new);

    commands.put("completion", CompletionCommand::new);
    return commands;
  }

  /** Runs a command and exits. */
  public static void main(String[] arguments) {
    // picocli would otherwise look for classes that we never use, at every start.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(Terminal.system(), arguments));
  }

  static int run(Terminal terminal, String... arguments) {
    try {
      int code = parser(terminal, arguments).execute(arguments);
      return terminal.deliver() ? code : Command.BAD_FILE;
    } catch (OutOfMemoryError e) {
      terminal.error(
          "There is not enough memory. Give Java more, as in NAVSMITH_OPTS=-Xmx8g, or open fewer files at once.");
      return Command.BAD_FILE;
    } finally {
      terminal.flush();
    }
  }

  /** Returns a parser for the arguments. Given none, it knows all commands. */
  static CommandLine parser(Terminal terminal, String... arguments) {
    CommandSpec root = CommandSpec.create().name("navsmith").version("navsmith " + version());
    root.addOption(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .description("Show this help, or a command's.")
            .build());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description(
            "Opens, checks, views, edits, builds and converts the navigation meshes of games.")
        .footer(
            "%nExit codes: 0 done, 1 the answer is no, 2 wrong usage, 3 a file cannot be read or written.");
    CommandLine parser = new CommandLine(root);
    Map<String, Supplier<Command>> commands = commands();
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands
          .keySet()
          .retainAll(Set.of(arguments[0])); // Reading the others' options would slow the start.
    }
    commands.forEach((name, command) -> parser.addSubcommand(name, command.get().parser(terminal)));
    return parser
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                terminal.isInteractive() ? CommandLine.Help.Ansi.AUTO : CommandLine.Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(30)
        .registerConverter(Vec3.class, Main::point)
        .setParameterExceptionHandler((e, all) -> wrongUsage(e, terminal))
        .setExecutionStrategy(
            parsed -> {
              if (parsed.hasSubcommand()
                  || parsed.isUsageHelpRequested()
                  || parsed.isVersionHelpRequested()) {
                return new CommandLine.RunLast().execute(parsed);
              }
              parser.usage(terminal.err());
              return Command.WRONG_USAGE;
            });
  }

  private static Vec3 point(String text) {
    try {
      return Coordinates.point(text);
    } catch (UsageException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  private static int wrongUsage(ParameterException e, Terminal terminal) {
    terminal.error(String.valueOf(e.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
    terminal.status("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Command.WRONG_USAGE;
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
