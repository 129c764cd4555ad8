package dev.navsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What scripts depend on: exit codes, streams, JSON keys, and files that are never lost. */
class ContractTest {
  private static final Path FLOOR = Path.of("..", "examples", "floor.obj");

  @TempDir Path folder;
  private Path mesh;

  @BeforeEach
  void buildAMesh() {
    mesh = folder.resolve("floor.nav2");
    assertThat(Run.ok("convert", FLOOR, mesh).out()).isEmpty();
  }

  @Test
  void infoGoesOnPastABadFileAndKnowsAFileByItsContent() throws IOException {
    Path renamed = Files.copy(mesh, folder.resolve("renamed.nav"));
    Run run = Run.of("info", "--json", folder.resolve("missing.nav2"), renamed);
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.err()).contains("missing.nav2: cannot be read").doesNotContain("\tat ");
    JsonNode info = run.json().get(0);
    assertThat(info.fieldNames())
        .toIterable()
        .contains("file", "format", "variant", "polygons", "area", "bounds", "islands", "details");
    assertThat(info.get("format").asText()).isEqualTo("nav2");
    assertThat(info.get("polygons").asInt()).isEqualTo(24);
  }

  @Test
  void checkCountsAnUnreadableFileAsAnError() throws IOException {
    Files.write(folder.resolve("cut.nav2"), Arrays.copyOf(Files.readAllBytes(mesh), 300));
    Files.writeString(folder.resolve("notes.txt"), "not a mesh");
    Run run = Run.of("check", "--json", folder);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.json())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.fieldNames())
                  .toIterable()
                  .contains("file", "severity", "code", "message", "where");
              assertThat(finding.get("file").asText()).endsWith("cut.nav2");
              assertThat(finding.get("severity").asText()).isEqualTo("error");
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      chek @                               | Did you mean
      convert @                            | one INPUT and one OUTPUT
      convert @ @.xyz                      | does not say what to write
      convert @ @.nav --as nav:quake       | nav:tf2
      convert @ @.obj --layer roads        | node-graph
      convert @ @.nav --set colour=red     | has no setting "colour"
      convert @ @.nav --scale 2            | real size is kept
      convert @ @.obj --move 1,2           | has 2 numbers
      info @ --threads 0                   | at least 1
      info @ --limit speed=3               | file-size
      edit @ --delete                      | Say where to write
      edit @ --in-place                    | Name a change
      edit @ --in-place --hull 1           | Name a change
      edit @ --in-place --connect 1,2      | cannot take --connect
      edit @ --in-place --set place=Mid    | --set attributes=N
      edit @ --in-place --delete --ids 4:99| No polygon has the id 4:99
      """)
  void wrongUsageSaysWhatWouldBeRight(String command, String message) {
    Run run =
        Run.of(
            Arrays.stream(command.split(" "))
                .map(word -> word.replace("@", mesh.toString()))
                .toArray());
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder.toFile().list()).containsExactly("floor.nav2");
  }

  @Test
  void aFileIsReplacedOnlyWithForce() throws IOException {
    Path old = Files.writeString(folder.resolve("old.obj"), "mine");
    assertThat(Run.of("convert", mesh, old).code()).isEqualTo(3);
    assertThat(old).hasContent("mine");
    Run.ok("convert", mesh, old, "--force");
    assertThat(old).content().contains("\nf ");
  }

  @Test
  void aBatchKeepsNamesAndFoldersThroughJson() throws IOException {
    Path below = Files.createDirectories(folder.resolve("mod/größe 1"));
    Files.copy(mesh, below.resolve("A.NAV2"));
    Run.ok("convert", FLOOR, below.resolve("b.shknm2"));
    Run.ok("convert", folder.resolve("mod"), "--out-dir", folder.resolve("json"), "--as", "json");
    assertThat(folder.resolve("json/größe 1").toFile().list())
        .containsExactlyInAnyOrder("A.NAV2.json", "b.shknm2.json");
    Run.ok("convert", folder + "/json/*/*.json", "--out-dir", folder.resolve("back"));
    assertThat(folder.resolve("back/A.NAV2")).hasSameBinaryContentAs(mesh);
    assertThat(folder.resolve("back/b.shknm2")).hasSameBinaryContentAs(below.resolve("b.shknm2"));
  }

  @Test
  void anEditThatChangesNothingLeavesTheFileUntouched() throws IOException {
    FileTime longAgo = FileTime.fromMillis(86_400_000);
    Files.setLastModifiedTime(mesh, longAgo);
    Run.ok("edit", mesh, "--set", "attributes=1249", "--in-place");
    assertThat(Run.ok("edit", mesh, "--set", "attributes=1", "--in-place", "--dry-run").out())
        .contains("Would change");
    assertThat(Files.getLastModifiedTime(mesh)).isEqualTo(longAgo);
  }

  @Test
  void aLimitRefusesAndCanBeRaised() {
    assertThat(Run.of("info", mesh, "--limit", "file-size=100").err())
        .contains("past the limit of 100 bytes");
    Run.ok("info", mesh, "--limit", "file-size=100000");
  }

  @Test
  void namesCannotSteerTheTerminal() {
    assertThat(Run.of("info", "red\u001B[31m.nav").err()).doesNotContain("\u001B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void everyLocaleGivesTheSameResult(String tag) throws IOException {
    List<String> expected = tour(folder.resolve("a"));
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertThat(tour(folder.resolve("b"))).isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
  }

  /** Returns all that some commands print and write, for every format. */
  private static List<String> tour(Path folder) throws IOException {
    List<String> seen = new ArrayList<>();
    for (String name : List.of("FINAL.NAV2", "FINAL.NAV", "FINAL.SHKNM2", "NV_0000.NVM")) {
      Path file = folder.resolve(name);
      Run.ok("convert", FLOOR, file, "--scale", "10.5", "--move", "0.5,0,400");
      for (Run run :
          List.of(Run.ok("info", file), Run.ok("info", file, "--json"), Run.ok("check", file))) {
        seen.add(run.out().replace(folder.toString(), ""));
      }
      for (String ending : List.of(".JSON", ".OBJ")) {
        Run.ok("convert", file, file + ending);
        seen.add(Files.readString(Path.of(file + ending)));
      }
      Run.ok("render", file, "-o", file + ".SVG", "--colour", "ISLAND");
      seen.add(Files.readString(Path.of(file + ".SVG")));
    }
    return seen;
  }
}
