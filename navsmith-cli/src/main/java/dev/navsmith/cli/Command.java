package dev.navsmith.cli;

import dev.navsmith.Navsmith;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What all commands share: the common options, the games' own options, and how errors end. */
@CommandLine.Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Command implements Callable<Integer> {
  static final int DONE = 0;
  static final int NO = 1;
  static final int WRONG_USAGE = 2;
  static final int BAD_FILE = 3;

  @CommandLine.Option(
      names = "--threads",
      paramLabel = "N",
      order = 90,
      description = "Use at most N threads. Default: all cores.")
  private @Nullable Integer threads;

  @CommandLine.Option(
      names = "--limit",
      paramLabel = "NAME=N",
      order = 91,
      description =
          "Raise a limit on input: file-size, unpacked-size, json-depth, triangles or bake-grid.")
  private Map<String, Long> limits = new LinkedHashMap<>();

  @CommandLine.Option(
      names = "--debug",
      order = 92,
      description = "Show a stack trace with an error.")
  private boolean debug;

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 93,
      description = "Show this help.")
  boolean help;

  private final Set<Option.Stage> stages;
  private final Map<String, OptionSpec> gameOptions = new LinkedHashMap<>();
  private @Nullable Terminal terminal;
  private boolean failed;

  /** Makes a command that offers the games' own options of these stages. */
  Command(Option.Stage... stages) {
    this.stages = Set.of(stages);
  }

  /** Does the work, and returns the exit code. */
  abstract int run(Options options, Terminal terminal);

  /** Reports a bad file in a batch. The command goes on, and then exits with {@link #BAD_FILE}. */
  final void fail(NavsmithException failure) {
    report(String.valueOf(failure.getMessage()), failure);
    failed = true;
  }

  final CommandLine parser(Terminal output) {
    terminal = output;
    CommandLine parser = new CommandLine(this);
    Navsmith.gameOptions().stream()
        .filter(option -> !Collections.disjoint(option.stages(), stages))
        .collect(Collectors.groupingBy(Option::name, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (name, shared) -> {
              OptionSpec option =
                  OptionSpec.builder("--" + name)
                      .paramLabel(shared.get(0).label())
                      .type(List.class)
                      .auxiliaryTypes(String.class)
                      .order(80)
                      .description(shared.stream().map(Option::description).toArray(String[]::new))
                      .build();
              gameOptions.put(name, option);
              parser.getCommandSpec().addOption(option);
            });
    return parser;
  }

  @Override
  public final Integer call() {
    try {
      int code = run(options(), Objects.requireNonNull(terminal));
      return failed ? BAD_FILE : code;
    } catch (UsageException | InvalidPathException e) {
      report(String.valueOf(e.getMessage()), e);
      return WRONG_USAGE;
    } catch (NavsmithException e) {
      fail(e);
      return BAD_FILE;
    } catch (RuntimeException e) {
      report(
          "navsmith has a fault of its own ("
              + e
              + "). Please report it with the file and the output of --debug.",
          e);
      return BAD_FILE;
    }
  }

  private Options options() {
    Job job = Job.standard().withListener(Objects.requireNonNull(terminal));
    job = threads == null ? job : job.withThreads(threads);
    for (Map.Entry<String, Long> limit : limits.entrySet()) {
      job = job.withLimit(limit(limit.getKey()), limit.getValue());
    }
    Options options = Options.defaults().withJob(job);
    for (Map.Entry<String, OptionSpec> option : gameOptions.entrySet()) {
      for (String value : option.getValue().originalStringValues()) {
        options = options.with(option.getKey(), value);
      }
    }
    return options;
  }

  private static Limit limit(String key) {
    return Arrays.stream(Limit.values())
        .filter(limit -> limit.key().equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow(
            () ->
                new UsageException(
                    "There is no limit \""
                        + key
                        + "\". The limits are "
                        + Arrays.stream(Limit.values())
                            .map(Limit::key)
                            .collect(Collectors.joining(", "))
                        + "."));
  }

  private void report(String message, RuntimeException cause) {
    Terminal output = Objects.requireNonNull(terminal);
    output.error(message);
    if (debug) {
      cause.printStackTrace(output.err());
    }
  }
}
