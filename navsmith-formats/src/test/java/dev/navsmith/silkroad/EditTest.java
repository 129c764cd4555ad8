package dev.navsmith.silkroad;

import static dev.navsmith.silkroad.Fixtures.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.Selection;
import dev.navsmith.World;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import dev.navsmith.json.JsonForm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocking and painting tiles. */
class EditTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  private World open(Path input) {
    return Navsmith.open(List.of(input), Scaffold.hearing(Options.defaults(), notes));
  }

  private static Selection box(double x0, double z0, double x1, double z1) {
    return Selection.everything().box(Box.between(at(x0, -999, z0), at(x1, 999, z1)));
  }

  /** Asserts that an edit changed only the blocked bits, and the cells and edges that had to. */
  static void assertRestIsKept(Region before, Region after) {
    assertThat(after.objects()).isEqualTo(before.objects());
    assertThat(Arrays.deepEquals(after.heights(), before.heights())).isTrue();
    assertThat(JsonForm.write("nvm", after.planesOrNone()))
        .isEqualTo(JsonForm.write("nvm", before.planesOrNone()));
    assertThat(after.layout()).isEqualTo(before.layout());
    assertThat(
            IntStream.range(0, Tiles.COUNT)
                .allMatch(
                    tile ->
                        after.tiles().flags().get(tile) >> 1
                                == before.tiles().flags().get(tile) >> 1
                            && (before.isOld()
                                || after.tiles().textures().get(tile)
                                    == before.tiles().textures().get(tile))
                            && after
                                .cells()
                                .get(after.tiles().cells().get(tile))
                                .objects()
                                .equals(
                                    before
                                        .cells()
                                        .get(before.tiles().cells().get(tile))
                                        .objects())))
        .isTrue();
    Set<Cell> kept = Set.copyOf(after.cells());
    for (Cell cell : before.cells()) {
      boolean touched =
          Area.of(cell.bounds())
              .orElseThrow()
              .tiles()
              .anyMatch(tile -> before.tiles().isBlocked(tile) != after.tiles().isBlocked(tile));
      assertThat(touched || kept.contains(cell)).as("%s is kept", cell).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void randomBoxesBlockJustTheirTilesAndLeaveTheWorldValid(long seed) {
    Fixtures.TileTest blocked = Fixtures.randomBlocks(seed, 2);
    List<Site> before =
        Fixtures.regions(folder, 2, blocked, Village::height).stream()
            .map(
                site -> {
                  Tiles tiles = site.region().tiles();
                  return site.with(
                      site.region()
                          .withTiles(
                              new Tiles(
                                  tiles.cells(),
                                  Grid.of(t -> tiles.flags().get(t) | t % 3 << 1),
                                  Grid.of(t -> t % 500))));
                })
            .toList();
    Fixtures.save(before);
    Random random = new Random(seed);
    for (int round = 0; round < 4; round++) {
      int x0 = 60 + random.nextInt(40);
      int z0 = 60 + random.nextInt(40);
      int x1 = x0 + 1 + random.nextInt(40);
      int z1 = z0 + 1 + random.nextInt(40);
      open(folder)
          .edit(box(20 * x0 - 9, 20 * z0 + 9, 20 * x1 + 9, 20 * z1 - 9), Edit.none().delete())
          .saveInPlace();
      Fixtures.TileTest earlier = blocked;
      blocked = (x, z) -> earlier.test(x, z) || (x >= x0 && x < x1 && z >= z0 && z < z1);
      assertThat(Fixtures.findings(folder)).isEmpty();
    }
    Flood.assertAgrees(open(folder).mesh(), 2, blocked);
    before.forEach(site -> assertRestIsKept(site.region(), Fixtures.read(site.file().path())));
  }

  @Test
  void anEditAwayFromTheBorderChangesOneFileAndKeepsTheOtherEdges() {
    Fixtures.save(Fixtures.regions(folder, 2, (x, z) -> x % 12 == 6 && z % 12 == 6, (x, z) -> 0));
    Path home = folder.resolve("nv_61a8.nvm");
    Region before = Fixtures.read(home);
    int cell = before.tiles().cells().get(Tiles.index(50, 50));
    assertThat(open(folder).edit(box(1000, 1000, 1020, 1020), Edit.none().delete()).saveInPlace())
        .containsExactly(home);
    assertThat(Fixtures.read(home).globalEdges()).isEqualTo(before.globalEdges());
    assertThat(Fixtures.read(home).internalEdges())
        .containsSubsequence(
            before.internalEdges().stream()
                .filter(edge -> edge.cell0() != cell && edge.cell1() != cell)
                .toList());
    assertThat(open(folder).edit(box(1000, 1000, 1020, 1020), Edit.none().delete()).saveInPlace())
        .isEmpty();
  }

  @Test
  void aNeighbourThatMustChangeIsNamedAndRepairMendsIt() {
    Path navmesh = Village.write(folder);
    open(navmesh.resolve("nv_61a8.nvm"))
        .edit(box(1800, 100, 1920, 200), Edit.none().delete())
        .saveInPlace();
    assertThat(notes)
        .anySatisfy(
            note -> assertThat(note).contains("must change too, but were not given: nv_61a9.nvm."));
    assertThat(Fixtures.codes(folder)).containsExactly("stale-seam");
    assertThat(open(folder).repair().saveInPlace()).containsExactly(navmesh.resolve("nv_61a9.nvm"));
    assertThat(Fixtures.findings(folder)).isEmpty();
  }

  @Test
  void idsSelectWholeCellsOfOneRegion() {
    Fixtures.save(Fixtures.regions(folder, 2, (x, z) -> false, (x, z) -> 0));
    World after =
        open(folder)
            .edit(Selection.everything().ids(List.of("61a9:0")), Edit.none().delete())
            .result();
    assertThat(after.check()).isEmpty();
    Flood.assertAgrees(after.mesh(), 2, (x, z) -> x / 48 == 2 && z < 48);
  }

  @Test
  void unreachableGroundCanBeBlocked() {
    Fixtures.save(Fixtures.regions(folder, 2, (x, z) -> x == 70, (x, z) -> 0));
    World after =
        open(folder)
            .edit(Selection.everything().unreachableFrom(at(5, 0, 5)), Edit.none().delete())
            .result();
    assertThat(after.check()).isEmpty();
    Flood.assertAgrees(after.mesh(), 2, (x, z) -> x >= 70);
  }

  @Test
  void settingsPaintFloodAndBlockSteepTiles() {
    Fixtures.save(Fixtures.regions(folder, 1, (x, z) -> false, (x, z) -> x <= 40 ? 0 : 20));
    Path home = folder.resolve("nv_61a8.nvm");
    open(folder)
        .edit(
            box(0, 0, 100, 20),
            Edit.none().set("texture", "300").set("ice", "25").set("max-slope", "40"))
        .saveInPlace();
    Region region = Fixtures.read(home);
    assertThat(
            IntStream.range(0, Tiles.COUNT)
                .filter(tile -> region.tiles().textures().get(tile) == 300))
        .containsExactly(0, 1, 2, 3, 4);
    assertThat(IntStream.range(0, Tiles.COUNT).filter(region.tiles()::isBlocked))
        .containsExactly(2);
    assertThat(List.of(region.planes().stored(0), region.planes().stored(1)))
        .containsExactly(new Planes.Level(2, 25), Planes.Level.DRY);
    open(folder).edit(Selection.everything(), Edit.none().set("ice", "none")).saveInPlace();
    assertThat(Fixtures.read(home).planes().stored(0).type()).isZero();
  }

  @Test
  void whatARegionCannotHoldIsRefused() {
    World world = open(Village.write(folder));
    for (Edit edit :
        List.of(
            Edit.none().addTag("crouch"),
            Edit.none().removeTag("ice"),
            Edit.none().move(new Vec3(1, 0, 0)),
            Edit.none().set("place", "x"))) {
      assertThatThrownBy(() -> world.edit(Selection.everything(), edit))
          .isInstanceOf(UsageException.class)
          .hasMessageContaining("It takes --delete");
    }
    assertThatThrownBy(() -> world.edit(Selection.everything(), Edit.none().set("texture", "1.5")))
        .hasMessageContaining("whole number");
    assertThatThrownBy(
            () -> world.edit(Selection.everything(), Edit.none().set("ice", "1").set("water", "2")))
        .hasMessageContaining("one height");
    assertThat(
            world
                .edit(Selection.everything().tagged("object"), Edit.none().delete())
                .changedFiles())
        .isEmpty();
    assertThat(notes).anySatisfy(note -> assertThat(note).contains("triangles cannot be changed"));
  }
}
