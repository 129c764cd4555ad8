package dev.navsmith.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderTest {
  @TempDir Path root;

  @Test
  void namesMatchInAnyCaseAndWithEitherSlash() throws IOException {
    Path file = Files.createFile(Files.createDirectory(root.resolve("Res")).resolve("House.BIN"));

    assertThat(new Folder(root).follow("./res\\house.bin", "it")).isEqualTo(file.toRealPath());
    assertThat(new Folder(root).find("RES")).contains(root.resolve("Res"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "a\\..\\..\\x", "/x", "\\x", "C:x", "file:x"})
  void noPathLeadsOutside(String path) {
    assertThatThrownBy(() -> new Folder(root).follow(path, "it"))
        .hasMessage(path + ": leads outside it, so it is not read.");
  }
}
