package dev.navsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Navsmith;
import dev.navsmith.format.Options;
import dev.navsmith.mesh.Soup;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import dev.navsmith.util.Numbers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderCommandTest {
  private static final Path FLOOR = Path.of("..", "examples", "floor.obj");

  @TempDir Path folder;

  @Test
  void theRouteIsThatOfPath() {
    Path plan = folder.resolve("plan.svg");
    Run.ok("render", FLOOR, "-o", plan, "--from", "1,0,1", "--to", "29,2,29", "--color", "Segment");
    double length =
        Run.ok("path", FLOOR, "--json", "--from", "1,0,1", "--to", "29,2,29")
            .json()
            .get(0)
            .get("length")
            .asDouble();
    assertThat(plan)
        .content(StandardCharsets.UTF_8)
        .contains("route of " + Numbers.text(length), ">terrace<");
  }

  @Test
  void withoutARouteTheAnswerIsNo() {
    Path plan = folder.resolve("plan.png");
    assertThat(Run.of("render", FLOOR, "-o", plan, "--from", "1,0,1", "--to", "900,0,0").code())
        .isEqualTo(1);
    assertThat(Run.of("render", FLOOR, "-o", plan, "--from", "1,0,1").code()).isEqualTo(2);
    assertThat(plan).doesNotExist();
  }

  @Test
  void aLevelInMetresLiesBeneathAMeshInGameUnits() {
    Path level = folder.resolve("level.glb");
    Path mesh = folder.resolve("floor.nav");
    Run.ok("convert", FLOOR, level);
    Run.ok("convert", FLOOR, mesh, "--scale", "39.37");
    Soup beneath = Navsmith.open(mesh).level(level, Options.defaults());
    assertThat(
            IntStream.range(0, beneath.vertexCount())
                .mapToDouble(i -> beneath.position(i).x())
                .max()
                .orElseThrow())
        .isCloseTo(30 * 39.37, within(0.1));
    Run.ok(
        "render",
        mesh,
        "--level",
        level,
        "--below",
        "40",
        "--findings",
        "-o",
        folder.resolve("a.png"));
  }

  @NeedsCorpus
  @ParameterizedTest
  @CsvSource({
    "valve/csgo/de_nuke.nav, hiding spots",
    "valve/source2/point_template_test.nav, 0 polygons",
    "havok/game/Dungeon119.wiiu.shknm2, clusters",
    "silkroad/synthetic, tile borders"
  })
  void realFilesAreDrawnWithTheirLayers(String input, String text) {
    Path plan = folder.resolve("plan.svg");
    Run.ok("render", Corpus.path(input), "--layer", "all", "--findings", "-o", plan);
    assertThat(plan).content(StandardCharsets.UTF_8).contains(text).doesNotContain("NaN");
  }
}
