package dev.navsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private final StringWriter err = new StringWriter();

  @Test
  void resultsThatCannotBeWrittenAreAnError() {
    assertThat(runFailingWith("No space left on device")).isEqualTo(Command.BAD_FILE);
    assertThat(err.toString()).contains("Standard output", "No space left on device");
  }

  @Test
  void aReaderMayLeaveEarly() {
    assertThat(runFailingWith("Broken pipe")).isZero();
    assertThat(err.toString()).isEmpty();
  }

  private int runFailingWith(String message) {
    Writer out =
        new FilterWriter(Writer.nullWriter()) {
          @Override
          public void write(char[] text, int offset, int length) throws IOException {
            throw new IOException(message);
          }
        };
    return Main.run(new Terminal(out, err, false), "--version");
  }
}
