package dev.navsmith.valve;

import static dev.navsmith.valve.Samples.change;
import static dev.navsmith.valve.Samples.connect;
import static dev.navsmith.valve.Samples.flat;
import static dev.navsmith.valve.Samples.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.Changes;
import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.World;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Mend;
import dev.navsmith.format.Options;
import dev.navsmith.io.Vec3f;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CheckTest {
  private static final SourceFile SOUND = row(Game.CSGO);

  @TempDir Path folder;

  @Test
  void soundFilesHaveNoFindings() {
    Samples.layouts()
        .forEach(
            layout ->
                assertThat(Samples.codes(Samples.random(layout, new Random(3))))
                    .as("%s", layout)
                    .isEmpty());
  }

  @ParameterizedTest
  @EnumSource(Flaw.class)
  void eachFlawIsFoundAndRepairMendsWhatCheckPromises(Flaw flaw) {
    Path path = Scaffold.write(folder.resolve("map.nav"), broken(flaw).toBytes());
    Options options = options(flaw);
    World world = Navsmith.open(List.of(path), options);
    String code = flaw.rule().code();
    assertThat(world.check()).isNotEmpty().extracting(Finding::code).containsOnly(code);

    Changes changes = world.repair();
    if (flaw.rule().repairable()) {
      assertThat(changes.mends()).isNotEmpty().extracting(Mend::code).containsOnly(code);
      changes.saveInPlace();
      World repaired = Navsmith.open(List.of(path), options);
      assertThat(repaired.check()).isEmpty();
      assertThat(repaired.repair().changedFiles()).isEmpty();
    } else {
      assertThat(changes.changedFiles()).isEmpty();
    }
  }

  @Test
  void source2ConnectionsAreCheckedAndMended() {
    Source2File flawed =
        source2(
            new Source2Area.Connection(1, 2, 3),
            new Source2Area.Connection(1, 2, 3),
            new Source2Area.Connection(2, 1, 0),
            new Source2Area.Connection(3, 9, 0));
    assertThat(Samples.codes(flawed)).containsExactly("dangling-link", "doubled-link", "self-link");
    assertThat(flawed.repaired(Flaws.IGNORED).toBytes())
        .isEqualTo(Source2Samples.of(30, 0).toBytes());
    assertThat(Samples.codes(source2(new Source2Area.Connection(1, 2, 4))))
        .containsExactly("odd-connection");
  }

  @Test
  void aFolderOfMapsServesEachMeshByName() {
    Scaffold.write(folder.resolve("Map.BSP"), new byte[77]);
    assertThat(Samples.check(SOUND, Options.defaults().with("bsp", folder.toString())))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("has 77 bytes");
  }

  @Test
  void mergingARepeatedPlaceKeepsEachAreasName() {
    SourceFile file =
        SOUND
            .with(
                draft -> {
                  draft.places = List.of("A", "A", "B", "C");
                  draft.changeAreas(area -> area.place = area.id);
                })
            .repaired(Flaws.IGNORED);
    assertThat(file.places()).containsExactly("A", "B", "C");
    assertThat(file.areas()).extracting(file::placeOf).containsExactly("A", "A", "B", "C");
  }

  private Options options(Flaw flaw) {
    return switch (flaw) {
      case WRONG_GAME -> Options.defaults().with("game", "tf2");
      case OUT_OF_DATE ->
          Options.defaults()
              .with("bsp", Scaffold.write(folder.resolve("map.bsp"), new byte[9]).toString());
      case UNKNOWN_PLACE ->
          Options.defaults()
              .with(
                  "places",
                  Scaffold.write(
                          folder.resolve("NavPlace.db"),
                          "Mid // Attic\r\n".getBytes(StandardCharsets.UTF_8))
                      .toString());
      default -> Options.defaults();
    };
  }

  private static NavFile broken(Flaw flaw) {
    return switch (flaw) {
      case WRONG_GAME, OUT_OF_DATE -> SOUND;
      case NO_AREAS -> Samples.of(SOUND.layout());
      case NOT_FINITE -> change(SOUND, 4, area -> area.shape = flat(300, 0, Float.NaN, 100, 0));
      case LONG_NAME -> SOUND.with(file -> file.places = List.of("x".repeat(256)));
      case OVERWRITTEN_SUBVERSION -> SOUND.with(file -> file.overwrittenSubversion = 5000L);
      case DANGLING_LINK -> connect(SOUND, 1, Side.NORTH, 0);
      case TOO_MANY_APPROACHES ->
          change(
              row(Game.CS16),
              1,
              area -> area.approaches = Collections.nCopies(17, new Approach(2, 1, 1, 3, 1)));
      case STALE_TAIL -> SOUND.with(file -> file.tail = new byte[8]);
      case SELF_LINK -> connect(SOUND, 1, Side.NORTH, 1);
      case DOUBLED_LINK -> connect(SOUND, 1, Side.EAST, 2);
      case MISSING_LADDER -> change(SOUND, 1, area -> area.laddersDown = new int[] {3});
      case DANGLING_LADDER ->
          SOUND.with(
              file ->
                  file.ladders =
                      List.of(
                          new Ladder(
                              1,
                              20,
                              new Vec3f(0, 0, 9),
                              new Vec3f(0, 0, 0),
                              9,
                              0,
                              null,
                              2,
                              9,
                              0,
                              0,
                              1,
                              null,
                              null)));
      case DANGLING_ENCOUNTER ->
          change(
              SOUND,
              2,
              area ->
                  area.encounters =
                      List.of(
                          new Encounter(1, 3, 3, 1, new int[] {0}, new int[] {0}),
                          new Encounter(9, 3, 3, 1, new int[0], new int[0])));
      case DANGLING_APPROACH ->
          change(SOUND, 1, area -> area.approaches = List.of(new Approach(2, 9, 1, 0, 9)));
      case DANGLING_VISIBILITY ->
          change(row(Game.L4D2), 1, area -> area.visibility = Samples.sight(0, 0, 1, 4, 1));
      case DANGLING_INHERIT -> change(SOUND, 1, area -> area.visibility = Samples.sight(9));
      case MISSING_PLACE -> change(SOUND, 1, area -> area.place = 1);
      case REPEATED_PLACE -> SOUND.with(file -> file.places = List.of("Mid", "Mid"));
      case UNPLACED_MARK -> SOUND.with(file -> file.hasUnplacedAreas = 0);
      case EMPTY -> Source2Samples.of(30, 0).with(null, List.of(), List.of(), new byte[0]);
      case NOT_ANALYZED -> SOUND.with(file -> file.analyzed = 0);
      case UNKNOWN_PLACE -> SOUND.with(file -> file.places = List.of("mid", "Attic"));
      case BAD_ID ->
          SOUND.with(
              file ->
                  file.changeAreas(
                      area ->
                          area.hidingSpots =
                              List.of(new HidingSpot(0, new Vec3f(0, 0, 0), List.of()))));
      case NO_WIDTH -> change(SOUND, 4, area -> area.shape = flat(300, 0, 300, 100, 0));
      case NOT_CONVEX ->
          Source2Samples.of(30, 0)
              .with(
                  null,
                  List.of(
                      new Source2Area(
                          1,
                          List.of(),
                          0,
                          null,
                          List.of(new Vec3f(0, 0, 0), new Vec3f(0, 9, 0), new Vec3f(9, 0, 0)),
                          0,
                          List.of(),
                          new int[0],
                          new int[0])),
                  List.of(),
                  new byte[0]);
      case ODD_CONNECTION ->
          source2(new Source2Area.Connection(1, 2, 3), new Source2Area.Connection(2, 3, 0));
      case LOOSE_LADDER -> SOUND.with(file -> file.ladders = List.of(Samples.ladder(1, 1, 0)));
      case INHERIT_CHAIN ->
          change(
              change(SOUND, 1, area -> area.visibility = Samples.sight(2)),
              2,
              area -> area.visibility = Samples.sight(3));
      case STALE_ENCOUNTER ->
          change(
              SOUND,
              2,
              area -> area.encounters = List.of(new Encounter(1, 0, 3, 1, new int[0], new int[0])));
      case ISLAND ->
          SOUND.with(
              file -> file.changeAreas(area -> area.disconnect(id -> id == 4 || area.id == 4)));
      case TRAP -> change(SOUND, 4, area -> area.disconnect(id -> true));
      case HIGH_CLIMB -> change(SOUND, 4, area -> area.shape = flat(300, 0, 400, 100, 59));
    };
  }

  /** Returns the Source 2 sample with other connections out of its first area. */
  private static Source2File source2(Source2Area.Connection... connections) {
    Source2File file = Source2Samples.of(30, 0);
    List<Source2Area> areas = new ArrayList<>(file.areas());
    Source2Area first = areas.get(0);
    areas.set(
        0,
        new Source2Area(
            1,
            first.flags(),
            0,
            null,
            first.corners(),
            0,
            List.of(connections),
            first.laddersUp(),
            first.laddersDown()));
    return file.with(null, areas, file.ladders(), file.tail());
  }
}
