package dev.navsmith.silkroad;

import static dev.navsmith.silkroad.Fixtures.NVM;
import static dev.navsmith.silkroad.Fixtures.at;
import static dev.navsmith.silkroad.Fixtures.ground;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.job.Job;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.query.Navigator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Regions that are built from meshes. */
class BuildTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private List<String> build(NavMesh mesh, Path output, Options options) {
    return Navsmith.save(mesh, output, Scaffold.hearing(options, notes)).stream()
        .map(Disk::name)
        .toList();
  }

  private static double hills(double x, double z) {
    return 80 * Math.sin(x / 300) * Math.cos(z / 450);
  }

  /**
   * Returns level rectangles, each given as x0, z0, x1, z1, y, that are joined along whole edges.
   */
  private static NavMesh floors(double[]... floors) {
    MeshBuilder mesh = NavMesh.builder(Fixtures.FORMAT.frame());
    Map<Vec3, Integer> vertices = new HashMap<>();
    for (double[] f : floors) {
      Stream<Vec3> corners =
          Stream.of(
              at(f[0], f[4], f[1]),
              at(f[2], f[4], f[1]),
              at(f[2], f[4], f[3]),
              at(f[0], f[4], f[3]));
      mesh.polygon(
          0, corners.mapToInt(corner -> vertices.computeIfAbsent(corner, mesh::vertex)).toArray());
    }
    return mesh.joinSharedEdges().build();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void randomTilesAreConnectedAsAFloodFillSaysAlsoAfterTheMiddleIsRebuilt(long seed) {
    Fixtures.TileTest blocked = Fixtures.randomBlocks(seed, 3);
    assertThat(
            build(
                ground(new Area(0, 0, 288, 288), (x, z) -> !blocked.test(x, z), BuildTest::hills),
                folder,
                NVM))
        .hasSize(9);
    assertThat(notes).isEmpty();
    assertThat(Fixtures.findings(folder)).isEmpty();
    Flood.assertAgrees(Navsmith.open(folder).mesh(), 3, blocked);

    Fixtures.TileTest other = Fixtures.randomBlocks(-seed, 3);
    Region north = Fixtures.read(folder.resolve("nv_63a9.nvm"));
    List<String> written =
        build(
            ground(new Area(96, 96, 192, 192), (x, z) -> !other.test(x, z), BuildTest::hills),
            folder,
            NVM);
    assertThat(written)
        .startsWith("nv_62a9.nvm")
        .contains("nv_61a9.nvm", "nv_62a8.nvm", "nv_62aa.nvm", "nv_63a9.nvm");
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).startsWith("nv_62a9.nvm loses"),
            note ->
                assertThat(note)
                    .contains("neighbours change too")
                    .contains(written.subList(1, written.size())));
    assertThat(Fixtures.read(folder.resolve("nv_63a9.nvm")).cells()).isEqualTo(north.cells());
    assertThat(Fixtures.findings(folder)).isEmpty();
    Flood.assertAgrees(
        Navsmith.open(folder).mesh(),
        3,
        (x, z) -> (x / 96 == 1 && z / 96 == 1 ? other : blocked).test(x, z));
  }

  @Test
  void heightsAreSampledAndSteepTilesBlocked() {
    NavMesh cliff = ground(new Area(0, 0, 20, 4), (x, z) -> true, (x, z) -> x <= 100 ? x / 2 : 86);
    build(cliff, folder, NVM);
    Region region = Fixtures.read(folder.resolve("nv_61a8.nvm"));
    assertThat(Arrays.copyOf(region.heights()[2], 8))
        .containsExactly(0, 10, 20, 30, 40, 50, 86, 86);
    assertThat(IntStream.range(0, 21).filter(region.tiles()::isBlocked)).containsExactly(5, 20);
    assertThat(notes)
        .anySatisfy(note -> assertThat(note).contains("Closed 1 passage", "too steep"));
    build(cliff, folder, NVM.withSetting("max-slope", "61").withSetting("texture", "9"));
    region = Fixtures.read(folder.resolve("nv_61a8.nvm"));
    assertThat(IntStream.range(0, 21).filter(region.tiles()::isBlocked)).containsExactly(20);
    assertThat(region.tiles().textures().get(5)).isEqualTo(9);
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() {
    NavMesh mesh = ground(new Area(80, 80, 110, 110), (x, z) -> (x * z) % 7 != 0, BuildTest::hills);
    List<String> names =
        build(mesh, folder.resolve("one"), NVM.withJob(Job.standard().withThreads(1)));
    build(mesh, folder.resolve("four"), NVM.withJob(Job.standard().withThreads(4)));
    assertThat(names)
        .hasSize(4)
        .allSatisfy(
            name ->
                assertThat(folder.resolve("one/" + name))
                    .hasSameBinaryContentAs(folder.resolve("four/" + name)));
  }

  @Test
  void aNewRegionJoinsAnExistingWorldAndIsSwitchedOn() {
    Path navmesh = Village.write(folder);
    NavMesh east = ground(new Area(192, 0, 220, 30), (x, z) -> true, (x, z) -> 14);
    assertThatThrownBy(() -> build(east, folder, NVM.withOverwrite(false)))
        .hasMessageContaining("--force");
    assertThat(navmesh.resolve("nv_61aa.nvm")).doesNotExist();
    assertThat(build(east, folder, NVM))
        .containsExactly("nv_61aa.nvm", "nv_61a9.nvm", "mapinfo.mfo");
    assertThat(notes).anySatisfy(note -> assertThat(note).contains("by up to 4 units"));
    assertThat(navmesh.resolve("mapinfo.mfo"))
        .hasBinaryContent(
            Assets.mapInfo(
                Fixtures.HOME,
                Fixtures.region(1, 0),
                Fixtures.region(0, 1),
                Fixtures.region(1, 1),
                Fixtures.region(2, 0)));
    assertThat(Fixtures.findings(folder)).isEmpty();
    assertThat(
            Navigator.on(Navsmith.open(folder).mesh())
                .route(at(3700, 10, 100), at(4200, 14, 100))
                .planLength())
        .isCloseTo(500, within(1e-6));
  }

  @Test
  void aRebuiltRegionKeepsItsObjects() {
    Path home = Village.write(folder).resolve("nv_61a8.nvm");
    Region old = Fixtures.read(home);
    assertThat(build(floors(new double[] {0, 0, 1920, 1920, 10}), home, NVM))
        .startsWith("nv_61a8.nvm");
    assertThat(Fixtures.read(home).objects()).isEqualTo(old.objects());
    assertThat(Fixtures.read(home).cells()).hasSize(Fixtures.read(home).openCount());
    assertThat(Fixtures.findings(folder)).isEmpty();
  }

  @Test
  void aNeighbourWithNoGroundOnTheBorderTakesTheNewHeights() {
    build(floors(new double[] {100, 100, 500, 500, -300}), folder, NVM);
    build(floors(new double[] {1920, 0, 2400, 500, 40}), folder, NVM);
    assertThat(Fixtures.findings(folder)).isEmpty();
    assertThat(Navsmith.open(folder).mesh().planArea()).isEqualTo(400 * 400 + 480 * 500);
  }

  @Test
  void aMeshInMetresKeepsItsArea() {
    MeshBuilder disc = NavMesh.builder(Frame.Y_UP);
    disc.polygon(
        0,
        IntStream.range(0, 30)
            .map(
                i ->
                    disc.vertex(
                        new Vec3(
                            190 + 40 * Math.cos(i * Math.PI / 15),
                            3,
                            -200 - 40 * Math.sin(i * Math.PI / 15))))
            .toArray());
    NavMesh metres = disc.build();
    assertThat(build(metres, folder, NVM))
        .containsExactly("nv_0000.nvm", "nv_0001.nvm", "nv_0100.nvm", "nv_0101.nvm");
    NavMesh built = Navsmith.open(folder).mesh();
    assertThat(built.planArea() / 100)
        .isCloseTo(metres.planArea(), within(0.02 * metres.planArea()));
    assertThat(Islands.of(built).count()).isEqualTo(1);
    assertThat(built.bounds().max().y()).isEqualTo(30);
  }

  @Test
  void aPassageNarrowerThanTheGridIsReportedWithItsPlace() {
    build(
        floors(
            new double[] {0, 0, 100, 92, 0},
            new double[] {0, 92, 100, 108, 0},
            new double[] {100, 92, 200, 108, 0},
            new double[] {200, 92, 300, 108, 0},
            new double[] {200, 108, 300, 200, 0}),
        folder,
        NVM);
    assertThat(Islands.of(Navsmith.open(folder).mesh()).count()).isEqualTo(2);
    assertThat(notes)
        .anySatisfy(
            note ->
                assertThat(note)
                    .contains("Closed 1 passage narrower than the grid")
                    .containsPattern("61a8:[12]00,0,100"));
  }

  @Test
  void aWallThinnerThanATileStaysAWall() {
    build(floors(new double[] {0, 0, 98, 200, 0}, new double[] {102, 0, 200, 200, 0}), folder, NVM);
    assertThat(Islands.of(Navsmith.open(folder).mesh()).count()).isEqualTo(2);
  }

  @Test
  void upperStoreysAreReported() {
    build(
        floors(new double[] {100, 100, 200, 200, 50}, new double[] {0, 0, 400, 400, 0}),
        folder,
        NVM);
    NavMesh built = Navsmith.open(folder).mesh();
    assertThat(built.bounds().max().y()).isZero();
    assertThat(built.planArea()).isEqualTo(400 * 400);
    assertThat(notes)
        .anySatisfy(
            note -> assertThat(note).contains("other storeys on 25 tiles", "61a8:110,0,110"));
  }

  @Test
  void waterAndIceAreKeptAndOtherTagsAndLinksAreNamed() {
    MeshBuilder mesh = NavMesh.builder(Fixtures.FORMAT.frame());
    List<String> tags = List.of("water", "ice", "crouch");
    for (int i = 0; i < 3; i++) {
      mesh.tags(List.of(tags.get(i)))
          .polygon(
              i,
              Stream.of(
                      at(640 * i, 5, 0),
                      at(640 * i + 320, 5, 0),
                      at(640 * i + 320, 5, 320),
                      at(640 * i, 5, 320))
                  .mapToInt(mesh::vertex)
                  .toArray());
    }
    mesh.link(new Link(0, 1, at(300, 5, 10), at(650, 5, 10), Link.Kind.JUMP, List.of()));
    build(mesh.build(), folder, NVM);
    NavMesh built = Navsmith.open(folder).mesh();
    assertThat(IntStream.range(0, built.polygonCount()).mapToObj(built::tags))
        .containsExactly(List.of("water"), List.of("ice"), List.of());
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).endsWith("the tags crouch."),
            note -> assertThat(note).contains("1 jump link"));
  }

  @Test
  void aMeshThatDoesNotFitGetsTheMoveOrTheScaleThatWouldHelp() {
    NavMesh square = floors(new double[] {0, 0, 400, 400, 0});
    assertThatThrownBy(() -> build(square, folder, NVM.withMove(new Vec3(-322_660, 0, 0))))
        .hasMessageContaining("--move -322560,0,0");
    assertThatThrownBy(() -> build(square, folder.resolve("nv_61a9.nvm"), NVM))
        .hasMessageContaining("region 61a9")
        .hasMessageContaining("--move 1920,0,0");
    assertThatThrownBy(() -> build(floors(new double[] {0, 0, 8, 8, 0}), folder, NVM))
        .hasMessageContaining("--scale 10");
    assertThatThrownBy(
            () -> build(floors(new double[] {0, 0, 4000, 80, 0}), folder.resolve("all.nvm"), NVM))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("3 regions");
    assertThat(build(square, folder.resolve("mine.nvm"), NVM)).containsExactly("mine.nvm");
    assertThat(notes).singleElement().asString().contains("nv_61a8.nvm");
  }
}
