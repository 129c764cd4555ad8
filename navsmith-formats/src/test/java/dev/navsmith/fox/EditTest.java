package dev.navsmith.fox;

import static dev.navsmith.fox.Fixtures.codes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.Changes;
import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.Selection;
import dev.navsmith.World;
import dev.navsmith.format.Edit;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditTest {
  private static final Selection ALL = Selection.everything();

  private final List<String> notes = new ArrayList<>();

  @TempDir Path folder;

  private World open(List<MeshFile<Nav2>> files) {
    return Fixtures.open(folder, files, Scaffold.hearing(notes));
  }

  private World small() {
    return open(List.of(Fixtures.file(Fixtures.small())));
  }

  private static Selection box(double x0, double z0, double x1, double z1) {
    return ALL.box(Box.between(new Vec3(x0, -99, z0), new Vec3(x1, 99, z1)));
  }

  private static List<IslandGraph.Island> islands(Changes changes) {
    return Fixtures.read(changes.saveInPlace()).get(0).document().islandGraphs().get(0).islands();
  }

  @Test
  void newAttributesMakeAnIslandAndOldOnesJoinItAgain() {
    Changes changes =
        small().edit(ALL.ids(List.of("4:0-1")), Edit.none().addTag("bit-3").removeTag("BIT-0"));
    assertThat(changes.result().check()).isEmpty();
    assertThat(islands(changes))
        .extracting(IslandGraph.Island::attributes)
        .containsExactlyInAnyOrder(1249, 1256);
    Changes back =
        changes.result().edit(ALL.tagged("bit-3"), Edit.none().set("attributes", "0x4E1"));
    assertThat(islands(back)).extracting(IslandGraph.Island::size).containsExactly(5);
  }

  @Test
  void anEditThatChangesNothingLeavesTheFile() {
    assertThat(
            small().edit(ALL, Edit.none().set("attributes", "1249").addTag("bit-0")).changedFiles())
        .isEmpty();
  }

  @Test
  void aTunedWeightSurvivesAnEditElsewhere() {
    World world =
        open(
            List.of(
                Fixtures.file(
                    Fixtures.edited(Fixtures.small(), "/groups/0/nodeGraph/edges/0/weight", "9"))));
    Nav2 after =
        Fixtures.read(world.edit(ALL.ids(List.of("4:31")), Edit.none().delete()).saveInPlace())
            .get(0)
            .document();
    assertThat(after.groups().get(0).nodeGraph().edges().get(0).weight()).isEqualTo(9);
  }

  @Test
  void deletingCutsSegmentsAndIslands() {
    Changes changes = small().edit(box(8, 0, 16, 32), Edit.none().delete());
    assertThat(changes.result().check()).isEmpty();
    assertThat(changes.result().mesh().polygonCount()).isEqualTo(24);
    assertThat(islands(changes)).hasSize(2);
    World nothing = small().edit(ALL, Edit.none().delete()).result();
    assertThat(nothing.mesh().polygonCount()).isZero();
    assertThat(nothing.check()).isEmpty();
  }

  @Test
  void deletingAtASeamClosesTheNeighboursSideAndKeepsTheRowsInStep() {
    Changes changes = open(Fixtures.fourTiles()).edit(box(-0.1, -12, 0, -5), Edit.none().delete());
    assertThat(changes.result().check()).isEmpty();
    List<MeshFile<Nav2>> saved = Fixtures.read(changes.saveInPlace());
    assertThat(saved)
        .extracting(MeshFile::name)
        .containsExactly("afgh_132_132_nav.nav2", "afgh_133_132_nav.nav2");
    assertThat(saved.get(0).document().islandGraphs().get(0).borders().get(1).rows()).hasSize(2);
    assertThat(saved.get(1).document().islandGraphs().get(0).borders().get(3).rows()).hasSize(2);
  }

  @Test
  void namesTheNeighbourThatWasNotGivenAndRepairMendsIt() {
    List<MeshFile<Nav2>> tiles = Fixtures.fourTiles();
    open(tiles);
    open(tiles.subList(0, 1)).edit(box(-0.1, -12, 0, -5), Edit.none().delete()).saveInPlace();
    assertThat(notes)
        .filteredOn(note -> note.contains("not given"))
        .singleElement()
        .asString()
        .contains("afgh_133_132_nav.nav2");
    assertThat(codes(Navsmith.open(folder).check())).containsExactly("stale-seam");
    assertThat(Navsmith.open(folder).repair().result().check()).isEmpty();
  }

  @Test
  void aSplitSetIsEditedAsOne() {
    List<MeshFile<Nav2>> parts =
        Fixtures.build(Fixtures.ground(0, 0, 54, 54, 1), Options.defaults());
    assertThatThrownBy(
            () -> open(parts.subList(0, 1)).edit(ALL.ids(List.of("4:0")), Edit.none().delete()))
        .hasMessageContaining("mesh.1.nav2");
    Changes changes = open(parts).edit(ALL.ids(List.of("5:0")), Edit.none().delete());
    assertThat(changes.changedFiles()).hasSize(2);
    assertThat(changes.result().check()).isEmpty();
  }

  @Test
  void movesAWholeFileByItsOrigin() {
    World world = small();
    World moved = world.edit(ALL, Edit.none().move(new Vec3(100, -7, 3))).result();
    assertThat(moved.check()).isEmpty();
    assertThat(moved.mesh().centre(5).distanceTo(world.mesh().centre(5).plus(new Vec3(100, -7, 3))))
        .isLessThan(1e-5);
    World tiles = open(Fixtures.fourTiles());
    World raised = tiles.edit(ALL, Edit.none().move(new Vec3(0, 5, 0))).result();
    assertThat(raised.check()).isEmpty();
    assertThat(raised.mesh().portals().count()).isEqualTo(tiles.mesh().portals().count());
  }

  @ParameterizedTest
  @CsvSource({"1, 0.1, 1", "0, 9, 0", "-20, 0, -20"})
  void movedFacesStayJoined(double x, double y, double z) {
    World world = small();
    Vec3 by = new Vec3(x, y, z);
    World moved = world.edit(ALL.ids(List.of("4:0")), Edit.none().move(by)).result();
    assertThat(moved.check()).isEmpty();
    assertThat(moved.mesh().portals().count()).isEqualTo(world.mesh().portals().count());
    assertThat(moved.mesh().centre(0).distanceTo(world.mesh().centre(0).plus(by))).isLessThan(1e-3);
    assertThat(moved.mesh().centre(31).distanceTo(world.mesh().centre(31))).isLessThan(1e-3);
  }

  @Test
  void theNextTilesFollowAMoveAtTheirSeams() {
    World world = open(Fixtures.fourTiles());
    for (Selection selection : List.of(box(-3, -3, 0, 0), box(-128, -128, 0, 0))) {
      Changes changes = world.edit(selection, Edit.none().move(new Vec3(0, 4, 0)));
      assertThat(changes.changedFiles()).hasSize(4);
      assertThat(changes.result().check()).isEmpty();
      assertThat(changes.result().mesh().portals().count())
          .isEqualTo(world.mesh().portals().count());
    }
    assertThat(notes).noneMatch(note -> note.contains("not given"));
    open(Fixtures.fourTiles().subList(0, 1)).edit(ALL, Edit.none().move(new Vec3(0, 4, 0)));
    assertThat(notes).anyMatch(note -> note.contains("not given, such as afgh_133_132_nav.nav2"));
  }

  @Test
  void refusesWhatTheFormatCannotHold() {
    assertThatThrownBy(() -> small().edit(ALL, Edit.none().addTag("crouch")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("bit-0 to bit-15");
    assertThatThrownBy(
            () -> small().edit(ALL.ids(List.of("4:0")), Edit.none().move(new Vec3(20, 0, 20))))
        .hasMessageContaining("turned over");
    assertThatThrownBy(
            () -> open(Fixtures.fourTiles()).edit(ALL, Edit.none().move(new Vec3(1, 0, 0))))
        .hasMessageContaining("--tiles");
  }
}
