package dev.navsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.format.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What users stored in a released version of the JSON form must give the same bytes for ever. The
 * files under {@code json-v1} were written by that version, from our own samples. Never write them
 * anew.
 */
class StoredJsonTest {
  private static final Path STORED = Path.of("src", "test", "resources", "json-v1");

  static List<String> sums() throws IOException {
    return Files.readAllLines(STORED.resolve("SHA256SUMS"));
  }

  @ParameterizedTest
  @MethodSource("sums")
  void aStoredFileGivesTheBytesThatItWasMadeFrom(String line, @TempDir Path folder)
      throws Exception {
    String name = line.substring(line.lastIndexOf(' ') + 1);
    Navsmith.convert(STORED.resolve(name + ".json"), folder.resolve(name), Options.defaults());
    byte[] sum =
        MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve(name)));
    assertThat(HexFormat.of().formatHex(sum) + "  " + name).isEqualTo(line);
  }
}
