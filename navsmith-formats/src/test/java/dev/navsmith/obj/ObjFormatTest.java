package dev.navsmith.obj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.Navsmith;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Options;
import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Frame;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patch;
import dev.navsmith.mesh.Soup;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjFormatTest {
  private static final String SQUARE =
      "v 0 0 0\nv 0 0 2.5\nv 4 0 2.5\nv 4 0 0\nusemtl Ice\nf 1 2 3 4\n";

  @TempDir Path folder;

  @NeedsCorpus
  @ParameterizedTest
  @CsvSource({
    "3dsmax-regr01,2108,2710", "blender-box,8,6", "lightwave-concave,64,1",
        "meshlab-quads-crlf,1440,1440",
    "milkshape-spider,762,1368", "negative-indices-cornell,76,18", "no-final-newline,8,6",
        "points-lines-faces,8,6",
    "rhino-continuations-crlf,92,13", "utf16be,8,6", "vertex-colours,8,12", "vertex-w,8,6"
  })
  void readsWhatExportersWrite(String name, int vertices, int faces) {
    Options strict =
        Options.defaults()
            .withJob(
                Job.standard()
                    .withListener(
                        note -> {
                          throw new AssertionError(note);
                        }));
    Soup soup = Navsmith.level(Corpus.path("obj-exporters/" + name + ".obj"), strict);
    assertThat(soup.vertexCount()).isEqualTo(vertices);
    assertThat(soup.faceCount()).isEqualTo(faces);
  }

  @Test
  void takesTextAsPeopleSaveIt() throws IOException {
    List<String> spellings =
        List.of(
            SQUARE,
            "\uFEFF" + SQUARE,
            SQUARE.replace("\n", "\r\n\r\n"),
            SQUARE.replace('\n', '\r'),
            SQUARE.toUpperCase(Locale.ROOT),
            SQUARE.replace('.', ','),
            SQUARE.replace("2.5", "+25E-1"),
            SQUARE.replace("\n", " # note\n"),
            SQUARE.replace("2 3", "2\\\r\n\t3"),
            SQUARE.replace("1 2 3 4", "-4/1 -3//2 3/1/1 4"),
            "usemtl ice\nf 1 2 3 4\n" + SQUARE.substring(0, SQUARE.indexOf("usemtl")));
    for (String text : spellings) {
      for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
        NavMesh mesh =
            Navsmith.open(Files.writeString(folder.resolve("MESH.TXT"), text, charset)).mesh();
        assertThat(mesh.area()).as(text).isEqualTo(10);
        assertThat(mesh.tags(0)).containsExactly("ice");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v 1 2|three coordinates",
        "v 1 x 3|found \"x\"",
        "v 1 nan 3|finite",
        "v 1 1e999 3|finite",
        "v 1 1.2.3 3|finite",
        "v 1 - 3|finite",
        "f 1 2|three corners",
        "f 1 2 0|counts from 1",
        "f 1 2 5|only 4",
        "f 1 2 -5|only 4",
        "f 1 2 99999999999|number of a vertex",
        "l 1 9|only 4",
        "v1 2 3|OBJ statement"
      })
  void namesABadLine(String line, String cause) {
    assertThatThrownBy(() -> Navsmith.open(write(SQUARE + line + "\n# end\n")))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContainingAll("in.obj", "line 7", cause);
  }

  @Test
  void keepsToTheLimitOnTriangles() {
    Options options = Options.defaults().withJob(Job.standard().withLimit(Limit.TRIANGLES, 1));
    assertThatThrownBy(() -> Navsmith.level(write(SQUARE), options))
        .hasMessageContaining("--limit triangles");
  }

  @Test
  void checkWarnsOfWhatStitchingDrops() throws IOException {
    assertThat(codes(SQUARE)).isEmpty();
    assertThat(codes(SQUARE + "v 0 5 0\nf 1 2 5\nf 1 1 2\nf 4 3 2 1\ng link-jump\nl 1 5\n"))
        .containsExactlyInAnyOrder("wall-face", "degenerate-face", "doubled-face", "stray-line");
    assertThat(codes("v 0 0 0\n")).containsExactly("no-floor");
    assertThat(codes(SQUARE + "v 1e20 0 0\nf 1 2 5\n")).containsExactly("unstitchable");
  }

  @Test
  void namesCannotBreakTheSyntax() throws IOException {
    List<String> tags = List.of("place:A\nf 1 2 3\\");
    MeshBuilder mesh = NavMesh.builder(Frame.Y_UP).tags(tags);
    for (int i = 0; i < 2; i++) {
      mesh.patch(new Patch("maps/" + i + ".nav", "x\nv 1 # \\", ""))
          .polygon(
              1,
              mesh.planVertex(-0.25, 0, i),
              mesh.planVertex(1e-7, -3.05, i),
              mesh.planVertex(12.000001, 0, i));
    }
    Path file = Navsmith.save(mesh.build(), folder.resolve("out.obj")).get(0);
    assertThat(Files.readAllLines(file))
        .contains("v -0.25 0 0", "v 0 0 3.05", "v 12.000001 1 0", "g 1.nav/x_v_1____");
    NavMesh back = Navsmith.open(file).mesh();
    assertThat(back.polygonCount()).isEqualTo(2);
    assertThat(back.tags(1)).isEqualTo(tags);
  }

  @Test
  void overlaysAreLinesAndPointsInGroupsOfTheirOwn() throws IOException {
    double[] points = {0, 0, 0, 1, 0, 0, 0, 0, 1};
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Overlay> overlays =
        List.of(
            new Overlay("spots", Overlay.Shape.POINTS, points),
            new Overlay("zones", Overlay.Shape.TRIANGLES, points));
    new ObjFormat()
        .export(Navsmith.open(write(SQUARE)).mesh(), overlays, folder, Options.defaults())
        .writeTo(out);
    assertThat(out.toString(StandardCharsets.UTF_8).lines())
        .containsSubsequence(
            "f 1 2 3 4", "g layer-spots", "p 5", "p 7", "g layer-zones", "l 8 9 10 8");
  }

  private List<String> codes(String text) throws IOException {
    return Navsmith.open(write(text)).check().stream().map(Finding::code).toList();
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("in.obj"), text);
  }
}
