package dev.navsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.format.Finding;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.query.Navigator;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import dev.navsmith.util.Graph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes a small mesh of each format to each other one. */
@NeedsCorpus
class ConversionMatrixTest {
  /**
   * A mesh to convert.
   *
   * @param open whether it is open terrain, with no storeys and no passage narrower than a grid
   */
  private record Source(String format, String file, boolean open) {}

  /** A target, and how much of the area of open terrain it may gain or lose. */
  private record Goal(String format, String output, double areaError) {}

  private static final List<Source> SOURCES =
      List.of(
          new Source("nav2", "fox/survive-boss/ssav_139_130_nav_boss.nav2", true),
          new Source("nav", "valve/csgo/aim_shotgun3.nav", true),
          new Source("nav", "valve/goldsrc/de_dust2.v5.nav", false),
          new Source("hknm2", "havok/game/0-0.switch.shknm2", true),
          new Source("hknm2", "havok/game/Dungeon119.wiiu.shknm2", false),
          new Source("nvm", "silkroad/synthetic/hotan-heights/nv_5c86.nvm", true),
          new Source("obj", "fox/obj2nav2/holes.obj", true),
          new Source("gltf", "levels/dive-navmesh.glb", false));

  private static final List<Goal> GOALS =
      List.of(
          new Goal("nav2", "out.nav2", 0.01),
          new Goal("nav", "out.nav", 0.1),
          new Goal("hknm2", "out.hknm2", 0.01),
          new Goal("nvm", "regions", 0.1),
          new Goal("obj", "out.obj", 0.001),
          new Goal("gltf", "out.glb", 0.001));

  private static final int SAMPLES = 200;

  @TempDir Path folder;
  private final List<String> notes = Collections.synchronizedList(new ArrayList<>());

  static Stream<Arguments> pairs() {
    return SOURCES.stream()
        .flatMap(
            source ->
                GOALS.stream()
                    .filter(goal -> !goal.format.equals(source.format))
                    .map(goal -> Arguments.of(source, goal)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void keepsAreaAndConnections(Source source, Goal goal) {
    Path input = Corpus.path(source.file);
    Path output = folder.resolve(goal.output);
    NavMesh original = Navsmith.open(input).mesh();
    Options options =
        Options.defaults()
            .withJob(Job.standard().withListener(notes::add))
            .withTarget(goal.format.replace("gltf", "glb"));
    Frame frame = Target.parse(options.target()).format().frame();
    double scale =
        goal.format.equals("obj") ? 1 : original.frame().metresPerUnit() / frame.metresPerUnit();
    Vec3 move = moveIntoWorld(original.transformed(frame, scale, Vec3.ZERO), goal);
    NavMesh expected = original.transformed(frame, scale, move);

    Navsmith.convert(
        input,
        output,
        (source.format.equals("obj") ? options.withScale(scale) : options).withMove(move));

    World result = Navsmith.open(folder); // Fox splits a large mesh over several files.
    assertThat(result.check()).filteredOn(Finding::isError).isEmpty();
    if (source.open || !goal.format.equals("nvm")) { // A region has one storey.
      assertThat(result.mesh().planArea() / expected.planArea())
          .as("area")
          .isCloseTo(1, within(goal.areaError));
    }
    if (!staysConnected(expected, result.mesh())) {
      assertThat(goal.format).as("Only a grid may cut a mesh apart").isIn("nav", "nvm");
      assertThat(notes).anyMatch(note -> note.contains("narrower than the grid"));
    }
    if (goal.format.equals("obj") || goal.format.equals("gltf")) {
      assertThat(
              Navsmith.open(input)
                  .compareWith(
                      Navsmith.open(
                          Navsmith.convert(input, folder.resolve("same-" + goal.output), options)
                              .get(0)))
                  .isSame())
          .isTrue();
    }
  }

  /** Valve's world lies around the origin, and Silkroad's has no negative coordinates. */
  private static Vec3 moveIntoWorld(NavMesh mesh, Goal goal) {
    return switch (goal.format) {
      case "nav" -> mesh.bounds().centre().times(-1);
      case "nvm" -> new Vec3(19300 - mesh.bounds().min().x(), 0, 19300 - mesh.bounds().min().z());
      default -> Vec3.ZERO;
    };
  }

  /** Says whether points between which one could walk both ways still have a way both ways. */
  private static boolean staysConnected(NavMesh before, NavMesh after) {
    int[] was = walkingComponents(before);
    int[] is = Islands.graph(after).strongComponents();
    Map<Integer, Integer> became = new HashMap<>();
    Navigator ground = Navigator.on(before);
    Random random = new Random(1);
    for (int i = 0; i < SAMPLES; i++) {
      int polygon = ground.randomSpot(random).orElseThrow().polygon();
      int now = is[after.index().nearest(before.centre(polygon)).orElseThrow().polygon()];
      if (became.computeIfAbsent(was[polygon], first -> now) != now) {
        return false;
      }
    }
    return true;
  }

  private static int[] walkingComponents(NavMesh mesh) {
    Graph.Builder graph = new Graph.Builder(mesh.polygonCount());
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      for (int portal = mesh.portals().first(polygon);
          portal < mesh.portals().end(polygon);
          portal++) {
        graph.edge(polygon, mesh.portals().target(portal), 1);
      }
    }
    mesh.links().stream()
        .filter(link -> link.kind() == Link.Kind.GAP)
        .forEach(link -> graph.edge(link.from(), link.to(), 1));
    return graph.build().strongComponents();
  }
}
