package dev.navsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.navsmith.json.JsonLine;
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

  @Test
  void controlCharactersAreSpelledOutAsInJson() throws IOException {
    String name = "a" + (char) 0x9b + (char) 0x7f + "b";
    StringWriter out = new StringWriter();
    Terminal terminal = new Terminal(out, err, false);
    terminal.print(new JsonLine().with("name", name));
    terminal.flush();
    assertThat(out.toString()).matches("[ -~]*\n");
    assertThat(new ObjectMapper().readTree(out.toString()).get("name").asText()).isEqualTo(name);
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
