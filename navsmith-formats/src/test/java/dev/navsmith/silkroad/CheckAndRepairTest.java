package dev.navsmith.silkroad;

import static dev.navsmith.silkroad.Fixtures.plus;
import static dev.navsmith.silkroad.Fixtures.replaced;
import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.Changes;
import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.World;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Mend;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.Job;
import dev.navsmith.json.JsonForm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Breaks each rule in the {@link Village}, and mends what can be mended. */
class CheckAndRepairTest {
  @TempDir Path data;
  private Path navmesh;
  private Path home;

  /** A way to break a rule in the south-west region, and whether repair restores what was. */
  record Damage(String code, boolean restored, UnaryOperator<Region> apply) {
    @Override
    public String toString() {
      return code;
    }
  }

  @BeforeEach
  void writeWorld() {
    navmesh = Village.write(data);
    home = navmesh.resolve("nv_61a8.nvm");
  }

  static Stream<Damage> damage() {
    return Stream.of(
        new Damage("open-count", true, r -> r.withCells(999, r.cells())),
        new Damage(
            "cell-shape", true, r -> cell(r, c -> new Cell(new Rect(0, 0, 955, 960), c.objects()))),
        new Damage(
            "cell-cover",
            false,
            r -> cell(r, c -> new Cell(new Rect(0, 0, 940, 960), c.objects()))),
        new Damage(
            "cell-cover", true, r -> r.withCells(r.openCells(), plus(r.cells(), r.cells().get(0)))),
        new Damage(
            "tile-cell", true, r -> r.withTiles(r.tiles().with(Grid.ZEROS, r.tiles()::isBlocked))),
        new Damage(
            "blocked-bit",
            false,
            r -> r.withTiles(r.tiles().with(r.tiles().cells(), tile -> tile == 95))),
        new Damage("height", false, r -> height(r, 5, Float.NaN)),
        new Damage(
            "height",
            false,
            r -> r.withPlanes(Planes.NONE.with(0, new Planes.Level(2, Float.NaN)))),
        new Damage(
            "edge-index",
            false,
            r -> wall(r, e -> new Edge(e.line(), 2, e.side0(), 255, 999, 65535))),
        new Damage(
            "edge-index",
            false,
            r -> wall(r, e -> new Edge(e.line(), 2, 4, 255, e.cell0(), 65535))),
        new Damage(
            "edge-place",
            false,
            r -> wall(r, e -> new Edge(new Rect(0, 20, 40, 20), 2, e.side0(), 255, 0, 65535))),
        new Damage(
            "edge-region",
            false,
            r -> crossing(r, c -> new Crossing(c.edge(), new RegionId(1), c.region1()))),
        new Damage(
            "edge-closed",
            true,
            r ->
                extra(
                    r,
                    Edge.wall(
                        Area.of(r.cells().get(r.openCount()).bounds())
                            .orElseThrow()
                            .side(Side.EAST),
                        r.openCount()))),
        new Damage("edge-doubled", true, r -> extra(r, r.internalEdges().get(0))),
        new Damage("edge-gap", true, r -> r.withEdges(r.globalEdges(), List.of())),
        new Damage(
            "edge-flags",
            false,
            r -> wall(r, e -> new Edge(e.line(), 3, e.side0(), 255, e.cell0(), 65535))),
        new Damage("stale-seam", true, r -> r.withEdges(List.of(), r.internalEdges())),
        new Damage("stale-seam", false, CheckAndRepairTest::staleCrossing),
        new Damage(
            "stale-old-seam",
            false,
            r -> staleCrossing(r).withTiles(new Tiles(r.tiles().cells(), r.tiles().flags(), null))),
        new Damage("seam-height", false, r -> height(r, 96, 50)),
        new Damage(
            "odd-neighbour",
            false,
            r -> crossing(r, c -> new Crossing(c.edge(), c.region0(), new RegionId(1)))),
        new Damage(
            "object-index", true, r -> cell(r, c -> new Cell(c.bounds(), plus(c.objects(), 5)))),
        new Damage(
            "object-index",
            false,
            r -> object(r, o -> o.withLinks(List.of(new Placement.Joint(9, 0, 0))))),
        new Damage("object-mesh", false, r -> object(r, o -> Assets.object(0, 5, o.position(), 0))),
        new Damage(
            "object-place",
            false,
            r -> object(r, o -> Assets.object(0, 0, new Vec3f(-5, 0, 100), 0))),
        new Damage("object-unlisted", false, r -> cell(r, c -> new Cell(c.bounds(), List.of()))),
        new Damage(
            "link-edge",
            false,
            r -> object(r, o -> o.withLinks(List.of(new Placement.Joint(3, Assets.START, 0))))));
  }

  @ParameterizedTest
  @MethodSource("damage")
  void isFoundAndMendedIfCheckSaysSo(Damage damage) {
    byte[] sound = Scaffold.bytes(home);
    Fixtures.change(home, damage.apply);
    World world = Navsmith.open(navmesh);
    List<Finding> found =
        world.check().stream().filter(finding -> finding.code().equals(damage.code)).toList();
    assertThat(found).isNotEmpty();
    if (found.get(0).repairable()) {
      Changes changes = world.repair();
      assertThat(changes.mends()).isNotEmpty();
      assertThat(changes.result().check()).isEmpty();
      assertThat(changes.result().repair().changedFiles()).isEmpty();
      changes.saveInPlace();
    }
    if (damage.restored) {
      assertThat(Set.copyOf(Fixtures.read(home).internalEdges()))
          .isEqualTo(Set.copyOf(Region.read(sound).internalEdges()));
      assertThat(Set.copyOf(Fixtures.read(home).globalEdges()))
          .isEqualTo(Set.copyOf(Region.read(sound).globalEdges()));
      assertThat(Fixtures.read(home).cells()).isEqualTo(Region.read(sound).cells());
    }
  }

  @Test
  void aModelWithNoCollisionMeshIsAnError() {
    Scaffold.write(data.resolve("res/deck.bsr"), Assets.resource(""));
    assertThat(Fixtures.findings(data))
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.isError()).isTrue();
              assertThat(found.message()).contains("res\\deck.bsr: has no collision mesh");
            });
  }

  @Test
  void aSecondCopyOfARegionIsNamedAndLeftAlone() throws IOException {
    Files.copy(home, navmesh.resolve("nv_61a8 - Copy.nvm"));
    assertThat(Fixtures.findings(data))
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.code()).isEqualTo("doubled-region");
              assertThat(found.file()).endsWith("Copy.nvm");
            });
    assertThat(Navsmith.open(data).repair().changedFiles()).isEmpty();
  }

  @Test
  void aWallOnBothSidesOfASeamIsNamedButStays() {
    for (Path file : List.of(home, navmesh.resolve("nv_61a9.nvm"))) {
      Fixtures.change(
          file,
          r -> {
            Map<Boolean, List<Crossing>> onSeam =
                r.globalEdges().stream()
                    .collect(
                        Collectors.partitioningBy(c -> c.region1().row() == c.region0().row()));
            Stream<Edge> walls =
                onSeam.get(true).stream()
                    .map(c -> Edge.wall(c.run().orElseThrow(), c.edge().cell0()));
            return r.withEdges(
                onSeam.get(false), Stream.concat(r.internalEdges().stream(), walls).toList());
          });
    }
    assertThat(Fixtures.codes(data)).containsExactly("seam-wall");
    Fixtures.change(home, r -> extra(r, r.internalEdges().get(0)));
    assertThat(Navsmith.open(data).repair().result().check())
        .extracting(Finding::code)
        .containsExactly("seam-wall");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void afterBlockedBitsAreEditedInTheJsonRepairDerivesTheRest(long seed) throws IOException {
    Fixtures.TileTest blocked = Fixtures.randomBlocks(seed, 1);
    IntPredicate wanted = tile -> blocked.test(Tiles.x(tile), Tiles.z(tile));
    Path east = navmesh.resolve("nv_61a9.nvm");
    Region old = Fixtures.read(east);
    Files.delete(east);
    Files.write(
        navmesh.resolve("nv_61a9.nvm.json"),
        JsonForm.write("nvm", old.withTiles(old.tiles().with(old.tiles().cells(), wanted))));
    Changes changes = Navsmith.open(navmesh).repair();
    assertThat(changes.mends()).extracting(Mend::code).contains("blocked-bit", "stale-seam");
    assertThat(changes.saveInPlace())
        .extracting(Disk::name)
        .containsExactly("nv_61a8.nvm", "nv_61a9.nvm.json", "nv_62a9.nvm");
    assertThat(Fixtures.findings(navmesh)).isEmpty();
    Region mended =
        JsonForm.open(Scaffold.bytes(navmesh.resolve("nv_61a9.nvm.json")), Job.standard())
            .document(Region.class);
    assertThat(
            IntStream.range(0, Tiles.COUNT)
                .filter(tile -> mended.tiles().isBlocked(tile) != wanted.test(tile)))
        .isEmpty();
    assertThat(mended.objects()).isEqualTo(old.objects());
  }

  private static Region cell(Region r, UnaryOperator<Cell> change) {
    return r.withCells(r.openCells(), replaced(r.cells(), 0, change));
  }

  private static Region wall(Region r, UnaryOperator<Edge> change) {
    int first =
        IntStream.range(0, r.internalEdges().size())
            .filter(i -> r.internalEdges().get(i).blocks())
            .findFirst()
            .orElseThrow();
    return r.withEdges(r.globalEdges(), replaced(r.internalEdges(), first, change));
  }

  private static Region extra(Region r, Edge edge) {
    return r.withEdges(r.globalEdges(), plus(r.internalEdges(), edge));
  }

  private static Region crossing(Region r, UnaryOperator<Crossing> change) {
    return r.withEdges(replaced(r.globalEdges(), 0, change), r.internalEdges());
  }

  private static Region staleCrossing(Region region) {
    return crossing(
        region,
        c ->
            new Crossing(
                Edge.between(c.run().orElseThrow(), 8, c.edge().cell0(), 77),
                c.region0(),
                c.region1()));
  }

  private static Region object(Region r, UnaryOperator<Placement> change) {
    return r.withObjects(replaced(r.objects(), 0, change));
  }

  private static Region height(Region r, int z, float value) {
    r.heights()[z][5] = value;
    return r;
  }
}
