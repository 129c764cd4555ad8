package dev.navsmith.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.io.Vec3f;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFormTest {
  enum Kind {
    FLOOR,
    LADDER
  }

  record Corner(int id, Vec3f at, @Nullable String name, boolean isOpen) {
    public boolean isEmpty() {
      return id == 0;
    }
  }

  record Sample(
      float width,
      Kind kind,
      List<Corner> corners,
      float[][] grid,
      byte[] tail,
      @Nullable Integer extra) {}

  private static final String TEXT =
      """
      {
        "navsmith": 1,
        "format": "sample",
        "document": {
          "width": 0.1,
          "kind": "FLOOR",
          "corners": [
            {"id": 1, "at": [1.0, -0.0, 2.5], "name": "a\\"b", "isOpen": true},
            {"id": 2, "at": [0.0, 0.0, "0x7fc00001"], "isOpen": false}
          ],
          "grid": [
            [1.0, 2.0],
            [3.0, 4.0]
          ],
          "tail": "00ff"
        }
      }
      """;

  private static Sample read(String text) {
    return JsonForm.open(text.getBytes(StandardCharsets.UTF_8), Job.standard())
        .document(Sample.class);
  }

  private static String write(Sample sample) {
    return new String(JsonForm.write("sample", sample), StandardCharsets.UTF_8);
  }

  @Test
  void hasALineForEachRecordAndRow() {
    assertThat(write(read(TEXT))).isEqualTo(TEXT);
  }

  @Property
  void everyFloatComesBackBitForBit(@ForAll int bits) {
    Sample sample =
        new Sample(
            Float.intBitsToFloat(bits), Kind.LADDER, List.of(), new float[0][], new byte[0], 3);
    assertThat(Float.floatToRawIntBits(read(write(sample)).width())).isEqualTo(bits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "width": 0.1,   |                    | (width): this key is missing
      "width": 0.1    | "width": 1e99      | line 5 (width): expected a number that fits 32 bits
      "width": 0.1    | "width": null      | line 5 (width): expected a value
      "id": 2         | "id": 2.5          | line 9 (corners[1].id): expected a whole number
      "id": 2         | "id": 2, "di": 2   | (corners[1].di): this key is not known here
      "id": 2         | "id": 2, "id": 3   | Duplicate field 'id'
      "FLOOR"         | "ROOF"             | line 6 (kind): expected one of [FLOOR, LADDER]
      [1.0, -0.0, 2.5]| [1.0]              | expected 3 numbers, but found 1
      [1.0, -0.0, 2.5]| null               | (corners[0].at): expected a value
      [1.0, 2.0]      | null               | (grid[0]): expected a value
      "00ff"          | "0ff"              | two hexadecimal digits
      "navsmith": 1   | "navsmith": 2      | version 2 of the JSON form
      "navsmith": 1   | "other": 1         | not navsmith's JSON form
      """)
  void aBadEditIsNamed(String old, String edited, String message) {
    assertThatThrownBy(() -> read(TEXT.replace(old, edited == null ? "" : edited)))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anErrorSpeaksOfNoSettingThatUsersCannotReach() {
    assertThatThrownBy(() -> read(TEXT.replace("0.1", "NaN")))
        .hasMessageEndingWith("Non-standard token 'NaN'.");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> read("{\"a\":" + "[".repeat(100_000)))
        .hasMessageContaining("--limit json-depth");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsAsWindowsSavesIt(String encoding) {
    byte[] bytes = ("\uFEFF" + TEXT.replace("\n", "\r\n")).getBytes(Charset.forName(encoding));
    assertThat(write(JsonForm.open(bytes, Job.standard()).document(Sample.class))).isEqualTo(TEXT);
  }
}
