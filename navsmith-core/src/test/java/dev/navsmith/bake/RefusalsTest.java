package dev.navsmith.bake;

import static dev.navsmith.bake.Scene.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.Soup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RefusalsTest {
  private static void assertRefused(Scene scene, BakeSettings.Builder settings, String... words) {
    assertThatThrownBy(() -> scene.bake(settings))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void anEmptyResultNamesItsLikelyCause() {
    assertRefused(
        new Scene().floor(0, 0, 0.4, 0.4, 0),
        person(),
        "Nothing is walkable",
        "0.4 by 0.4",
        "--scale");
    assertRefused(new Scene().face(0, 0, 0, 0, 0, 20, 20, 0, 20, 20, 0, 0), person(), "--up y");
    assertRefused(new Scene().slope(0, 0, 10, 10, 0, 17.32), person(), "60 degrees", "--max-slope");
    assertRefused(new Scene().floor(20, 0, 0, 20, 0), person(), "face down");
    assertRefused(new Scene().floor(0, 0, 20, 0.8, 0), person(), "0.4 in radius");
    assertRefused(new Scene().floor(0, 0, 20, 20, 0), person().minRegion(500), "--min-region");
    assertRefused(new Scene().named("nowalk", "").floor(0, 0, 20, 20, 0), person(), "nowalk");
    assertRefused(new Scene(), person(), "no faces");
  }

  @Test
  void aDoubtfulResultGetsANote() {
    List<String> notes = new ArrayList<>();
    Soup onItsSide = new Scene().box(0, 0, 40, 3, 0, 40).soup();
    Baker.bake(onItsSide, person().build(), Job.standard().withListener(notes::add));
    assertThat(notes).singleElement().asString().contains("--up y");
  }

  @Test
  void aSeedMustBeNearTheGround() {
    assertRefused(
        new Scene().floor(0, 0, 20, 20, 0),
        person().seed(new Vec3(5, 5, 9)),
        "The seed 5,5,9",
        "at 5,5,0");
  }

  @Test
  void hugeLevelsAreRefusedAtOnce() {
    assertRefused(new Scene().floor(0, 0, 1e5, 1e5, 0), person(), "--limit bake-grid");
    assertRefused(new Scene().floor(0, 0, 1e8, 1, 0), person(), "--limit bake-grid");
    assertRefused(new Scene().floor(-1e300, 0, 1e300, 1, 0), person(), "--limit bake-grid");
    assertRefused(
        new Scene().floor(0, 0, 9, 9, 0).floor(0, 0, 9, 9, 1e30), person(), "stray vertex");
    Soup box = new Scene().box(0, 0, 9, 9, 0, 1).soup();
    assertThatThrownBy(
            () -> Baker.bake(box, person().build(), Job.standard().withLimit(Limit.TRIANGLES, 11)))
        .hasMessageContaining("--limit triangles");
  }

  @Test
  void senselessSettingsAreRefused() {
    List<Consumer<BakeSettings.Builder>> changes =
        List.of(
            settings -> settings.cellSize(0),
            settings -> settings.agentHeight(Double.NaN),
            settings -> settings.agentRadius(-1),
            settings -> settings.maxDrop(Double.POSITIVE_INFINITY),
            settings -> settings.maxSlope(90),
            settings -> settings.seed(new Vec3(0, Double.NaN, 0)),
            settings -> settings.maxClimb(1.8).build(),
            settings -> settings.agentRadius(21).build(),
            settings -> settings.maxJumpAcross(101).build());
    changes.forEach(
        change ->
            assertThatThrownBy(() -> change.accept(person())).isInstanceOf(UsageException.class));
  }
}
