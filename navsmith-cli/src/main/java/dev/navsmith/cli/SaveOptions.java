package dev.navsmith.cli;

import dev.navsmith.Changes;
import dev.navsmith.format.Options;
import dev.navsmith.job.UsageException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Where changed files go. */
final class SaveOptions {
  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 40,
      description = "Write the one input to FILE.")
  private @Nullable Path file;

  @CommandLine.Option(
      names = "--out-dir",
      paramLabel = "DIR",
      order = 41,
      description = "Write all inputs under their own names into DIR.")
  private @Nullable Path folder;

  @CommandLine.Option(
      names = "--in-place",
      order = 42,
      description = "Replace the inputs that change.")
  private boolean inPlace;

  @CommandLine.Option(
      names = "--dry-run",
      order = 43,
      description = "Say what would change, and write nothing.")
  private boolean dryRun;

  @CommandLine.Option(
      names = "--force",
      order = 44,
      description = "Let -o and --out-dir replace files that exist.")
  private boolean force;

  /** Adds these options to others, once it is sure that they say where to write. */
  Options applyTo(Options options) {
    long places = Stream.of(file != null, folder != null, inPlace).filter(given -> given).count();
    if (places > 1 || (places == 0 && !dryRun)) {
      throw new UsageException(
          "Say where to write with one of -o FILE, --out-dir DIR and --in-place, or use --dry-run.");
    }
    return options.withOverwrite(force);
  }

  void save(Changes changes, Terminal terminal) {
    if (changes.changedFiles().isEmpty()) {
      terminal.status("Nothing changes.");
    }
    if (dryRun) {
      changes.changedFiles().forEach(path -> terminal.print("Would change " + path));
      if (!changes.changedFiles().isEmpty()) {
        changes.comparison().summary().forEach(terminal::print);
      }
    } else {
      terminal.wrote(
          file != null
              ? changes.saveAs(file)
              : folder != null ? changes.saveInto(folder) : changes.saveInPlace());
    }
  }
}
