package dev.navsmith.havok;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.Selection;
import dev.navsmith.World;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import dev.navsmith.mesh.Portals;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditTest {
  private static final Vec3 UP = new Vec3(0, 4, 0);

  @TempDir Path folder;

  /** A face as people see it: all that an edit of other faces must leave alone. */
  private record Seen(List<Vec4> corners, List<Integer> data, List<Integer> flags) {
    static List<Seen> all(Path file) {
      HavokFile document = Fixtures.load(file);
      if (document.variants().isEmpty()) {
        return List.of();
      }
      Topology topology = Fixtures.part(document).topology();
      Mesh mesh = topology.mesh();
      return topology
          .soundFaces()
          .mapToObj(
              face ->
                  new Seen(
                      topology
                          .edgesOf(face)
                          .mapToObj(edge -> mesh.vertices().get(topology.edge(edge).a()))
                          .toList(),
                      mesh.faceData().of(face),
                      topology
                          .edgesOf(face)
                          .mapToObj(edge -> topology.edge(edge).flags())
                          .toList()))
          .toList();
    }

    Seen moved(Vec3 by) {
      return new Seen(corners.stream().map(corner -> corner.plus(by)).toList(), data, flags);
    }

    Seen underWater() {
      return new Seen(corners, List.of((data.get(0) & 0xFFFF0000) | 6), flags);
    }
  }

  @Test
  void randomEditsOfTilesKeepAllElse() {
    editAtRandom(Fixtures.fourTiles(folder), 15);
  }

  @ParameterizedTest
  @NeedsCorpus
  @ValueSource(strings = {"0-0.switch.shknm2", "Dungeon119.wiiu.shknm2"})
  void randomEditsOfTheGamesFilesKeepAllElse(String name) {
    Scaffold.write(folder.resolve(name), Scaffold.bytes(Corpus.path("havok/game/" + name)));
    editAtRandom(folder, 12);
  }

  private static void editAtRandom(Path input, int rounds) {
    Random random = new Random(11);
    for (int round = 0; round < rounds; round++) {
      World world = Navsmith.open(input);
      NavMesh mesh = world.mesh();
      Set<String> ids =
          random
              .ints(1 + mesh.polygonCount() / 30, 0, mesh.polygonCount())
              .mapToObj(polygon -> mesh.origin(polygon).id())
              .collect(Collectors.toSet());
      List<List<Seen>> before = world.files().stream().map(Seen::all).toList();
      int kind = round % 3;
      Vec3 up = UP.times(1 << (round / 3)); // No two faces come to meet again.
      Edit edit =
          List.of(Edit.none().delete(), Edit.none().move(up), Edit.none().addTag("water"))
              .get(kind);

      world.edit(Selection.everything().ids(ids), edit).saveInPlace();

      World after = Navsmith.open(input);
      assertThat(after.check()).isEmpty();
      assertThat(ways(after.mesh(), origin -> true)).isEqualTo(waysLeft(mesh, ids, kind));
      for (int i = 0; i < before.size(); i++) {
        List<Seen> expected = new ArrayList<>(before.get(i));
        for (int face = expected.size() - 1; face >= 0; face--) {
          if (ids.contains(Integer.toString(face)) && kind == 0) {
            expected.remove(face);
          } else if (ids.contains(Integer.toString(face))) {
            expected.set(
                face, kind == 1 ? expected.get(face).moved(up) : expected.get(face).underWater());
          }
        }
        assertThat(Seen.all(world.files().get(i))).isEqualTo(expected);
      }
    }
  }

  private static long waysLeft(NavMesh mesh, Set<String> ids, int kind) {
    return ways(
        mesh,
        ends -> {
          long chosen = ends.stream().filter(end -> ids.contains(end.id())).count();
          return kind == 2 || chosen == 0 || (kind == 1 && chosen == 2);
        });
  }

  /** Counts the portals between different faces whose two ends pass a test. */
  private static long ways(NavMesh mesh, Predicate<List<Origin>> test) {
    Portals portals = mesh.portals();
    return IntStream.range(0, mesh.polygonCount())
        .boxed()
        .flatMap(
            polygon ->
                IntStream.range(portals.first(polygon), portals.end(polygon))
                    .mapToObj(
                        portal ->
                            List.of(mesh.origin(polygon), mesh.origin(portals.target(portal)))))
        .filter(ends -> !ends.get(0).equals(ends.get(1)) && test.test(ends))
        .count();
  }

  @Test
  void clustersThatAreNotConcernedKeepTheirNodesAndCosts() {
    HavokFile shrine =
        Fixtures.edited(
            Fixtures.shrine(12),
            json -> json.list("graph/edges").forEach(arc -> ((ObjectNode) arc).put("cost", 1000)));
    Path file = Fixtures.save(folder.resolve("a.hknm2"), shrine);
    ClusterGraph before = Fixtures.part(shrine).graph().orElseThrow();

    Navsmith.open(file)
        .edit(Selection.everything().ids(List.of("0")), Edit.none().delete())
        .saveInPlace();

    ClusterGraph after = Fixtures.part(Fixtures.load(file)).graph().orElseThrow();
    assertThat(after.positions()).isEqualTo(before.positions());
    assertThat(after.arcsByNodes()).isEqualTo(before.arcsByNodes());
    after
        .arcsByNodes()
        .forEach(
            (pair, arc) ->
                assertThat(after.edges().get(arc).cost() == 1000)
                    .isEqualTo(pair.from() != 0 && pair.to() != 0));
  }

  @Test
  void movingEverythingKeepsEveryLink() {
    Path tiles = Fixtures.fourTiles(folder);
    Part before = Fixtures.part(Fixtures.load(tiles.resolve("20-16.shknm2")));
    Navsmith.open(tiles).edit(Selection.everything(), Edit.none().move(UP)).saveInPlace();
    Part after = Fixtures.part(Fixtures.load(tiles.resolve("20-16.shknm2")));
    assertThat(after.mesh().edges()).isEqualTo(before.mesh().edges());
    assertThat(after.mesh().streamingSets()).isEqualTo(before.mesh().streamingSets());
    assertThat(after.graph())
        .contains(
            before
                .graph()
                .orElseThrow()
                .withNodesMoved(
                    BitSet.valueOf(
                        new long[] {(1L << before.graph().orElseThrow().nodes().size()) - 1}),
                    UP));
    assertThat(Fixtures.check(tiles)).isEmpty();
  }

  @Test
  void aTileThatIsMovedIsLinkedWhereItMeetsItsNeighbours() {
    World world = Navsmith.open(Fixtures.fourTiles(folder));
    Selection tile =
        Selection.everything().box(new Box(new Vec3(0, -99, 0), new Vec3(250, 99, 250)));
    World lifted = world.edit(tile, Edit.none().move(UP)).result();
    World back = lifted.edit(tile, Edit.none().move(new Vec3(0, -3.75, 0))).result();
    assertThat(Islands.of(lifted.mesh()).count()).isEqualTo(2);
    assertThat(back.mesh().portals().count()).isEqualTo(world.mesh().portals().count());
    assertThat(back.check()).isEmpty();
  }

  @Test
  void aNeighbourThatMustChangeIsNamedAndRepairMendsItLater() {
    Path tiles = Fixtures.fourTiles(folder);
    Path tile = tiles.resolve("20-16.shknm2");
    Selection corner = Selection.everything().box(new Box(new Vec3(0, -9, 0), new Vec3(6, 9, 6)));
    int portals =
        Navsmith.open(tiles).edit(corner, Edit.none().delete()).result().mesh().portals().count();
    List<String> notes = new ArrayList<>();
    World alone = Navsmith.open(List.of(tile), Scaffold.hearing(Options.defaults(), notes));

    alone.edit(corner, Edit.none().addTag("fire"));
    assertThat(notes).noneMatch(note -> note.contains("not given"));
    alone.edit(corner, Edit.none().delete()).saveInPlace();
    assertThat(notes).anyMatch(note -> note.contains("not given: 20-15, 19-16."));

    assertThat(Fixtures.codes(Fixtures.check(tiles))).contains("stale-seam");
    World repaired = Navsmith.open(tiles).repair().result();
    assertThat(repaired.check()).isEmpty();
    assertThat(repaired.mesh().portals().count()).isEqualTo(portals);
  }

  @Test
  void aTileThatLosesAllItsFacesIsTheEmptyFile() {
    Path tiles = Fixtures.fourTiles(folder);
    Selection tile =
        Selection.everything().box(new Box(new Vec3(0, -99, 0), new Vec3(250, 99, 250)));
    assertThat(Navsmith.open(tiles).edit(tile, Edit.none().delete()).saveInPlace()).hasSize(3);
    assertThat(Fixtures.unpacked(tiles.resolve("20-16.shknm2"))).hasSize(400);
    assertThat(Fixtures.check(tiles)).isEmpty();
  }

  @Test
  void tagsAndMaterialsAreOneThing() {
    World world = Navsmith.open(Fixtures.save(folder.resolve("a.hknm2"), Fixtures.shrine(1)));
    World harmful = changed(world, Edit.none().set("material", "7"));
    assertThat(harmful.mesh().tags(0)).containsExactly("water", "harmful-water");
    assertThat(harmful.details(0).fields()).containsEntry("face data", "0x00020007");
    assertThat(changed(harmful, Edit.none().removeTag("harmful-water")).mesh().tags(0))
        .containsExactly("water");
    assertThat(changed(harmful, Edit.none().removeTag("Water")).mesh().tags(0)).isEmpty();
    assertThat(changed(harmful, Edit.none().addTag("material:9")).mesh().tags(0))
        .containsExactly("material:9");
    assertThat(
            harmful
                .edit(Selection.everything(), Edit.none().addTag("water").removeTag("fire"))
                .changedFiles())
        .isEmpty();
  }

  @Test
  void whatCannotBeDoneIsExplained() {
    World tiles = Navsmith.open(Fixtures.fourTiles(folder));
    assertThatThrownBy(() -> changed(tiles, Edit.none().addTag("lava")))
        .hasMessageContainingAll("the tag lava", "npc-only");
    assertThatThrownBy(() -> changed(tiles, Edit.none().addTag("fire").addTag("water")))
        .hasMessageContaining("two materials");
    assertThatThrownBy(() -> changed(tiles, Edit.none().move(new Vec3(5, 0, 0))))
        .hasMessageContaining("out of tile 19-15");
    assertThatThrownBy(() -> changed(tiles, Edit.none().move(new Vec3(0, 1e9, 0))))
        .hasMessageContaining("500 km");
    HavokFile broken =
        Fixtures.edited(Fixtures.shrine(2), json -> json.list("graph/positions").removeAll());
    World world = Navsmith.open(Fixtures.save(folder.resolve("a.hknm2"), broken));
    assertThatThrownBy(() -> changed(world, Edit.none().delete())).hasMessageContaining("repair");
  }

  private static World changed(World world, Edit edit) {
    return world.edit(Selection.everything(), edit).result();
  }
}
