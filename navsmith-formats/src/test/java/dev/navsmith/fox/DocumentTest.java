package dev.navsmith.fox;

import static dev.navsmith.fox.Fixtures.FORMAT;
import static dev.navsmith.fox.Fixtures.edited;
import static dev.navsmith.fox.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Scaffold;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Finding;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Selected;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import dev.navsmith.mesh.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
  private static final String CONNECTORS =
      """
      {"alignment": 16, "names": [{"hash": 4000000000, "infos": {"first": 0, "count": 1}}],
       "infos": [{"group": 4, "sides": {"first": 0, "count": 1}}],
       "sides": [{"node": 60, "face": 31, "side": 1}]}""";

  private final Nav2 small = Fixtures.small();

  @Test
  void changingOneValueChangesOneLine() {
    List<String> before = json(small).lines().toList();
    List<String> after =
        json(edited(small, "/groups/0/segments/1/attributes", "7")).lines().toList();
    assertThat(after).hasSameSizeAs(before);
    assertThat(IntStream.range(0, after.size()).filter(i -> !after.get(i).equals(before.get(i))))
        .hasSize(1);
  }

  @Test
  void keepsWhatNoKnownFileHas() {
    Nav2 odd =
        edited(
            small,
            "/version",
            "201403241",
            "/reserved",
            "\"0102030405060708090a0b0c0d0e0f101112\"",
            "/lattice/origin/1",
            "\"0x7fc00001\"",
            "/connectors",
            CONNECTORS,
            "/groups/0/reserved",
            "\"" + "ab".repeat(16) + "\"",
            "/groups/0/nodeGraph/reserved",
            "\"" + "cd".repeat(18) + "\"",
            "/groups/0/segmentGraph/reserved",
            "\"" + "ef".repeat(12) + "\"",
            "/grid/reserved",
            "\"0100\"",
            "/islandGraphs/0/islands/0/links",
            "[{\"uid\": 32772, \"weight\": 5, \"island\": 2}]");
    assertThat(json(odd))
        .contains(
            "201403241",
            "0f101112",
            "0x7fc00001",
            "4000000000",
            "ab".repeat(16),
            "cd".repeat(18),
            "ef".repeat(12),
            "\"0100\"",
            "32772");
    assertThat(Nav2File.write(edited(odd))).isEqualTo(Nav2File.write(odd));
  }

  @Test
  void quadsAreReadDrawnAndCutWhenEdited() {
    Nav2 square =
        Fixtures.build(Fixtures.ground(0, 0, 1, 1, 8), Options.defaults()).get(0).document();
    Nav2 quad =
        edited(
            square,
            "/groups/0/segments/0/faces",
            "[{\"corners\": [0, 1, 3, 2], \"neighbours\": [-1, -1, -1, -1], \"nodes\": [1, 3, 4, 2]}]",
            "/groups/0/nodeGraph/nodes/0/face",
            "0",
            "/groups/0/nodeGraph/nodes/3/face",
            "0",
            "/groups/0/nodeGraph/nodes/4/face",
            "0");
    List<MeshFile<Nav2>> files = List.of(Fixtures.file(quad));
    assertThat(Fixtures.check(files)).isEmpty();
    Summary summary = FORMAT.summary(files.get(0), Options.defaults());
    assertThat(summary.polygons()).isEqualTo(1);
    assertThat(summary.islands()).isEqualTo(1);
    assertThat(FORMAT.mesh(files, Options.defaults()).planArea()).isCloseTo(64, within(0.01));

    List<MeshFile<Nav2>> cut =
        FORMAT.edit(files, Selected.everything(), Edit.none().addTag("bit-3"), Options.defaults());
    assertThat(cut.get(0).document().groups().get(0).faceCount()).isEqualTo(2);
    assertThat(Fixtures.check(cut)).isEmpty();
  }

  @Test
  void connectorsFollowTheirFace() {
    List<MeshFile<Nav2>> files = List.of(Fixtures.file(edited(small, "/connectors", CONNECTORS)));
    Vec3 middle = new Side(new Tile(files).groups.get(0), 31, 1).middle();
    List<MeshFile<Nav2>> after =
        FORMAT.edit(files, select("4:0"), Edit.none().delete(), Options.defaults());
    Connectors.Side stored = after.get(0).document().connectors().sides().get(0);
    Side side = new Side(new Tile(after).groups.get(0), stored.face(), stored.side());
    assertThat(side.middle()).isEqualTo(middle);
    assertThat(stored.node()).isEqualTo(side.node());
    assertThatThrownBy(
            () -> FORMAT.edit(files, select("4:31"), Edit.none().delete(), Options.defaults()))
        .hasMessageContaining("connector");
  }

  private static Selected select(String id) {
    return Selected.of(List.of(new Origin("mesh.nav2", id)), null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /groups/0/segments/0/vertices/0/0         | 65536        | does not fit
          /groups/0/segments/0/faces/0/corners/0    | 99           | has a corner at vertex 99
          /groups/0/segments/0/faces/0/corners      | [0, 1]       | corners of a face
          /groups/0/segments/0/faces/0/neighbours/0 | 20000        | does not fit
          /groups/0/segments/0/faces/0/tiles        | [3, -1, -1]  | must name a group
          /groups/0/nodeGraph/nodes/0/edges         | []           | one for each link
          /grid/countX                              | 77           | cells
          /stamp                                    | "00"         | 16 bytes
          /version                                  | 5            | not a Fox Engine navmesh
          """)
  void refusesWhatCannotBeStored(String pointer, String value, String message) {
    assertThatThrownBy(() -> edited(small, pointer, value))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAVertexWithoutThreeNumbers() {
    for (String vertex : List.of("[1, 2]", "[1, 2, 3, 4]")) {
      assertThatThrownBy(() -> edited(small, "/groups/0/segments/0/vertices/0", vertex))
          .isInstanceOf(NavsmithException.class)
          .hasMessageContaining("expected 3 numbers");
    }
  }

  @Test
  void everyTruncationIsRefused() {
    byte[] bytes = Nav2File.write(small);
    for (int length = 0; length < bytes.length; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> Nav2File.read(cut)).isInstanceOf(NavsmithException.class);
    }
  }

  /** Whatever is read goes through every use; whatever repair claims to mend is gone after it. */
  @Test
  void mutationsEndInAResultOrAClearError() {
    List<MeshFile<Nav2>> tiles = Fixtures.build(Fixtures.ground(-5, 3, 2, 1, 6), Fixtures.TILES);
    Random random = new Random(1);
    int repaired = 0;
    for (int run = 0; run < 600; run++) {
      List<MeshFile<Nav2>> files =
          new ArrayList<>(run % 2 == 0 ? tiles : List.of(Fixtures.file(small)));
      byte[] bytes = Nav2File.write(files.get(0).document());
      for (int i = random.nextInt(3); i >= 0; i--) {
        int at = random.nextInt(random.nextInt(8) == 0 ? 96 : bytes.length);
        bytes[at] =
            (byte) (random.nextBoolean() ? random.nextInt(256) : bytes[at] + random.nextInt(3) - 1);
      }
      try {
        files.set(0, files.get(0).with(Nav2File.read(bytes)));
        useInEveryWay(files, run);
        repaired++;
      } catch (NavsmithException e) {
        assertThat(e.problem()).isNotBlank();
      }
    }
    assertThat(repaired).isGreaterThan(200);
  }

  private static void useInEveryWay(List<MeshFile<Nav2>> files, int run) {
    Options options = Scaffold.hearing(new ArrayList<>());
    List<Finding> found = Fixtures.check(files);
    FORMAT.summary(files.get(0), options);
    FORMAT.overlays(files, options);
    NavMesh mesh = FORMAT.mesh(files, options);
    assertThat(FORMAT.details(files, options).apply(mesh.origin(0)).fields()).isNotEmpty();
    int last = mesh.polygonCount() - 1;
    FORMAT
        .router(files, mesh, options)
        .orElseThrow()
        .route(new Spot(0, mesh.centre(0)), new Spot(last, mesh.centre(last)));
    Origin first = mesh.origin(run % mesh.polygonCount());
    FORMAT.edit(
        files,
        Selected.of(List.of(first), null),
        run % 3 == 0 ? Edit.none().addTag("bit-3") : Edit.none().delete(),
        options);
    List<MeshFile<Nav2>> mended = FORMAT.repair(files, options, mend -> {});
    if (!Fixtures.codes(found).contains("missing-part")) {
      assertThat(
              Fixtures.check(
                  mended.stream()
                      .map(file -> file.with(Nav2File.read(Nav2File.write(file.document()))))
                      .toList()))
          .as("run %d, after %s", run, found)
          .noneMatch(Finding::repairable);
    }
  }
}
