package dev.navsmith.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A writer that remembers its first failure, which a {@link java.io.PrintWriter} would swallow. */
final class WatchedWriter extends Writer {
  private final Writer target;
  private volatile @Nullable IOException failure;

  WatchedWriter(Writer target) {
    this.target = target;
  }

  /**
   * Returns why text was lost. A reader that has had enough and left, as {@code head} does, loses
   * none.
   */
  Optional<String> loss() {
    return Optional.ofNullable(failure)
        .map(cause -> String.valueOf(cause.getMessage()))
        .filter(message -> !message.toLowerCase(Locale.ROOT).contains("pipe"));
  }

  @Override
  public void write(char[] text, int offset, int length) {
    attempt(() -> target.write(text, offset, length));
  }

  @Override
  public void flush() {
    attempt(target::flush);
  }

  @Override
  public void close() {
    attempt(target::close);
  }

  private interface Step {
    void run() throws IOException;
  }

  private void attempt(Step step) {
    try {
      if (failure == null) {
        step.run();
      }
    } catch (IOException e) {
      failure = e;
    }
  }
}
