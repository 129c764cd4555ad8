package dev.navsmith.cli;

import dev.navsmith.job.Listener;
import dev.navsmith.util.Numbers;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Where a command's words go: results to standard output, and all else to standard error. */
final class Terminal implements Listener {
  private static final long NANOS_BEFORE_A_BAR = 500_000_000;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

  private final WatchedWriter results;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private final Set<String> noted = new HashSet<>();
  private String task = "";
  private long taskStart;
  private @Nullable ProgressBar bar;

  Terminal(Writer out, Writer err, boolean interactive) {
    results = new WatchedWriter(out);
    this.out = new PrintWriter(new BufferedWriter(results));
    this.err = new PrintWriter(err, true);
    this.interactive = interactive;
  }

  /**
   * Returns the process's own streams: in the console's encoding on a terminal, and else in UTF-8.
   */
  static Terminal system() {
    Optional<Console> console = Optional.ofNullable(System.console()).filter(Terminal::isTerminal);
    Charset charset = console.map(Console::charset).orElse(StandardCharsets.UTF_8);
    return new Terminal(
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset),
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), charset),
        console.isPresent());
  }

  /** Some Java versions after 21 have a console even when the streams are redirected. */
  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Prints a line of the result. */
  synchronized void print(Object line) {
    closeBar();
    out.print(printable(line.toString()) + "\n");
  }

  /** Prints a line that is no part of the result. */
  synchronized void status(String line) {
    flush();
    err.println(printable(line));
  }

  void error(String message) {
    status(coloured("error", 31) + ": " + message);
  }

  /** Prints a note, once. */
  @Override
  public synchronized void note(String text) {
    if (noted.add(text)) {
      status("note: " + text);
    }
  }

  /** Says which files were written: each by name, unless there are very many. */
  void wrote(List<Path> files) {
    if (files.size() > 20) {
      status(
          "Wrote "
              + Numbers.count(files.size(), "file")
              + ", from "
              + files.get(0)
              + " to "
              + files.get(files.size() - 1)
              + ".");
    } else {
      files.forEach(file -> status("Wrote " + file));
    }
  }

  @Override
  public synchronized void progress(String name, int done, int total) {
    if (!interactive || total < 2) {
      return;
    }
    if (!name.equals(task)) {
      closeBar();
      task = name;
      taskStart = System.nanoTime();
    }
    if (bar == null && done < total && System.nanoTime() - taskStart > NANOS_BEFORE_A_BAR) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(name)
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(100)
              .clearDisplayOnFinish()
              .build();
    }
    if (bar != null) {
      bar.stepTo(Math.max(done, bar.getCurrent()));
    }
    if (done == total) {
      closeBar();
    }
  }

  /** Returns a word in an ANSI colour, on a terminal that wants colour. */
  String coloured(String word, int colour) {
    return wantsColour() ? "\uE000" + colour + "m" + word + "\uE0000m" : word;
  }

  synchronized void flush() {
    closeBar();
    out.flush();
  }

  /** Writes out the results, and says whether they all arrived. If not, the user is told. */
  boolean deliver() {
    flush();
    Optional<String> loss = results.loss();
    loss.ifPresent(cause -> error("Standard output cannot be written: " + cause + "."));
    return loss.isEmpty();
  }

  boolean isInteractive() {
    return interactive;
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  private boolean wantsColour() {
    return interactive
        && System.getenv("NO_COLOR") == null
        && (System.getenv("TERM") != null || System.getenv("WT_SESSION") != null);
  }

  /**
   * Names from files must not steer the terminal, so only our own colour marks become escapes.
   * Other control characters are spelled out as in JSON, which keeps them there.
   */
  private String printable(String text) {
    String plain =
        CONTROL
            .matcher(text)
            .replaceAll(found -> "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
    return wantsColour() ? plain.replaceAll("\uE000(\\d+m)", "\u001B[$1") : plain;
  }

  private void closeBar() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
