package dev.navsmith.havok;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.World;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.query.Navigator;
import dev.navsmith.query.Route;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuildTest {
  @TempDir Path folder;

  @ParameterizedTest
  @NeedsCorpus
  @ValueSource(
      strings = {
        "levels/threepf-level.nav.obj",
        "fox/survive/ssav_136_129_nav.nav2",
        "havok/game/0-0.switch.shknm2"
      })
  void realMeshesBuildWithNoFindingAndKeepTheirArea(String name) {
    NavMesh source = Navsmith.open(Corpus.path(name)).mesh();
    World built = Navsmith.open(Navsmith.save(source, folder.resolve("built.shknm2")).get(0));
    assertThat(built.check()).isEmpty();
    assertThat(source.area()).isGreaterThan(100);
    assertThat(built.mesh().area()).isCloseTo(source.area(), within(source.area() / 1000));
    assertThat(Islands.of(built.mesh()).count()).isEqualTo(Islands.of(source).count());
    Fixtures.assertKeepsTheContract(built.mesh());
  }

  @Test
  void aFlatMeshHasATreeWithFiniteBoxes() {
    MeshBuilder flat = NavMesh.builder(Frame.Y_UP);
    Stream.of(new Vec3(0, 5, 0), new Vec3(0, 5, 9), new Vec3(9, 5, 9), new Vec3(9, 5, 0))
        .forEach(flat::vertex);
    flat.polygon(0, 0, 1, 2);
    flat.polygon(1, 0, 2, 3);
    Tree tree =
        Fixtures.part(Fixtures.built(flat.joinSharedEdges().build(), "flat.hknm2"))
            .tree()
            .orElseThrow();
    assertThat(tree.leafBoxes(2).orElseThrow())
        .hasSize(2)
        .allMatch(box -> box.min().y() == 5 && box.max().y() == 5);
  }

  @Test
  void clustersAreSmallAndTheirCostsAreWalkingDistances() {
    Part part =
        Fixtures.part(
            Fixtures.built(
                Fixtures.floor(Vec3.ZERO, 30, 2, (x, z) -> x % 6 == 3 && z % 10 != 0), "a.hknm2"));
    ClusterGraph graph = part.graph().orElseThrow();
    List<Vec3> centres = part.topology().soundFaces().mapToObj(part.topology()::centre).toList();

    assertThat(
            part.mesh().faces().stream()
                .collect(Collectors.groupingBy(Face::cluster, Collectors.counting()))
                .values())
        .hasSizeBetween(20, 60)
        .allMatch(count -> count <= 40);
    assertThat(graph.positions()).allMatch(node -> centres.contains(node.toVec3()));
    Map<Pair, Integer> arcs = graph.arcsByNodes();
    assertThat(arcs).hasSizeGreaterThan(graph.nodes().size());
    arcs.forEach(
        (pair, arc) -> {
          Vec3 step =
              graph
                  .positions()
                  .get(pair.from())
                  .toVec3()
                  .minus(graph.positions().get(pair.to()).toVec3());
          float cost = graph.edges().get(arc).cost();
          assertThat((double) cost)
              .isGreaterThan(0.99 * (Math.abs(step.x()) + Math.abs(step.z())))
              .isLessThan(80);
          assertThat(graph.edges().get(arcs.get(pair.reversed())).cost()).isEqualTo(cost);
        });
  }

  @Test
  void tagsAndTheSettingGiveMaterialsAndWhatIsLostIsSaid() {
    MeshBuilder out = NavMesh.builder(Frame.Y_UP);
    List<List<String>> tags =
        List.of(
            List.of("water"), List.of("crouch"), List.of("material:8"), List.of("water", "fire"));
    for (int i = 0; i < tags.size(); i++) {
      Vec3 corner = new Vec3(5 * i, 0, 0);
      out.tags(tags.get(i));
      out.polygon(
          i,
          out.vertex(corner),
          out.vertex(corner.plus(new Vec3(0, 0, 2))),
          out.vertex(corner.plus(new Vec3(2, 0, 0))));
    }
    out.link(new Link(0, 1, Vec3.ZERO, new Vec3(5, 0, 0), Link.Kind.JUMP, List.of()));
    List<String> notes = new ArrayList<>();
    Path file = folder.resolve("tags.hknm2");

    Navsmith.save(
        out.build(),
        file,
        Scaffold.hearing(Options.defaults().withSetting("material", "5"), notes));

    assertThat(Fixtures.part(Fixtures.load(file)).mesh().faceData().words())
        .containsExactly(0x20006, 0x20005, 0x20008, 0x20010);
    assertThat(Navsmith.open(file).mesh().tags(0)).containsExactly("water");
    assertThat(Fixtures.load(file).platform()).isEqualTo(Platform.WIIU);
    assertThat(String.join("\n", notes))
        .contains("the tags crouch.", "1 jump link", "one material", "for Wii U");
  }

  @Test
  void aFileThatIsNamedAsATileGetsItsOrigin() {
    Part part =
        Fixtures.part(
            Fixtures.built(Fixtures.floor(new Vec3(-4750, 0, -3750), 1, 2), "1-1.shknm2"));
    assertThat(part.name()).isEqualTo("00/029,-4750,+0000,-3750//NavMesh");
    assertThat(part.mesh().vertices()).extracting(Vec4::x).containsOnly(0f, 2f);
    assertThat(part.mesh().faceData().words()).containsExactly(0x7FFF0000);
    assertThat(part.mesh().streamingSets())
        .extracting(StreamingSet::oppositeUid)
        .containsExactly(0, 1, 2, 40, 42, 80, 81, 82);
    assertThat(part.graphSets()).hasSize(8);
  }

  @Test
  void aMeshOutsideTheTargetGetsTheMoveThatFitsIt() {
    NavMesh far = Fixtures.floor(new Vec3(6000, 0, 0), 1, 10);
    assertThatThrownBy(() -> Navsmith.save(far, folder, Fixtures.TILES))
        .hasMessageContaining("--move -1010,0,0");
    assertThatThrownBy(() -> Navsmith.save(far, folder.resolve("20-16.shknm2")))
        .hasMessageContaining("--move -5760,0,0");
    assertThat(Navsmith.save(far, folder, Fixtures.TILES.withMove(new Vec3(-1010, 0, 0))))
        .containsExactly(folder.resolve("39-16.shknm2"));
  }

  @Test
  void wrongOptionsAreExplained() {
    NavMesh mesh = Fixtures.floor(Vec3.ZERO, 1, 1);
    assertThatThrownBy(() -> Navsmith.save(mesh, folder, Fixtures.TILES.with("tiles", "afgh")))
        .hasMessageContaining("MainField or AocField");
    assertThatThrownBy(() -> Navsmith.save(mesh, folder.resolve("a.hknm2"), Fixtures.TILES))
        .hasMessageContaining("makes a folder");
    assertThatThrownBy(
            () -> Navsmith.save(mesh, folder, Fixtures.TILES.withSetting("material", "65536")))
        .hasMessageContaining("0 to 65535");
  }

  @Test
  void routesCrossTiles() {
    NavMesh source = Fixtures.floor(new Vec3(-260, 0, -30), 12, 45, (x, z) -> x == 5 && z < 9);
    List<Path> files = Navsmith.save(source, folder, Fixtures.TILES.with("tiles", "aocfield"));
    World world = Navsmith.open(folder);

    assertThat(files).hasSize(16);
    assertThat(world.check()).isEmpty();
    assertThat(world.mesh().links()).isEmpty();
    assertThat(world.mesh().area()).isCloseTo(source.area(), within(0.01));
    Fixtures.assertKeepsTheContract(world.mesh());
    Route expected = Navigator.on(source).route(source.centre(0), source.centre(10));
    assertThat(expected.planLength()).isGreaterThan(900);
    for (int[] ends : new int[][] {{0, 10}, {10, 0}}) {
      assertThat(
              Navigator.on(world.mesh())
                  .route(source.centre(ends[0]), source.centre(ends[1]))
                  .planLength())
          .isCloseTo(expected.planLength(), within(0.001));
    }
    assertThat(world.overlays())
        .extracting(Overlay::name)
        .containsExactly("clusters", "cluster-graph", "seams");
    assertThat(world.overlays()).allMatch(overlay -> overlay.pointCount() >= files.size());
  }

  @Test
  @NeedsCorpus
  void aFoxWorldKeepsItsRoutesAsFieldTiles() {
    NavMesh source = Navsmith.open(Corpus.path("fox/survive")).mesh();
    assertThat(Navsmith.save(source, folder, Fixtures.TILES)).hasSizeGreaterThan(8);
    World world = Navsmith.open(folder);
    assertThat(world.check()).isEmpty();
    assertThat(world.mesh().area()).isCloseTo(source.area(), within(source.area() / 1000));
    Navigator before = Navigator.on(source);
    Navigator after = Navigator.on(world.mesh());
    Random random = new Random(3);
    int crossing = 0;
    for (int i = 0; i < 40; i++) {
      Vec3 from = before.randomSpot(random).orElseThrow().point();
      Vec3 to = before.randomSpot(random).orElseThrow().point();
      Route route = before.route(from, to);
      if (route.found() && !FieldTile.under(from).equals(FieldTile.under(to))) {
        crossing++;
        assertThat(after.route(from, to).planLength())
            .isCloseTo(route.planLength(), within(route.planLength() / 100));
      }
    }
    assertThat(crossing).isGreaterThan(10);
  }

  @Test
  void tilesAreTheSameOnAnyNumberOfThreads() {
    NavMesh mesh = Fixtures.floor(new Vec3(-35, 0, -35), 18, 4);
    List<List<MeshFile<HavokFile>>> builds =
        Stream.of(1, 3)
            .map(
                threads ->
                    Fixtures.FORMAT
                        .build(
                            mesh,
                            "",
                            folder,
                            Fixtures.TILES.withJob(Job.standard().withThreads(threads)))
                        .files())
            .toList();
    assertThat(builds.get(0)).hasSize(4).isEqualTo(builds.get(1));
  }
}
