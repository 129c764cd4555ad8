package dev.navsmith.fox;

import static dev.navsmith.fox.Fixtures.FORMAT;
import static dev.navsmith.fox.Fixtures.build;
import static dev.navsmith.fox.Fixtures.ground;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.World;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildTest {
  private static final Options PLAIN = Options.defaults();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"50, 50, 1, 1", "50, 50, 30, 1", "60, 60, 1, 2", "1, 400, 3, 1"})
  void keepsTheGroundAndSplitsWhatIsTooLarge(int columns, int rows, double step, int parts) {
    NavMesh source = ground(100, -50, columns, rows, step);
    List<MeshFile<Nav2>> files = build(source, PLAIN);
    assertThat(files)
        .extracting(MeshFile::name)
        .isEqualTo(List.of("mesh.nav2", "mesh.1.nav2").subList(0, parts));
    assertThat(Fixtures.check(files)).isEmpty();
    NavMesh mesh = FORMAT.mesh(files, PLAIN);
    assertThat(mesh.polygonCount()).isEqualTo(source.polygonCount());
    assertThat(mesh.portals().count()).isEqualTo(source.portals().count());
    assertThat(mesh.area() / source.area()).isCloseTo(1, within(1e-3));
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertThatThrownBy(() -> build(ground(0, 0, 80, 80, 1), PLAIN))
        .hasMessageContainingAll("12,800 triangles", "--tiles");
    assertThatThrownBy(() -> build(ground(0, 0, 1, 1, 20_000), PLAIN))
        .hasMessageContaining("at most 16383 m");
    assertThatThrownBy(() -> build(NavMesh.builder(Frame.Y_UP).build(), PLAIN))
        .hasMessageContaining("nothing to build");
    assertThatThrownBy(() -> build(ground(0, 0, 92, 92, 1, (x, z) -> x % 2 + z % 2 == 0), PLAIN))
        .hasMessageContaining("2116 islands");
    assertThatThrownBy(() -> build(ground(4090, 0, 2, 2, 8), Fixtures.TILES))
        .hasMessageContaining("--move -10,0,0");
    assertThatThrownBy(() -> build(ground(0, 0, 1, 1, 8), PLAIN.with("tiles", "mars")))
        .isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> build(ground(0, 0, 1, 1, 8), PLAIN.withSetting("attributes", "65536")))
        .isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> build(ground(0, 0, 1, 1, 8), PLAIN.withSetting("preset", "rex")))
        .isInstanceOf(UsageException.class);
  }

  @Test
  void thePresetGivesOneGraphAndAttributeOne() {
    Nav2 nav =
        build(ground(0, 0, 4, 4, 8), PLAIN.withSetting("preset", "Sahelanthropus"))
            .get(0)
            .document();
    assertThat(nav.islandGraphs()).hasSize(1);
    assertThat(nav.islandGraphs().get(0).islands())
        .extracting(IslandGraph.Island::attributes)
        .containsExactly(1);
    assertThat(nav.groups().get(0).segments()).extracting(Segment::attributes).containsOnly(1);
    assertThat(nav.groups().get(0).segmentGraph().nodes())
        .allSatisfy(node -> assertThat(node.islands()).containsExactly(0, 0, 0));
  }

  @Test
  void attributesAndSegmentsSurviveObj() {
    Nav2 nav =
        Fixtures.edited(
            Fixtures.small(),
            "/groups/0/segments/1/attributes",
            "0",
            "/groups/0/segments/2/attributes",
            "34017");
    Navsmith.save(FORMAT.mesh(List.of(Fixtures.file(nav)), PLAIN), folder.resolve("a.obj"));
    Nav2 back =
        Fixtures.read(Navsmith.convert(folder.resolve("a.obj"), folder.resolve("b.nav2"), PLAIN))
            .get(0)
            .document();
    assertThat(back.groups().get(0).segments())
        .extracting(Segment::attributes)
        .containsExactly(1249, 0, 34017, 1249);
    assertThat(back.islandGraphs().get(0).islands()).hasSize(4);
  }

  @Test
  void copesWithWhatModdersExport() throws IOException {
    String obj =
        """
        # A concave face, a flipped quad on loose vertices with a T-junction, a wall, and a storey.
        v 0 0 0\nv 0 0 8\nv 4 0 8\nv 4 0 4\nv 8 0 4\nv 8 0 0\nf 1 2 3 4 5 6
        v 8 0 1\nv 12 0 1\nv 12 0 4\nv 8 0 4\nf 7 8 9 10
        v 0 3 0\nv 0 3 8\nf 1 2 12 11
        v 0 6 0\nv 0 6 4\nv 4 6 4\nv 4 6 0\nusemtl lava\nf 13 14 15 16
        """;
    List<String> notes = new ArrayList<>();
    Navsmith.convert(
        Files.writeString(folder.resolve("a.obj"), obj),
        folder.resolve("a.nav2"),
        Scaffold.hearing(notes));
    World world = Navsmith.open(folder.resolve("a.nav2"));
    assertThat(world.check()).isEmpty();
    assertThat(world.mesh().planArea()).isCloseTo(48 + 12 + 16, within(0.01));
    assertThat(Islands.of(world.mesh()).count()).isEqualTo(2);
    assertThat(String.join("\n", notes)).contains("wall", "lava");
  }

  @Test
  void trianglesThatRoundingShrinksLeaveTheirNeighboursJoined() {
    MeshBuilder out = NavMesh.builder(Frame.Y_UP);
    double[] xs = {0, 400, 400.001, 400.002, 1000};
    for (double x : xs) {
      out.vertex(new Vec3(x, 0, 0));
      out.vertex(new Vec3(x, 0, x == 400.001 ? 7 : 10));
    }
    for (int at = 0; at < 2 * xs.length - 2; at += 2) {
      out.polygon(at, at, at + 1, at + 2);
      out.polygon(at + 1, at + 2, at + 1, at + 3);
    }
    List<MeshFile<Nav2>> files = build(out.joinSharedEdges().build(), PLAIN);
    assertThat(Fixtures.check(files)).isEmpty();
    assertThat(Islands.of(FORMAT.mesh(files, PLAIN)).count()).isEqualTo(1);
  }

  @Test
  void tilesHaveTheNamesIdsStripsAndRowsOfTheMap() {
    List<MeshFile<Nav2>> tiles = Fixtures.fourTiles();
    assertThat(tiles)
        .extracting(MeshFile::name)
        .containsExactly(
            "afgh_132_132_nav.nav2",
            "afgh_133_132_nav.nav2",
            "afgh_132_133_nav.nav2",
            "afgh_133_133_nav.nav2");
    Nav2 first = tiles.get(0).document();
    assertThat(first.tile()).isEqualTo(31 * 64 + 31);
    assertThat(List.of(first.lattice().origin().x(), first.lattice().origin().z()))
        .containsOnly(-128f);
    assertThat(first.groups()).extracting(Group::id).containsExactly(1, 2, 4);
    List<IslandGraph.Border> borders = first.islandGraphs().get(0).borders();
    assertThat(borders)
        .extracting(IslandGraph.Border::tile)
        .containsExactly(1951, 2016, 2079, 2014);
    assertThat(borders)
        .flatExtracting(IslandGraph.Border::rows)
        .extracting(IslandGraph.Row::island)
        .containsExactly(-1, 0, 0, -1);
    NavMesh mesh = FORMAT.mesh(tiles, PLAIN);
    assertThat(mesh.planArea()).isCloseTo(1600, within(0.2));
    assertThat(Islands.of(mesh).count()).isEqualTo(1);
    Fixtures.assertPortalsSound(mesh);
  }

  @Test
  void aDenseTileIsSplit() {
    List<MeshFile<Nav2>> files = build(ground(0, 0, 64, 48, 2), Fixtures.TILES);
    assertThat(files)
        .extracting(MeshFile::name)
        .containsExactly("afgh_133_133_nav.nav2", "afgh_133_133_nav.1.nav2");
    assertThat(Fixtures.check(files)).isEmpty();
    assertThat(Islands.of(FORMAT.mesh(files, PLAIN)).count()).isEqualTo(1);
  }

  @Test
  void tilesThatWereBuiltApartMeetThoughTheyCutTheBorderDifferently() {
    List<MeshFile<Nav2>> files = new ArrayList<>(build(ground(-3, 1, 1, 1, 3), Fixtures.TILES));
    files.addAll(build(ground(0, 1, 3, 3, 1), Fixtures.TILES));
    assertThat(Fixtures.codes(Fixtures.check(files))).containsExactly("uneven-seam");
    NavMesh mesh = FORMAT.mesh(files, PLAIN);
    assertThat(Islands.of(mesh).count()).isEqualTo(1);
    Fixtures.assertPortalsSound(mesh);
  }

  @Test
  void namesASecondPartThatIsLeftOver() throws IOException {
    Files.createFile(folder.resolve("a.1.nav2"));
    List<String> notes = new ArrayList<>();
    Navsmith.save(ground(0, 0, 1, 1, 8), folder.resolve("a.nav2"), Scaffold.hearing(notes));
    assertThat(notes).singleElement().asString().contains("a.1.nav2 is left from");
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() {
    List<MeshFile<Nav2>> one =
        build(ground(-21, -19, 4, 4, 10), Fixtures.TILES.withJob(Job.standard().withThreads(1)));
    assertThat(one.stream().map(file -> Fixtures.json(file.document())))
        .isEqualTo(
            Fixtures.fourTiles().stream().map(file -> Fixtures.json(file.document())).toList());
  }

  @ParameterizedTest
  @CsvSource({"0", "16"})
  void aGapAcrossABorderOrALineOfTheLatticeIsCutToo(double line) {
    MeshBuilder out = NavMesh.builder(Frame.Y_UP);
    for (double x : new double[] {line - 4.3, line + 0.3}) {
      out.polygon(
          out.polygonCount(),
          out.vertex(new Vec3(x, 0, 6)),
          out.vertex(new Vec3(x + 4, 0, 6)),
          out.vertex(new Vec3(x + 4, 0, 2)),
          out.vertex(new Vec3(x, 0, 2)));
    }
    Vec3 west = new Vec3(line - 0.3, 0, 4);
    Vec3 east = new Vec3(line + 0.3, 0, 4);
    out.link(new Link(0, 1, west, east, Link.Kind.GAP, List.of()));
    out.link(new Link(1, 0, east, west, Link.Kind.GAP, List.of()));

    List<MeshFile<Nav2>> files = build(out.build(), Fixtures.TILES);

    assertThat(Fixtures.check(files)).isEmpty();
    assertThat(Islands.of(FORMAT.mesh(files, PLAIN)).count()).isEqualTo(1);
  }
}
