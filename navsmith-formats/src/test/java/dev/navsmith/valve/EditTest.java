package dev.navsmith.valve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.Selection;
import dev.navsmith.World;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditTest {
  /** Deleting, moving and connecting areas changes where one can go, by the user's wish. */
  private static final Set<String> OF_REACH = Set.of("island", "trap", "high-climb");

  @TempDir Path folder;

  @Test
  void randomEditsOfEveryLayoutKeepAllElse() {
    for (Layout layout : Samples.layouts()) {
      Random random = new Random(31L * layout.version() + layout.subversion());
      editAtRandom(
          Scaffold.write(folder.resolve("map.nav"), Samples.random(layout, random).toBytes()),
          random);
    }
  }

  @NeedsCorpus
  @ParameterizedTest
  @ValueSource(
      strings = {
        "goldsrc/cs_bloodstrike.v4.nav",
        "css/gg_fy_funtimes.nav",
        "csgo/3rd_mythic_metal_v1.nav",
        "csgo/aim_map_duelies.nav",
        "gmod/zs_snow.nav",
        "tf2/ctf_turbine.nav",
        "l4d/l4d_vs_hospital04_interior.nav",
        "l4d2/c8m4_interior.nav"
      })
  void randomEditsOfRealFilesKeepAllElse(String name) {
    editAtRandom(Corpus.path("valve/" + name), new Random(name.hashCode()));
  }

  private void editAtRandom(Path path, Random random) {
    SourceFile before = Samples.read(path);
    Set<Integer> chosen =
        random
            .ints(1 + before.areas().size() / 10, 0, before.areas().size())
            .mapToObj(i -> before.areas().get(i).id())
            .collect(Collectors.toSet());
    Selection selection = Selection.everything().ids(chosen.stream().map(Fields::text).toList());

    SourceFile tagged =
        edited(
            path, selection, Edit.none().addTag("PRECISE").removeTag("jump"), Options.defaults());
    assertThat(tagged.areas())
        .filteredOn(area -> chosen.contains(area.id()))
        .allMatch(area -> area.flags().contains("precise") && !area.flags().contains("jump"));
    assertThat(restored(tagged, before, chosen, (area, old) -> area.flags = old.flags()).toBytes())
        .isEqualTo(before.toBytes());

    SourceFile moved =
        edited(path, selection, Edit.none().move(new Vec3(0, 0, 64)), Options.defaults());
    chosen.forEach(
        id ->
            assertThat(Samples.area(moved, id).shape().centre().z())
                .isCloseTo(Samples.area(before, id).shape().centre().z() + 64, within(0.01)));
    SourceFile back =
        restored(
            moved,
            before,
            chosen,
            (area, old) -> {
              area.shape = old.shape();
              area.hidingSpots = old.hidingSpots();
              area.oldEncounters = old.oldEncounters();
            });
    assertThat(back.with(file -> file.ladders = before.ladders()).toBytes())
        .isEqualTo(before.toBytes());

    SourceFile rest = edited(path, selection, Edit.none().delete(), Options.defaults());
    assertRemains(before, rest, chosen);
    for (SourceFile after : List.of(tagged, moved, rest)) {
      Set<String> added = Samples.codes(after);
      added.removeAll(Samples.codes(before));
      assertThat(added).isSubsetOf(OF_REACH);
    }
  }

  private static void assertRemains(SourceFile before, SourceFile rest, Set<Integer> deleted) {
    Map<Integer, List<Integer>> sights = Samples.sights(before);
    sights.keySet().removeAll(deleted);
    sights.replaceAll(
        (id, seen) -> seen.stream().filter(other -> !deleted.contains(other)).toList());
    assertThat(Samples.sights(rest)).isEqualTo(sights);
    Ids ids = before.areaIds();
    for (Area area : rest.areas()) {
      Area old = before.areas().get(ids.find(area.id()));
      Function<Area, List<Object>> own =
          a -> Arrays.asList(a.allFlags(), a.shape(), a.hidingSpots(), a.occupyTimes(), a.light());
      assertThat(own.apply(area)).isEqualTo(own.apply(old));
      assertThat(rest.placeOf(area)).isEqualTo(before.placeOf(old));
      Side.ALL.forEach(
          side ->
              assertThat(area.connections().on(side))
                  .isEqualTo(
                      Arrays.stream(old.connections().on(side))
                          .filter(id -> !deleted.contains(id))
                          .toArray()));
      assertThat(area.encounters().size())
          .isEqualTo(
              old.encounters().stream()
                  .filter(e -> !deleted.contains(e.from()) && !deleted.contains(e.to()))
                  .count());
    }
    assertThat(rest.tail()).isEqualTo(before.tail());
  }

  private static SourceFile restored(
      SourceFile after,
      SourceFile before,
      Set<Integer> chosen,
      BiConsumer<AreaDraft, Area> restore) {
    return after.with(
        file ->
            file.changeAreas(
                area -> {
                  if (chosen.contains(area.id)) {
                    restore.accept(area, Samples.area(before, area.id));
                  }
                }));
  }

  @Test
  void aChainOfHeirsSeesWhatItSaw() {
    SourceFile file = Samples.row(Game.GMOD.layout(), 5);
    file = Samples.change(file, 1, area -> area.visibility = Samples.sight(0, 4, 2, 5, 2));
    file = Samples.change(file, 2, area -> area.visibility = Samples.sight(1, 5, 0));
    file = Samples.change(file, 3, area -> area.visibility = Samples.sight(2));
    Map<Integer, List<Integer>> sights =
        Samples.sights(
            edited(
                file,
                Selection.everything().ids(List.of("1")),
                Edit.none().delete(),
                Options.defaults()));
    assertThat(sights).containsEntry(2, List.of(4)).containsEntry(3, List.of());
  }

  @Test
  void disconnectAndConnectUndoEachOther() {
    SourceFile row = Samples.row(Game.TF2);
    SourceFile cut = edited(row, Options.defaults().with("disconnect", "3,2"));
    assertThat(Samples.codes(cut)).containsExactly("island");
    assertThat(Samples.codes(edited(cut, Options.defaults().with("connect-one-way", "2,3"))))
        .containsExactly("trap");
    assertThat(edited(cut, Options.defaults().with("connect", "2,3")).toBytes())
        .isEqualTo(row.toBytes());
    assertThat(edited(row, Options.defaults().with("connect", "2, 3")).toBytes())
        .isEqualTo(row.toBytes());
  }

  @Test
  void disconnectTakesTheEncountersAndApproachesAlong() {
    SourceFile file =
        Samples.change(
            Samples.row(Game.CSGO),
            2,
            area -> area.encounters = List.of(new Encounter(1, 3, 3, 1, new int[0], new int[0])));
    file =
        Samples.change(
            file,
            4,
            area ->
                area.approaches =
                    List.of(new Approach(2, 1, 1, 3, 1), new Approach(3, 2, 1, 4, 1)));
    SourceFile cut = edited(file, Options.defaults().with("disconnect", "1,2"));
    assertThat(Samples.area(cut, 2).encounters()).isEmpty();
    assertThat(Samples.area(cut, 4).approaches()).containsExactly(new Approach(3, 2, 1, 4, 1));
  }

  @Test
  void placesAreSetRenamedAndMerged() {
    SourceFile file =
        Samples.row(Game.CSGO).with(draft -> draft.setPlaces(List.of("A", "B", "C", ""), Set.of()));
    SourceFile set =
        edited(
            file,
            Selection.everything().ids(List.of("1", "4")),
            Edit.none().set("place", "c"),
            Options.defaults());
    assertThat(set.places()).containsExactly("B", "C");
    assertThat(set.areas()).extracting(set::placeOf).containsExactly("C", "B", "C", "C");
    assertThat(set.hasUnplacedAreas()).isZero();
    assertThat(edited(file, Options.defaults().with("rename-place", "b=Mid")).places())
        .containsExactly("A", "Mid", "C");
    SourceFile merged = edited(file, Options.defaults().with("rename-place", "A=C"));
    assertThat(merged.areas()).extracting(merged::placeOf).containsExactly("C", "B", "C", "");
    assertThat(Samples.codes(merged)).isEmpty();
    assertThat(
            edited(
                    file,
                    Selection.everything(),
                    Edit.none().removeTag("place:B"),
                    Options.defaults())
                .places())
        .containsExactly("A", "C");
  }

  @Test
  void aLadderMovesWithBothItsEndsOnly() {
    SourceFile file =
        Samples.row(Game.TF2)
            .with(
                draft -> draft.ladders = List.of(Samples.ladder(1, 1, 2), Samples.ladder(2, 2, 3)));
    SourceFile moved =
        edited(
            file,
            Selection.everything().ids(List.of("1-2")),
            Edit.none().move(new Vec3(0, 7, 0)),
            Options.defaults());
    assertThat(moved.ladders()).extracting(ladder -> ladder.top().y()).containsExactly(57f, 50f);
  }

  @Test
  void anEditThatChangesNothingLeavesTheFile() {
    Path path = Scaffold.write(folder.resolve("map.nav"), Samples.row(Game.TF2).toBytes());
    assertThat(
            Navsmith.open(path)
                .edit(Selection.everything(), Edit.none().removeTag("crouch").set("place", ""))
                .saveInPlace())
        .isEmpty();
  }

  @Test
  void refusalsSayWhatIsPossible() {
    SourceFile goldSrc = Samples.row(new Layout(4, 0), 2);
    assertThatThrownBy(
            () ->
                edited(
                    goldSrc,
                    Selection.everything(),
                    Edit.none().addTag("stairs"),
                    Options.defaults()))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("crouch, jump, precise, no-jump)");
    assertThatThrownBy(
            () ->
                edited(
                    goldSrc,
                    Selection.everything(),
                    Edit.none().set("place", "Mid"),
                    Options.defaults()))
        .hasMessageContaining("before version 5");
    assertThatThrownBy(
            () -> edited(goldSrc, Selection.everything(), Edit.none().delete(), Options.defaults()))
        .hasMessageContaining("no-areas");
    assertThatThrownBy(() -> edited(goldSrc, Options.defaults().with("connect", "1,9")))
        .hasMessageContaining("has no area 9");
    assertThatThrownBy(() -> edited(goldSrc, Options.defaults().with("connect", "1")))
        .hasMessageContaining("two different areas");
    assertThatThrownBy(() -> edited(goldSrc, Options.defaults().with("rename-place", "A=B")))
        .hasMessageContaining("no place \"A\"");
  }

  @Test
  void source2IsEditedAsFarAsItsGameDataAllows() {
    Selection second = Selection.everything().ids(List.of("2"));
    World plain =
        Navsmith.open(
            Scaffold.write(folder.resolve("plain.nav"), Source2Samples.of(32, 0).toBytes()));
    World rest = plain.edit(second, Edit.none().delete()).result();
    assertThat(rest.mesh().polygonCount()).isOne();
    assertThat(rest.check()).isEmpty();
    assertThat(
            plain
                .edit(Selection.everything(), Edit.none().move(new Vec3(0, 0, 6)))
                .result()
                .mesh()
                .bounds()
                .min()
                .z())
        .isEqualTo(10);
    assertThatThrownBy(() -> plain.edit(second, Edit.none().move(new Vec3(0, 0, 6))))
        .hasMessageContaining("only some areas");

    World withData =
        Navsmith.open(
            Scaffold.write(folder.resolve("data.nav"), Source2Samples.of(36, 1).toBytes()));
    assertThat(withData.edit(second, Edit.none().addTag("avoid")).result().mesh().tags(1))
        .containsExactly("avoid");
    assertThatThrownBy(() -> withData.edit(second, Edit.none().delete()))
        .hasMessageContaining("game data");
  }

  private SourceFile edited(SourceFile file, Options options) {
    return edited(file, Selection.everything(), Edit.none(), options);
  }

  private SourceFile edited(SourceFile file, Selection selection, Edit edit, Options options) {
    return edited(
        Scaffold.write(folder.resolve("in.nav"), file.toBytes()), selection, edit, options);
  }

  private SourceFile edited(Path path, Selection selection, Edit edit, Options options) {
    return Samples.read(
        Navsmith.open(List.of(path), options.withOverwrite(true))
            .edit(selection, edit)
            .saveAs(folder.resolve("out.nav"))
            .get(0));
  }
}
