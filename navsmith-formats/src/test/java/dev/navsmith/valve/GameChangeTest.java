package dev.navsmith.valve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.format.Options;
import dev.navsmith.io.Vec3f;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GameChangeTest {
  private final List<String> notes = new ArrayList<>();

  @Test
  void everyLayoutBecomesEveryGameWithNoFlaw() {
    for (Layout layout : Samples.layouts()) {
      SourceFile file = Samples.random(layout, new Random(layout.version()));
      for (Game game : Game.values()) {
        SourceFile result = convert(file, game);
        assertThat(result.layout()).isEqualTo(game.layout());
        assertThat(Samples.codes(result)).as("%s to %s", layout, game).isSubsetOf("not-analyzed");
        assertThat(result.areas())
            .extracting(Area::shape)
            .isEqualTo(file.areas().stream().map(Area::shape).toList());
        if (layout.hasVisibility() && game.layout().hasVisibility()) {
          assertThat(Samples.sights(result)).isEqualTo(Samples.sights(file));
        }
      }
    }
  }

  @Test
  void flagsAreMappedByMeaningAndTheRestIsNamed() {
    List<String> flags = List.of("crouch", "tank-only", "bit-25", "mostly-flat", "rescue-closet");
    SourceFile l4d2 =
        Samples.change(Samples.row(Game.L4D2), 1, area -> area.setFlags(flags, Game.L4D2.layout()));
    SourceFile tf2 = convert(l4d2, Game.TF2);
    assertThat(tf2.areas().get(0).allFlags()).containsExactly("crouch", "rescue-closet");
    assertThat(notes.get(0))
        .contains("Team Fortress 2", "tank-only on 1 area", "bit-25", "population");
    assertThat(convert(tf2, Game.L4D2).areas().get(0).allFlags())
        .containsExactly("crouch", "mostly-flat", "rescue-closet");
  }

  @Test
  void goldSrcHasItsOwnSpotFlagsAndMoves() {
    SourceFile source =
        Samples.change(
            Samples.random(Game.CSGO.layout(), new Random(1)),
            1,
            area -> {
              area.hidingSpots =
                  List.of(
                      new HidingSpot(0, new Vec3f(1, 1, 0), List.of("good-sniping", "exposed")));
              area.approaches = List.of(new Approach(2, 0, 9, 1, 3));
            });
    SourceFile goldSrc = convert(source, Game.CS16);
    assertThat(goldSrc.areas().get(0).hidingSpots().get(0).flags()).containsExactly("good-sniping");
    assertThat(goldSrc.areas().get(0).approaches()).containsExactly(new Approach(2, 0, 7, 1, 3));
    assertThat(notes.get(0))
        .contains("1 ladder", "visibility record", "occupy times", "light levels");
    Area back = convert(goldSrc, Game.CSGO).areas().get(0);
    assertThat(back.hidingSpots()).isEqualTo(source.areas().get(0).hidingSpots());
    assertThat(back.approaches()).isEqualTo(source.areas().get(0).approaches());
  }

  @Test
  void laddersOfVersion6GetIntoTheAreasLists() {
    SourceFile result = convert(Samples.random(new Layout(6, 0), new Random(1)), Game.CSS);
    assertThat(result.areas().get(0).laddersUp()).containsExactly(7);
    assertThat(result.areas().get(1).laddersDown()).containsExactly(7);
  }

  @Test
  void bspSetsTheMapSize(@TempDir Path folder) {
    Path input = Scaffold.write(folder.resolve("in.nav"), Samples.row(Game.TF2).toBytes());
    Path map = Scaffold.write(folder.resolve("map.bsp"), new byte[1234]);
    Navsmith.convert(
        input, folder.resolve("out.nav"), Options.defaults().with("bsp", map.toString()));
    assertThat(Samples.read(folder.resolve("out.nav")).mapSize()).isEqualTo(1234);
  }

  @Test
  void source2IsCoveredAnew() {
    SourceFile result = convert(Source2Samples.of(36, 1), Game.TF2);
    assertThat(Samples.mesh(result).planArea()).isEqualTo(20_000);
    assertThat(result.ladders()).hasSize(1);
    assertThat(result.areas())
        .extracting(Area::flags)
        .containsExactly(List.of("crouch"), List.of());
  }

  private SourceFile convert(NavFile file, Game game) {
    return Samples.convert(file, game, Scaffold.hearing(notes));
  }
}
