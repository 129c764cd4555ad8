package dev.navsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.bake.BakeSettings;
import dev.navsmith.bake.Baker;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.mesh.Spot;
import dev.navsmith.mesh.Tags;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BakingTest {
  private static final Path COURTYARD = Path.of("..", "examples", "courtyard.obj");

  private static Soup corpusLevel(String name, double scale) {
    return Navsmith.level(Corpus.path("levels/" + name), Options.defaults().withScale(scale));
  }

  private static NavMesh bake(Soup level, BakeSettings.Builder settings) {
    return Baker.bake(level, settings.build(), Job.standard());
  }

  /** Recast's figures are those that recast_bake.cpp in navsmith-bench prints. */
  @NeedsCorpus
  @ParameterizedTest
  @CsvSource({
    "dungeon.obj, 1, 118, 1585",
    "nav_test.obj, 1, 153, 3997",
    "undulating.obj, 1, 216, 8796",
    "dive-level.glb, 1, 102, 3698",
    "bridge.obj, 1, 4, 108.2",
    "bridges.glb, 4, 44, 1134",
    "convex.obj, 1, 3, 17.0",
    "house.obj, 1, 10, 239.5",
    "threepf-level.obj, 1, 6, 26.6",
    "tower-big.glb, 4, 122, 935.5"
  })
  void aLevelBakesLikeRecastAndFitsItsGeometry(
      String name, double scale, int polygons, double area) {
    Soup level = corpusLevel(name, scale);
    NavMesh mesh = bake(level, BakeSettings.builder());
    assertThat(mesh.planArea()).isBetween(0.9 * area, 1.1 * area);
    assertThat((double) mesh.polygonCount()).isLessThanOrEqualTo(1.3 * polygons);
    Survey survey = Survey.of(mesh, level, 0.3, 0.9, 1.7);
    assertThat(survey.offGround()).as("half a step").isLessThan(0.45);
    assertThat(survey.usuallyOffGround()).as("the cell height").isLessThan(0.2);
    assertThat(survey.headRoom()).isGreaterThan(2);
    assertThat(survey.wallDistance())
        .as("the radius, to a quarter of a cell")
        .isGreaterThan(0.6 - 0.075);
  }

  @NeedsCorpus
  @ParameterizedTest
  @ValueSource(strings = {"threepf-level.nav.obj", "dive-navmesh.glb"})
  void aFinishedMeshBakesAsALevel(String name) {
    Soup level = corpusLevel(name, 1);
    assertThat(Survey.of(bake(level, BakeSettings.builder()), level, 0.3, 0.9, 1.7).offGround())
        .isLessThan(0.45);
  }

  @Test
  void theCourtyardFitsItsGeometry() {
    Soup level = Navsmith.level(COURTYARD, Options.defaults());
    NavMesh mesh =
        bake(
            level,
            BakeSettings.builder()
                .agentHeight(1.8)
                .crouchHeight(1.4)
                .agentRadius(0.4)
                .maxClimb(0.4)
                .cellSize(0.1)
                .cellHeight(0.04)
                .minRegion(4));
    assertThat(Islands.of(mesh).count()).isOne();
    for (double t = 0.05; t < 1; t += 0.05) {
      assertGround(mesh, new Vec3(10 + 8 * t, 2 - 2 * t, 37.4), 0.04, "stone");
      assertGround(
          mesh, new Vec3(21 + 12 * t, 1.6 * (1 - Math.pow(2 * t - 1, 2)), 20), 0.06, "wood");
    }
    for (int step = 0; step < 16; step++) {
      assertGround(mesh, new Vec3(14.5, 3.2 - 0.2 * step, 4.425 + 0.45 * step), 0.04, Tags.STAIRS);
    }
    assertGround(mesh, new Vec3(27, -1.2, 20), 0.04, Tags.WATER);
    assertGround(mesh, new Vec3(35, 0, 10), 0.04, Tags.CROUCH);
    Survey survey = Survey.of(mesh, level, 0.1, 0.4, 1.2);
    assertThat(survey.offGround()).isLessThan(0.2);
    assertThat(survey.headRoom()).isGreaterThan(1.4);
    assertThat(survey.wallDistance()).isGreaterThan(0.4 - 0.025);
  }

  private static void assertGround(NavMesh mesh, Vec3 point, double tolerance, String tag) {
    Spot spot = mesh.index().nearest(point).orElseThrow();
    assertThat(spot.point().distanceTo(point)).as("at %s", point).isLessThanOrEqualTo(tolerance);
    assertThat(mesh.tags(spot.polygon())).as("at %s", point).contains(tag);
  }
}
