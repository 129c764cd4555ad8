package dev.navsmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafeSaveTest {
  @TempDir Path folder;
  private Path first;
  private Path second;

  @BeforeEach
  void writeOldFiles() throws IOException {
    first = Files.writeString(folder.resolve("first"), "old");
    second = Files.writeString(folder.resolve("second"), "old");
  }

  private static Output fresh(Path path) {
    return Output.of(path, "new".getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void replacesOnlyWhenAllowed() {
    Path third = folder.resolve("below/third");
    assertThatThrownBy(() -> SafeSave.save(List.of(fresh(third), fresh(first)), false))
        .hasMessageContaining("first: exists already. Use --force");
    assertThat(third).doesNotExist();
    SafeSave.save(List.of(fresh(third), fresh(first)), true);
    assertThat(first).hasContent("new");
    assertThat(third).hasContent("new");
  }

  @Test
  void aFailingWriteChangesNothing() {
    Output failing =
        new Output(
            second,
            out -> {
              out.write(new byte[200_000]);
              throw new IOException("No space left on device");
            });
    assertThatThrownBy(() -> SafeSave.save(List.of(fresh(first), failing), true))
        .hasMessage(second + ": cannot be written: No space left on device.");
    assertThat(first).hasContent("old");
    assertThat(second).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first", "second");
  }

  @Test
  void aKilledProcessChangesNothing() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Stalled.class.getName(),
                first.toString(),
                second.toString())
            .start();
    try (BufferedReader said = process.inputReader()) {
      assertThat(said.readLine()).isEqualTo("half way");
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(first).hasContent("old");
    assertThat(second).hasContent("old");
    assertThat(folder.toFile().list((parent, name) -> !name.startsWith(".")))
        .containsExactlyInAnyOrder("first", "second");
  }

  /** Saves two files, and stops in the middle of the second. */
  static final class Stalled {
    public static void main(String[] paths) {
      Output stalling =
          new Output(
              Path.of(paths[1]),
              out -> {
                out.write(new byte[200_000]);
                System.out.println("half way");
                out.write(System.in.read());
              });
      SafeSave.save(List.of(fresh(Path.of(paths[0])), stalling), true);
    }
  }
}
