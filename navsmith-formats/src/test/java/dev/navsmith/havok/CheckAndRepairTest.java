package dev.navsmith.havok;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.navsmith.Changes;
import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.World;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Mend;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.havok.Fixtures.Tables;
import dev.navsmith.json.JsonForm;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.query.Navigator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CheckAndRepairTest {
  private static final HavokFile SHRINE = Fixtures.shrine(12);

  /** In tile 20-16, the sets for 20-15 and 19-16 are the second and the fourth. */
  private static final String WEST = "/streamingSets/3/";

  @TempDir Path folder;

  private static Arguments damage(String code, Consumer<Tables> change) {
    return arguments(code, change);
  }

  static Stream<Arguments> mendable() {
    return Stream.of(
        damage("data-size", json -> json.list("mesh/faceData/words").remove(0)),
        damage("data-size", json -> json.list("mesh/edgeData/words").add(0)),
        damage("opposite-edge", json -> json.object("mesh/edges/1").put("oppositeEdge", 9999)),
        damage("opposite-edge", json -> json.object("mesh/edges/1").put("oppositeFace", 5)),
        damage(
            "opposite-edge",
            json -> json.object("mesh/edges/0").put("oppositeEdge", 1).put("oppositeFace", 0)),
        damage("bounds", json -> json.list("mesh/aabb/max").set(0, 3)),
        damage("tree", json -> json.list("tree/nodes").remove(5)),
        damage("tree", json -> json.object("tree/nodes/0").put("value", 3)),
        damage("tree", json -> json.object("tree/nodes/1").put("x", 0xAA)),
        damage("missing-table", json -> json.variants().remove(2)),
        damage("missing-table", json -> json.variants().remove(1)),
        damage("broken-graph", json -> json.object("mesh/faces/7").put("cluster", 99)),
        damage("broken-graph", json -> json.list("graph/positions").remove(0)),
        damage("broken-graph", json -> json.object("graph/nodes/0").put("firstEdge", 999)),
        damage("broken-graph", json -> json.object("graph/edges/0").put("target", -1)),
        damage("broken-graph", json -> json.object("graph/nodeData").put("striding", 1)),
        damage("cluster-shape", json -> json.object("mesh/faces/143").put("cluster", 0)),
        damage("cluster-shape", CheckAndRepairTest::allInClusterZero),
        damage("cluster-shape", CheckAndRepairTest::oneNode),
        damage("cluster-graph", json -> json.object("graph/nodes/0").put("edgeCount", 0)),
        damage("cluster-graph", json -> json.object("graph/edges/0").put("target", 0)),
        damage("cluster-graph", json -> json.list("graph/positions/1").set(1, 50)));
  }

  private static void allInClusterZero(Tables json) {
    json.list("mesh/faces").forEach(face -> ((ObjectNode) face).put("cluster", 0));
  }

  private static void oneNode(Tables json) {
    allInClusterZero(json);
    json.list("graph/edges").removeAll();
    json.list("graph/nodes").removeAll().addObject().put("firstEdge", 0).put("edgeCount", 0);
    json.list("graph/positions").removeAll().addArray().add(0).add(0).add(0).add(1);
  }

  @ParameterizedTest
  @MethodSource("mendable")
  void findsAndMends(String code, Consumer<Tables> change) {
    Path file = Fixtures.save(folder.resolve("a.hknm2"), Fixtures.edited(SHRINE, change));
    assertMends(file, code);
    Mesh mesh = Fixtures.part(Fixtures.load(file)).mesh();
    assertThat(mesh.vertices()).isEqualTo(Fixtures.part(SHRINE).mesh().vertices());
    assertThat(mesh.edges()).isEqualTo(Fixtures.part(SHRINE).mesh().edges());
  }

  static Stream<Arguments> unmendable() {
    return Stream.of(
        damage("edge-loop", json -> json.object("mesh/faces/0").put("edgeCount", 2)),
        damage("edge-loop", json -> json.object("mesh/faces/0").put("edgeCount", 3)),
        damage("edge-loop", json -> json.object("mesh/faces/1").put("firstEdge", 0)),
        damage(
            "edge-loop", json -> json.object("mesh/faces/1").put("firstEdge", Integer.MAX_VALUE)),
        damage("edge-loop", json -> json.object("mesh/faces/1").put("userEdgeCount", 1)),
        damage("edge-loop", json -> json.object("mesh/edges/1").put("a", 9999)),
        damage("edge-loop", json -> json.list("mesh/vertices/0").set(0, "0x7fc00000")),
        damage("data-size", json -> json.list("mesh/faceData/words").insert(3, 6)),
        damage("variant-name", json -> json.object("/0").put("name", "mesh")));
  }

  @ParameterizedTest
  @MethodSource("unmendable")
  void findsWhatCannotBeMendedWithoutAGuess(String code, Consumer<Tables> change) {
    World world =
        Navsmith.open(Fixtures.save(folder.resolve("a.hknm2"), Fixtures.edited(SHRINE, change)));
    assertThat(Fixtures.codes(world.check())).containsExactly(code);
    assertThat(world.check()).noneMatch(Finding::repairable);
    assertThat(world.repair().changedFiles()).isEmpty();
    assertThat(world.mesh().polygonCount()).isBetween(143, 144);
  }

  @Test
  void concaveAndClockwiseFacesAreWarnedOfAndShownConvex() {
    HavokFile dented =
        Fixtures.edited(
            Fixtures.shrine(2), json -> json.list("mesh/vertices/0").set(0, 1.75).set(2, 1.75));
    HavokFile mirrored =
        Fixtures.edited(
            Fixtures.shrine(2),
            json ->
                IntStream.range(0, 9)
                    .forEach(
                        i ->
                            json.list("mesh/vertices/" + i)
                                .set(0, 4 - json.list("mesh/vertices/" + i).get(0).asDouble())));
    for (HavokFile document : List.of(dented, mirrored)) {
      World world = Navsmith.open(Fixtures.save(folder.resolve("a.hknm2"), document));
      assertThat(world.check())
          .anyMatch(
              found ->
                  found
                      .message()
                      .startsWith(document.equals(dented) ? "It is concave" : "It runs clockwise"));
      assertThat(Islands.of(world.mesh()).count()).isEqualTo(1);
      Fixtures.assertKeepsTheContract(world.mesh());
    }
  }

  @Test
  void derivedTablesFollowAHandEditOfTheJson() {
    HavokFile edited =
        Fixtures.edited(
            SHRINE,
            json -> {
              json.list("mesh/faces").remove(30);
              json.list("mesh/vertices/0").set(0, -10);
            });
    Path file = Scaffold.write(folder.resolve("a.hknm2.json"), JsonForm.write("hknm2", edited));
    assertMends(file, "data-size", "opposite-edge", "bounds", "tree");
    NavMesh mesh = Navsmith.open(file).mesh();
    assertThat(mesh.polygonCount()).isEqualTo(143);
    assertThat(mesh.portals().count()).isEqualTo(2 * (2 * 12 * 11 - 4));
  }

  static Stream<Arguments> seams() {
    return Stream.of(
        damage(
            "stale-seam",
            json ->
                json.object("mesh" + WEST + "meshConnections/0")
                    .put("oppositeEdge", 0)
                    .put("oppositeFace", 0)),
        damage(
            "stale-seam",
            json -> json.object("mesh" + WEST + "meshConnections/0").put("edge", 99_999)),
        damage("unmirrored-seam", json -> json.list("mesh" + WEST + "meshConnections").remove(0)),
        damage("unmirrored-seam", json -> json.list("mesh/streamingSets").removeAll()),
        damage("seam-graph", json -> json.list("graph" + WEST + "graphConnections").remove(0)),
        damage("cluster-shape", CheckAndRepairTest::allInClusterZero));
  }

  @ParameterizedTest
  @MethodSource("seams")
  void findsAndMendsSeams(String code, Consumer<Tables> change) {
    Path tiles = Fixtures.fourTiles(folder);
    int portals = Navsmith.open(tiles).mesh().portals().count();
    change(tiles.resolve("20-16.shknm2"), change);
    assertMends(tiles, code);
    assertThat(Navsmith.open(tiles).mesh().portals().count()).isEqualTo(portals);
  }

  @Test
  void graphLinksToMissingClustersAreErrors() {
    Path tiles = Fixtures.fourTiles(folder);
    for (String side : List.of("oppositeNode", "node")) {
      change(
          tiles.resolve("20-16.shknm2"),
          json -> json.object("graph" + WEST + "graphConnections/0").put(side, 99));
      assertMends(tiles, "stale-seam");
    }
  }

  @Test
  void aReplacedTileIsCutToFitItsNeighboursWhichKeepTheirNumbers() throws IOException {
    Navsmith.save(
        Fixtures.floor(new Vec3(-270, 0, 0), 30, 10, (x, z) -> z > 2), folder, Fixtures.TILES);
    Files.delete(folder.resolve("18-16.shknm2"));
    Mesh neighbour = Fixtures.part(Fixtures.load(folder.resolve("19-16.shknm2"))).mesh();
    Fixtures.save(
        folder.resolve("20-16.shknm2"),
        Fixtures.built(Fixtures.floor(Vec3.ZERO, 1, 25), "20-16.shknm2"));

    assertMends(folder, "stale-seam");

    Part after = Fixtures.part(Fixtures.load(folder.resolve("19-16.shknm2")));
    assertThat(after.mesh().edges()).isEqualTo(neighbour.edges());
    assertThat(after.meshLinks(new FieldTile(20, 16).uid())).hasSize(3);
    NavMesh mesh = Navsmith.open(folder).mesh();
    Fixtures.assertKeepsTheContract(mesh);
    assertThat(Navigator.on(mesh).route(new Vec3(-16, 0.5, 24), new Vec3(16, 2.5, 24)).planLength())
        .isCloseTo(32, within(1e-6));
  }

  @Test
  void tilesThatWereBuiltApartAreLinked() {
    Navsmith.save(Fixtures.floor(Vec3.ZERO, 2, 15), folder.resolve("20-16.shknm2"));
    Navsmith.save(Fixtures.floor(new Vec3(-30, 0, 0), 3, 10), folder.resolve("19-16.shknm2"));
    assertThat(Islands.of(Navsmith.open(folder).mesh()).count()).isEqualTo(2);
    assertMends(folder, "unlinked-seam");
    assertThat(Fixtures.part(Fixtures.load(folder.resolve("19-16.shknm2"))).meshLinks(660))
        .hasSize(4);
    assertThat(Islands.of(Navsmith.open(folder).mesh()).count()).isEqualTo(1);
  }

  @Test
  void linksIntoAnEmptyTileAreStale() {
    Path tiles = Fixtures.fourTiles(folder);
    Fixtures.save(tiles.resolve("20-16.shknm2"), SHRINE.with(List.of()));
    assertMends(tiles, "stale-seam");
    assertThat(Fixtures.part(Fixtures.load(tiles.resolve("19-16.shknm2"))).graphLinks(660))
        .isEmpty();
  }

  @Test
  void withoutItsNeighbourAStaleLinkIsDroppedAndTheNeighbourNamed() {
    Path tile = Fixtures.fourTiles(folder).resolve("20-16.shknm2");
    change(tile, json -> json.object("mesh" + WEST + "meshConnections/0").put("face", -5));
    List<String> notes = new ArrayList<>();
    Changes changes =
        Navsmith.open(List.of(tile), Scaffold.hearing(Options.defaults(), notes)).repair();
    assertThat(changes.mends()).extracting(Mend::code).containsExactly("stale-seam");
    assertThat(changes.result().check()).isEmpty();
    assertThat(notes).singleElement().asString().contains("not given: 19-16.");
  }

  @Test
  void mapsOfOneModHaveNoSeamsWithEachOther() {
    Fixtures.fourTiles(folder.resolve("wiiu"));
    NavMesh other = Fixtures.floor(new Vec3(-20, 0, -20), 3, 11);
    Navsmith.save(other, folder.resolve("switch/MainField"), Fixtures.TILES);
    Navsmith.save(other, folder.resolve("wiiu/AocField"), Fixtures.TILES);
    Fixtures.save(folder.resolve("wiiu/MainField/Dungeon000.shknm2"), SHRINE);
    Fixtures.save(folder.resolve("wiiu/MainField/Dungeon001.shknm2"), SHRINE);
    World world = Navsmith.open(folder);
    assertThat(world.check()).isEmpty();
    assertThat(Islands.of(world.mesh()).count()).isEqualTo(5);
  }

  @Test
  void misnamedAndDoubledTilesAreWarnedOf() {
    Path tiles = Fixtures.fourTiles(folder);
    Path copy =
        Fixtures.save(tiles.resolve("3-3.shknm2"), Fixtures.load(tiles.resolve("20-16.shknm2")));
    assertThat(Fixtures.codes(Fixtures.check(tiles)))
        .containsExactly("tile-name", "duplicate-tile");
    change(copy, json -> json.object("/0").put("name", MeshName.of(new FieldTile(3, 3)).text()));
    assertThat(Fixtures.check(tiles))
        .singleElement()
        .matches(found -> found.message().contains("sets are those of 20-16"));
  }

  private static void change(Path file, Consumer<Tables> change) {
    Fixtures.save(file, Fixtures.edited(Fixtures.load(file), change));
  }

  private static void assertMends(Path input, String... codes) {
    World world = Navsmith.open(input);
    assertThat(Fixtures.codes(world.check())).contains(codes);
    assertThat(world.check()).allMatch(Finding::repairable);
    Changes changes = world.repair();
    assertThat(changes.mends()).extracting(Mend::code).contains(codes);
    changes.saveInPlace();
    World repaired = Navsmith.open(input);
    assertThat(repaired.check()).isEmpty();
    assertThat(repaired.repair().changedFiles()).isEmpty();
  }
}
