package dev.navsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.Navsmith;
import dev.navsmith.World;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.json.JsonLine;
import dev.navsmith.query.Navigator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathCommandTest {
  /** An L from (0, 0) by (2, 0) to (2, 2), and an island to its west. */
  private static final String MESH =
      """
      mesh 3 10 3
      0 0  2 0  1 1  0 1  2 2  1 2  -3 0  -2 0  -2 1  -3 1
      1 4 1 2 3 4  0 0 2 0
      1 4 2 5 6 3  1 0 0 0
      1 4 7 8 9 10 0 0 0 0
      """;

  @TempDir Path folder;
  private Path mesh;

  @BeforeEach
  void writeMesh() throws IOException {
    mesh = Files.writeString(folder.resolve("l.mesh"), MESH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,1", "(0, 1, 0)", "[0 1]", "setpos 0 1 0;setang 1 2 3"})
  void takesCoordinatesAsPasted(String from) {
    var route = Run.ok("path", mesh, "--from", from, "--to", "1,2", "--json").json().get(0);
    assertThat(route.get("status").asText()).isEqualTo("found");
    assertThat(route.get("plan_length").asDouble()).isEqualTo(2);
    assertThat(route.get("length").asDouble()).isEqualTo(2);
    assertThat(route.get("points")).hasToString("[[0.0,1.0,0.0],[1.0,1.0,0.0],[1.0,2.0,0.0]]");
    assertThat(route.get("links")).isEmpty();
  }

  @Test
  void saysWhyThereIsNoRoute() {
    Run unreachable = Run.of("path", mesh, "--from", "1,0.5", "--to", "-2.5,0.5");
    assertThat(unreachable.code()).isOne();
    assertThat(unreachable.out()).contains("unreachable", "0,0.5,0", "2.5 away");
    Run off = Run.of("path", mesh, "--from", "1,0.5", "--to", "0.5,1.5", "--json");
    assertThat(off.code()).isOne();
    assertThat(off.json().get(0).get("status").asText()).isEqualTo("off-mesh");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--prepare", "--no-prepare", "--threads=1"})
  void printsARowForEachQuery(String option) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("q.csv"),
            "SX;SY;GX;GY\r\n0;1;1;1,5\r\n0;0;-2;0\r\n9;9;0;0\r\n",
            StandardCharsets.UTF_16);
    assertThat(Run.ok("path", mesh, "--queries", table, option).out())
        .isEqualTo(
            "status\tplan_length\tlength\nfound\t1.5\t1.5\nunreachable\tNaN\tNaN\noff-mesh\tNaN\tNaN\n");
  }

  @Test
  void writesTheRouteAndReplacesNothingUnasked() throws IOException {
    Path obj = folder.resolve("route.obj");
    Run.ok("path", mesh, "--from", "0,1", "--to", "1,2", "-o", obj);
    assertThat(Files.readAllLines(obj)).contains("v 0 0 -1", "v 1 0 -2", "l 1 2");
    assertThat(Run.of("path", mesh, "--from", "0,1", "--to", "1,2", "-o", obj).code()).isEqualTo(3);
    Run.ok("path", mesh, "--from", "0,1", "--to", "1,2", "-o", folder.resolve("route.glb"));
  }

  @Test
  void notesATagThatNothingHas() {
    assertThat(Run.ok("path", mesh, "--from", "0,1", "--to", "1,2", "--avoid", "lava").err())
        .contains("\"lava\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nav:css", "nav2"})
  void goesByTheGamesOwnGraph(String target) {
    Path game = folder.resolve("game");
    Run.ok("convert", mesh, folder.resolve("l.obj"));
    boolean valve = target.startsWith("nav:");
    Run.ok("convert", folder.resolve("l.obj"), game, "--as", target, "--scale", valve ? 200 : 10);
    String from = valve ? "20,180,0" : "1,0,-9";
    String to = valve ? "220,380,0" : "11,0,-19";
    double ours =
        Run.ok("path", game, "--from", from, "--to", to, "--json")
            .json()
            .get(0)
            .get("plan_length")
            .asDouble();
    var theirs =
        Run.ok("path", game, "--from", from, "--to", to, "--json", "--like-game").json().get(0);
    World world = Navsmith.open(game);
    Navigator navigator = Navigator.on(world.mesh());
    List<Vec3> expected =
        world
            .gameRouter()
            .orElseThrow()
            .route(
                navigator.locate(world.position(from)).orElseThrow(),
                navigator.locate(world.position(to)).orElseThrow())
            .orElseThrow();
    assertThat("{\"points\":" + theirs.get("points") + "}")
        .isEqualTo(new JsonLine().with("points", expected).toString());
    assertThat(theirs.get("plan_length").asDouble()).isBetween(ours - 1e-9, 2 * ours);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--to=1",
        "--to=1,2 --like-game",
        "--to=1,2 --radius=-1",
        "--to=1,2 --queries=q",
        "--to=1,2 -o=r.txt"
      })
  void refusesWrongUsage(String options) {
    Stream<Object> more =
        Arrays.stream(options.split(" ", -1)).filter(word -> !word.isEmpty()).map(word -> word);
    assertThat(Run.of(Stream.concat(Stream.of("path", mesh, "--from=0,1"), more).toArray()).code())
        .isEqualTo(2);
  }
}
