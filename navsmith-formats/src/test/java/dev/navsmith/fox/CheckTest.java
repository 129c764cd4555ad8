package dev.navsmith.fox;

import static dev.navsmith.fox.Fixtures.FORMAT;
import static dev.navsmith.fox.Fixtures.codes;
import static dev.navsmith.fox.Fixtures.edited;
import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.Changes;
import dev.navsmith.Scaffold;
import dev.navsmith.World;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Mend;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.mesh.Islands;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breaks each rule by a hand edit of the JSON form, and has repair mend what it says it can. */
class CheckTest {
  private final Nav2 small = Fixtures.small();

  @TempDir Path folder;

  @Test
  void ourOwnFilesHaveNoFinding() {
    assertThat(Fixtures.check(List.of(Fixtures.file(small)))).isEmpty();
    assertThat(Fixtures.check(Fixtures.fourTiles())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bad-lattice       | /lattice/divisors/0                               | 0
          weight-divisor    | /lattice/weightDivisor                            | 9
          odd-part          | /part                                             | 3
          bad-neighbour     | /groups/0/segments/0/faces/0/neighbours/1         | 30
          bad-neighbour     | /groups/0/segments/0/faces/0/neighbours/1         | -1
          bad-neighbour     | /groups/0/segments/0/faces/0/groups               | [-1, 2, -1]
          bad-neighbour     | /groups/0/segments/0/faces/3                      | -
          bad-neighbour     | /groups/0/segments/1                              | -
          face-down         | /groups/0/segments/0/faces/0/corners              | [0, 2, 1]
          sliver            | /groups/0/segments/0/vertices/0                   | [8188, 0, 8188]
          segment-table     | /groups/0/segments/1/faces/0/statedSegment        | 0
          segment-table     | /groups/0/segments/1/statedShare                  | {"firstEdge": 0, "edgeCount": 24, "firstNode": 0, "nodeCount": 17}
          segment-box       | /groups/0/segments/0/max/1                        | 5
          segment-shape     | /groups/0/segments/3/faces                        | []
          node-graph        | /groups/0/nodeGraph/nodes/0/position/0            | 5
          node-graph        | /groups/0/nodeGraph/nodes/0/links/0               | 9
          node-graph        | /groups/0/nodeGraph/nodes/0/segment               | 2
          node-graph        | /groups/0/nodeGraph/nodes/0/face                  | 7
          node-graph        | /groups/0/nodeGraph/nodes/1/twin                  | {"index": 20}
          node-graph        | /groups/0/nodeGraph/edges/0/b                     | 200
          node-graph        | /groups/0/segments/0/faces/0/nodes/0              | 200
          weight            | /groups/0/nodeGraph/edges/0/weight                | 1
          weight            | /groups/0/segmentGraph/nodes/0/links/0/weight     | 1
          segment-graph     | /groups/0/segmentGraph/nodes/3                    | -
          segment-graph     | /groups/0/segmentGraph/nodes/0/links/0            | -
          segment-graph     | /groups/0/segmentGraph/nodes/0/links/0/back       | 7
          segment-graph     | /groups/0/segmentGraph/nodes/0/links/0/portals/0  | 0
          segment-graph     | /groups/0/segmentGraph/nodes/0/position/0         | 5
          missing-islands   | /islandGraphs                                     | []
          island-graph      | /groups/0/segmentGraph/nodes/0/islands/0          | 4
          island-graph      | /islandGraphs/0/islands/0/size                    | 9
          island-graph      | /islandGraphs/0/islands/0/anchor/node             | 999
          island-graph      | /islandGraphs/0/islands/0/links                   | [{"weight": 1, "island": 5}]
          island-graph      | /islandGraphs/0/islands/0/exits                   | [{"border": 1, "row": 5}]
          island-attributes | /groups/0/segments/0/attributes                   | 1
          grid              | /grid                                             | -
          grid              | /grid/cellSize                                    | 1
          grid              | /grid/cells/0/groups                              | []
          grid-heights      | /grid/height                                      | 1
          grid-heights      | /grid/topY                                        | 1
          grid-heights      | /grid/cells/0/highY                               | 0
          bad-connector     | /connectors                                       | {"alignment": 2, "names": [], "infos": [{"group": 4, "sides": {"first": 0, "count": 1}}], "sides": [{"node": 0, "face": 99, "side": 0}]}
          bad-connector     | /connectors                                       | {"alignment": 2, "names": [{"hash": 1, "infos": {"first": 0, "count": 1}}], "infos": [], "sides": []}
          """)
  void namesABrokenRule(String code, String pointer, String value) {
    assertBreaks(code, List.of(Fixtures.file(edited(small, pointer, value))));
  }

  @Test
  void namesADoubledVertex() {
    assertBreaks(
        "doubled-vertex",
        List.of(
            Fixtures.file(
                edited(
                    small,
                    "/groups/0/segments/0/vertices/1",
                    "[7, 7, 7]",
                    "/groups/0/segments/0/vertices/0",
                    "[7, 7, 7]"))));
  }

  @Test
  void namesAWrongLengthOrManifest() {
    byte[] longer = Arrays.copyOf(Nav2File.write(small), Nav2File.write(small).length + 16);
    byte[] misplaced = Nav2File.write(small);
    misplaced[104]++;
    for (byte[] bytes : List.of(longer, misplaced)) {
      assertThat(codes(Fixtures.check(List.of(Fixtures.file(Nav2File.read(bytes))))))
          .containsExactly("odd-layout");
    }
  }

  @Test
  void namesFaultsOfTiles() {
    List<MeshFile<Nav2>> tiles = new ArrayList<>(Fixtures.fourTiles());
    MeshFile<Nav2> first = tiles.get(0);
    tiles.set(
        0,
        first.with(
            edited(
                first.document(),
                "/islandGraphs/0/borders/1/rows",
                "[]",
                "/islandGraphs/0/islands/0/exits/0",
                "-")));
    assertBreaks("border-rows", tiles);
    assertBreaks(
        "tile-layout",
        List.of(
            Fixtures.file(
                edited(small, "/groups/0/id", "0", "/grid", "-", "/islandGraphs", "[]"))));
  }

  @Test
  void namesASeamThatTheNeighbourNoLongerHas() {
    List<MeshFile<Nav2>> tiles = new ArrayList<>(Fixtures.fourTiles());
    tiles.set(0, Fixtures.build(Fixtures.ground(-21, -19, 2, 1, 10), Fixtures.TILES).get(0));
    assertBreaks("stale-seam", tiles);
  }

  @Test
  void namesPartsThatAreMissingOrDoNotMatch() {
    List<MeshFile<Nav2>> parts =
        Fixtures.build(Fixtures.ground(0, 0, 54, 54, 1), Options.defaults());
    assertThat(codes(Fixtures.check(parts.subList(0, 1)))).containsExactly("missing-part");
    assertThat(codes(Fixtures.check(parts.subList(1, 2)))).containsExactly("missing-part");
    assertThat(codes(Fixtures.check(List.of(Fixtures.file(small), parts.get(1)))))
        .contains("part-mismatch");

    Draft draft = Draft.of(new Tile(parts));
    draft.segments.forEach(segment -> segment.group = Group.INTERIOR);
    Nav2 one =
        Nav2File.read(Nav2File.write(Generator.generate(draft, Generator.Memory.CHECKED).get(0)));
    assertThat(codes(Fixtures.check(List.of(Fixtures.file(one))))).containsExactly("large-group");
  }

  @Test
  void filesOfOtherMapsAreNoNeighbours() {
    List<MeshFile<Nav2>> files = new ArrayList<>(Fixtures.fourTiles());
    for (MeshFile<Nav2> other : Fixtures.build(Fixtures.ground(-8, -7, 3, 3, 5), Fixtures.TILES)) {
      files.add(
          new MeshFile<>(
              Path.of("tiles", other.name().replace("_nav.", "_nav_boss.")), other.document()));
      files.add(new MeshFile<>(Path.of("older", other.name()), other.document()));
    }
    files.add(Fixtures.file(small));
    files.add(new MeshFile<>(Path.of("copy.nav2"), small));
    assertThat(Fixtures.check(files)).isEmpty();
    assertThat(Islands.of(FORMAT.mesh(files, Options.defaults())).count()).isEqualTo(5);
  }

  @Test
  void saysWhetherASoldierHasMeshUnderHim() {
    List<String> notes = new ArrayList<>();
    assertThat(spawn(small, Scaffold.hearing(notes), "8,1.5,0")).isEmpty();
    assertThat(notes).singleElement().asString().contains("has mesh under him: face 4:");
    assertThat(spawn(small, Options.defaults(), "-3,0,0"))
        .singleElement()
        .satisfies(
            finding ->
                assertThat(finding.message())
                    .contains("The nearest is 3 m away: face 4:0 at 0,0,0"));
    assertThat(codes(spawn(small, Options.defaults(), "0,2.1,0")))
        .containsExactly("spawn-off-mesh");
    assertThat(codes(spawn(small, Options.defaults(), "0,-0.6,0")))
        .containsExactly("spawn-off-mesh");
    Nav2 closed =
        Fixtures.build(
                Fixtures.ground(0, 0, 1, 1, 8),
                Options.defaults().withSetting("attributes", "0x60"))
            .get(0)
            .document();
    assertThat(codes(spawn(closed, Options.defaults(), "1,0,1")))
        .containsExactly("spawn-attributes");
  }

  private List<Finding> spawn(Nav2 nav, Options options, String point) {
    return Fixtures.open(folder, List.of(Fixtures.file(nav)), options.with("spawn", point)).check();
  }

  private void assertBreaks(String code, List<MeshFile<Nav2>> files) {
    World world = Fixtures.open(folder, files, Options.defaults());
    List<Finding> findings = world.check();
    assertThat(codes(findings)).contains(code);
    if (findings.stream()
        .anyMatch(finding -> finding.code().equals(code) && finding.repairable())) {
      Changes repair = world.repair();
      assertThat(repair.mends()).extracting(Mend::code).contains(code);
      assertThat(repair.result().check()).isEmpty();
      assertThat(repair.result().repair().changedFiles()).isEmpty();
    }
  }
}
