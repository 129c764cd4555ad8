package dev.navsmith.fox;

import static dev.navsmith.fox.Fixtures.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Navsmith;
import dev.navsmith.Selection;
import dev.navsmith.World;
import dev.navsmith.format.Edit;
import dev.navsmith.format.GameRouter;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.query.Navigator;
import dev.navsmith.query.Route;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds, edits and repairs on the real files, through the public API. */
@NeedsCorpus
class CorpusChangeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"regular_plane_2", "regular_hills_98", "dense_corner", "hills_10082"})
  void buildsWhatObj2Nav2Damages(String name) {
    Path obj = Corpus.path("fox/obj2nav2-corrupt/" + name + ".obj");
    World built =
        Navsmith.open(
            Navsmith.convert(obj, folder.resolve("a.nav2"), Options.defaults()),
            Options.defaults());
    assertThat(built.check()).isEmpty();
    assertThat(built.mesh().planArea() / Navsmith.open(obj).mesh().planArea())
        .isCloseTo(1, within(1e-3));
  }

  @Test
  void namesAndRepairsTheFaultsOfObj2Nav2() {
    List<Path> files = Corpus.files("fox/obj2nav2", ".nav2");
    assertThat(files).hasSize(15);
    for (Path file : files) {
      World world = Navsmith.open(file);
      assertThat(codes(world.check()))
          .as(file.toString())
          .contains("segment-table", "missing-islands", "weight-divisor", "odd-layout");
      World mended = world.repair().result();
      assertThat(mended.check())
          .as(file.toString())
          .noneMatch(finding -> finding.isError() || finding.repairable());
      assertThat(mended.mesh().area()).isCloseTo(world.mesh().area(), within(1e-6));
      assertThat(mended.mesh().bounds()).isEqualTo(world.mesh().bounds());
      assertThat(Islands.of(mended.mesh()).count())
          .as(file.toString())
          .isEqualTo(Islands.of(world.mesh()).count());
      assertThat(mended.repair().changedFiles()).isEmpty();
      Fixtures.assertPortalsSound(mended.mesh());
    }
  }

  @Test
  void thePresetChangesOnlyAttributesAndSpareSlots() {
    World world = Navsmith.open(Corpus.path("fox/survive"));
    List<MeshFile<Nav2>> before = Fixtures.read(world.files());
    List<MeshFile<Nav2>> after =
        Fixtures.read(
            world
                .edit(Selection.everything(), Edit.none().set("preset", "sahelanthropus"))
                .saveInto(folder));
    assertThat(after).hasSize(71);
    for (int i = 0; i < after.size(); i += 7) {
      String expected =
          Fixtures.json(before.get(i).document())
              .replaceAll("\"attributes\": \\d+", "\"attributes\": 1")
              .replaceAll("(\"islands\": \\[\\d+), -1, -1", "$1, 0, 0");
      assertThat(Fixtures.json(after.get(i).document())).isEqualTo(expected);
    }
    assertThat(codes(Fixtures.check(after))).containsOnly("sliver", "doubled-vertex");
  }

  @Test
  void surviveRebuiltFromObjHasTheSameTilesAndRoutes() {
    Path source = Corpus.path("fox/survive");
    Navsmith.convert(source, folder.resolve("world.obj"), Options.defaults());
    List<Path> built =
        Navsmith.convert(
            folder.resolve("world.obj"),
            folder.resolve("tiles"),
            Options.defaults().withTarget("nav2").with("tiles", "ssav"));
    assertThat(places(built)).isEqualTo(places(Corpus.files("fox/survive", ".nav2")));
    World ours = Navsmith.open(built, Options.defaults());
    assertThat(ours.check()).isEmpty();

    World world = Navsmith.open(source);
    NavMesh mesh = world.mesh();
    Navigator before = Navigator.on(mesh);
    Navigator after = Navigator.on(ours.mesh());
    GameRouter game = world.gameRouter().orElseThrow();
    Random random = new Random(7);
    int acrossSeams = 0;
    for (int run = 0; run < 40; run++) {
      Spot from = before.randomSpot(random).orElseThrow();
      Spot to = before.randomSpotNear(from, 300, random);
      Route route = before.route(from, to);
      assertThat(after.route(from.point(), to.point()).length())
          .as("%s to %s", from, to)
          .isCloseTo(route.length(), within(0.01 * route.length()));
      acrossSeams +=
          mesh.origin(from.polygon()).file().equals(mesh.origin(to.polygon()).file()) ? 0 : 1;
      assertThat(planLength(game.route(from, to).orElseThrow()) / route.planLength())
          .isBetween(1 - 1e-9, 1.5);
    }
    assertThat(acrossSeams).isGreaterThan(25);
  }

  private static double planLength(List<Vec3> points) {
    return IntStream.range(1, points.size())
        .mapToDouble(
            i ->
                Plane.distance(
                    points.get(i - 1).x(),
                    points.get(i - 1).z(),
                    points.get(i).x(),
                    points.get(i).z()))
        .sum();
  }

  private static Set<Object> places(List<Path> files) {
    return Fixtures.read(files).stream()
        .<Object>map(
            file ->
                List.of(
                    FileName.of(file),
                    file.document().tile(),
                    file.document().lattice().origin().x(),
                    file.document().lattice().origin().z()))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @CsvSource({
    "survive, ssav_1(39|40)_13[12]_.*",
    "survive-boss, .*",
    "standalone, s13500.*",
    "standalone, .*sky.*",
    "afghanistan, afgh_11[4-6]_12[01]_.*",
    "obj2nav2, holes.*"
  })
  void aRandomEditBreaksNothingAndKeepsTheRest(String set, String names) {
    List<Path> files =
        Corpus.files("fox/" + set, ".nav2").stream()
            .filter(file -> Disk.name(file).matches(names))
            .toList();
    World world = Navsmith.open(files, Options.defaults());
    NavMesh mesh = world.mesh();
    List<String> known = codes(world.check());
    Random random = new Random(names.hashCode());
    for (int run = 0; run < 6; run++) {
      Vec3 centre = mesh.centre(random.nextInt(mesh.polygonCount()));
      Vec3 reach = new Vec3(1, 99, 1).times(random.nextDouble() * mesh.bounds().size().x() / 8);
      Box box = Box.between(centre.minus(reach), centre.plus(reach));
      Edit edit = run % 2 == 0 ? Edit.none().delete() : Edit.none().addTag("bit-12");
      World after = world.edit(Selection.everything().box(box), edit).result();
      assertThat(codes(after.check())).as("%s", box).isSubsetOf(known);
      assertThat(faces(after.mesh(), box, false)).isEqualTo(faces(mesh, box, false));
      assertThat(faces(after.mesh(), box, true).keySet())
          .isEqualTo(edit.deletes() ? Set.of() : faces(mesh, box, true).keySet());
      assertThat(faces(after.mesh(), box, true).values()).allMatch(tags -> tags.contains("bit-12"));
      assertThat(passages(after.mesh(), box)).isEqualTo(passages(mesh, box));
    }
  }

  @Test
  void aRandomLiftKeepsEveryPassage() {
    World world = Navsmith.open(Corpus.path("fox/survive-boss"));
    NavMesh mesh = world.mesh();
    Random random = new Random(3);
    for (int run = 0; run < 6; run++) {
      Vec3 centre = mesh.centre(random.nextInt(mesh.polygonCount()));
      Box box = Box.between(centre.minus(new Vec3(30, 99, 30)), centre.plus(new Vec3(30, 99, 30)));
      World after =
          world
              .edit(
                  Selection.everything().box(box),
                  Edit.none().move(new Vec3(0, random.nextGaussian() * 5, 0)))
              .result();
      assertThat(after.check()).as("%s", box).isEmpty();
      assertThat(after.mesh().portals().count()).isEqualTo(mesh.portals().count());
    }
  }

  /** Returns the tags of the faces with an area in or outside a box, by their corners. */
  private static Map<List<Vec3>, List<String>> faces(NavMesh mesh, Box box, boolean inside) {
    Map<List<Vec3>, List<String>> faces = new HashMap<>();
    for (int i = 0; i < mesh.polygonCount(); i++) {
      int polygon = i;
      if (box.contains(mesh.centre(polygon)) == inside && mesh.planArea(polygon) > 0) {
        faces.put(
            IntStream.range(0, 3).mapToObj(k -> mesh.position(mesh.vertex(polygon, k))).toList(),
            mesh.tags(polygon));
      }
    }
    return faces;
  }

  /** Counts the portals between faces with an area that lie outside a box. */
  private static int passages(NavMesh mesh, Box box) {
    IntPredicate hasLength = polygon -> mesh.planArea(polygon) > 0;
    return mesh.filtered(hasLength.and(polygon -> !box.contains(mesh.centre(polygon))))
        .portals()
        .count();
  }
}
