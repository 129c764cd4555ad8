package dev.navsmith.valve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.navsmith.Changes;
import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.World;
import dev.navsmith.format.Finding;
import dev.navsmith.format.GameRouter;
import dev.navsmith.format.Options;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import dev.navsmith.mesh.Spot;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import dev.navsmith.util.Graph;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@NeedsCorpus
class ValveCorpusTest {
  /** Our name for each count in expected.jsonl that {@code info} also gives. */
  private static final Map<String, String> FACTS =
      Map.ofEntries(
          Map.entry("version", "version"),
          Map.entry("subversion", "subversion"),
          Map.entry("bsp_size", "map_size"),
          Map.entry("stored_subversion", "overwritten_subversion"),
          Map.entry("connections", "connections"),
          Map.entry("hiding_spots", "hiding_spots"),
          Map.entry("approach_records", "approach_records"),
          Map.entry("encounter_paths", "encounter_paths"),
          Map.entry("ladders", "ladders"),
          Map.entry("visibility_binds", "visibility_entries"),
          Map.entry("trailing_bytes", "trailing_bytes"),
          Map.entry("population", "population"),
          Map.entry("view_distance", "view_distance"),
          Map.entry("generator_version", "generator_version"));

  @Test
  void everyFileMatchesTheIndependentReaderAndHasNoError() {
    List<JsonNode> lines = Corpus.expected("valve");
    assertThat(lines).hasSize(78);
    for (JsonNode expected : lines) {
      Path path = Corpus.path("valve/" + expected.get("file").asText());
      byte[] packed = Scaffold.bytes(path);
      byte[] bytes =
          Samples.FORMAT.containers().stream()
              .filter(container -> container.recognises(packed))
              .findFirst()
              .map(container -> container.unpack(packed, path, Job.standard()))
              .orElse(packed);
      NavFile file = NavFile.read(bytes);
      assertThat(bytes.length).as("%s", path).isEqualTo(expected.get("nav_bytes").asInt());
      assertSummary(file.view().summary(OptionalInt.empty()), expected);
      assertReach(file.view().mesh(OptionalInt.empty()), expected);
      if (file instanceof SourceFile source) {
        assertRecords(source, expected);
      }
      assertThat(Samples.check(file, Options.defaults()))
          .as("%s", path)
          .noneMatch(Finding::isError);
    }
  }

  private static void assertSummary(Summary summary, JsonNode expected) {
    String name = expected.get("file").asText();
    JsonNode facts = new ObjectMapper().valueToTree(summary.details());
    FACTS.forEach(
        (theirs, ours) -> {
          if (expected.hasNonNull(theirs)) {
            assertThat(facts.path(ours).asText("0"))
                .as("%s of %s", theirs, name)
                .isEqualTo(expected.get(theirs).asText());
          }
        });
    assertThat(facts.path("analyzed").asInt()).as(name).isEqualTo(expected.get("analyzed").asInt());
    assertThat(facts.path("places").size()).as(name).isEqualTo(expected.get("places").asInt());
    assertThat(summary.polygons()).as(name).isEqualTo(expected.get("areas").asInt());
    assertThat(summary.area())
        .as(name)
        .isCloseTo(expected.get("area_2d").asDouble(), within(0.01 + 1e-6 * summary.area()));
    Box box = summary.bounds();
    double[] bounds = {
      box.min().x(), box.min().y(), box.min().z(), box.max().x(), box.max().y(), box.max().z()
    };
    for (int i = 0; i < expected.get("bounds").size(); i++) {
      assertThat(bounds[i])
          .as(name)
          .isCloseTo(expected.get("bounds").get(i).asDouble(), within(0.001));
    }
  }

  /**
   * The mesh has a route exactly where the file has one, if the two fall into the same strongly
   * connected parts.
   */
  private static void assertReach(NavMesh mesh, JsonNode expected) {
    assertThat(Arrays.stream(Islands.graph(mesh).strongComponents()).distinct().count())
        .as("%s", expected.get("file"))
        .isEqualTo(expected.get("scc_with_ladders").asInt());
    Portals portals = mesh.portals();
    assertThat(
            IntStream.range(0, portals.count())
                .allMatch(i -> portals.ax(i) != portals.bx(i) || portals.ay(i) != portals.by(i)))
        .isTrue();
  }

  private static void assertRecords(SourceFile file, JsonNode expected) {
    AreaGraph graph = new AreaGraph(file);
    Graph.Builder floor = new Graph.Builder(file.areas().size());
    int oneWay = 0;
    for (Area area : file.areas()) {
      for (int id :
          Side.ALL.stream()
              .flatMapToInt(side -> Arrays.stream(area.connections().on(side)))
              .toArray()) {
        floor.edge(graph.find(area.id()), graph.find(id), 1);
        oneWay += graph.area(graph.find(id)).connections().has(area.id()) ? 0 : 1;
      }
    }
    Collection<Long> sizes =
        Arrays.stream(floor.build().strongComponents())
            .boxed()
            .collect(Collectors.groupingBy(part -> part, Collectors.counting()))
            .values();
    int spots =
        file.areas().stream()
            .flatMap(area -> area.encounters().stream())
            .mapToInt(encounter -> encounter.spots().length)
            .sum();
    assertThat(List.of(oneWay, sizes.size(), Collections.max(sizes).intValue(), spots))
        .as("%s", expected.get("file"))
        .isEqualTo(
            Stream.of("one_way", "scc", "largest_scc", "encounter_spots")
                .map(key -> expected.get(key).asInt())
                .toList());
  }

  @Test
  void everyLooseFileComesBackThroughJson() {
    for (Path path : Corpus.files("valve", ".nav")) {
      byte[] bytes = Scaffold.bytes(path);
      assertThat(Arrays.mismatch(Samples.throughJson(NavFile.read(bytes)).toBytes(), bytes))
          .as("%s", path)
          .isEqualTo(-1);
    }
  }

  @Test
  void everyFileConvertsToEveryGame() {
    List<Game> games = Arrays.stream(Game.values()).filter(game -> game != Game.CSS).toList();
    assertThat(Game.CSS.layout()).isEqualTo(Game.CSGO.layout());
    for (Path path : Samples.sourceCorpus()) {
      SourceFile file = Samples.read(path);
      for (Game game : games) {
        SourceFile result = Samples.convert(file, game, Options.defaults());
        assertThat(Samples.check(result, Options.defaults()))
            .as("%s to %s", path, game)
            .noneMatch(Finding::isError);
        assertThat(skeleton(result).equals(skeleton(file))).as("%s to %s", path, game).isTrue();
      }
    }
  }

  private static List<Object> skeleton(SourceFile file) {
    return file.areas().stream()
        .<Object>map(
            area ->
                List.of(
                    area.id(),
                    area.shape(),
                    Side.ALL.stream()
                        .map(side -> IntBuffer.wrap(area.connections().on(side)))
                        .toList()))
        .toList();
  }

  @Test
  void left4Dead2KeepsWhoSeesWhomThroughGarrysMod() {
    for (Path path : Corpus.files("valve/l4d2", ".nav")) {
      SourceFile file = Samples.read(path);
      SourceFile portable = Samples.convert(file, Game.GMOD, Options.defaults());
      SourceFile back = Samples.convert(portable, Game.L4D2, Options.defaults());
      for (int i = 0; i < file.areas().size(); i++) {
        Visibility own = file.areas().get(i).sight();
        Visibility again = back.areas().get(i).sight();
        assertThat(
                Arrays.equals(again.targets(), own.targets())
                    && Arrays.equals(again.kinds(), own.kinds())
                    && again.inherits() == own.inherits())
            .as("%s", path)
            .isTrue();
        assertThat(portable.areas().get(i).sight().targets())
            .isEqualTo(Arrays.stream(own.targets()).map(at -> file.areas().get(at).id()).toArray());
      }
    }
  }

  @Test
  void theHidingRuleGivesTheSpotsThatTheGamesStored() {
    // In the other folders, some files have a few areas whose spots are not by the rule.
    List<Path> files =
        Stream.of("css", "l4d", "l4d2", "neotokyo")
            .flatMap(game -> Corpus.files("valve/" + game, ".nav").stream())
            .toList();
    for (Path path : files) {
      SourceFile file = Samples.read(path);
      AreaGraph graph = new AreaGraph(file);
      assertThat(file.areas())
          .as("%s", path)
          .allMatch(
              area ->
                  HidingRule.positions(area, graph)
                      .equals(area.hidingSpots().stream().map(HidingSpot::position).toList()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csgo/de_nuke.nav", "goldsrc/de_train.v5.nav", "l4d2/c11m2_offices.nav"})
  void theGameFindsARouteExactlyWhereTheMeshHasOne(String name) {
    World world = Navsmith.open(Corpus.path("valve/" + name));
    NavMesh mesh = world.mesh();
    GameRouter router = world.gameRouter().orElseThrow();
    Graph graph = Islands.graph(mesh);
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      int from = random.nextInt(mesh.polygonCount());
      int to = random.nextInt(mesh.polygonCount());
      Optional<List<Vec3>> route =
          router.route(new Spot(from, mesh.centre(from)), new Spot(to, mesh.centre(to)));
      assertThat(route.isPresent())
          .isEqualTo(graph.search(new int[] {from}, polygon -> polygon == to).goal() >= 0);
      route.ifPresent(
          points -> assertThat(points).startsWith(mesh.centre(from)).endsWith(mesh.centre(to)));
    }
  }

  @Test
  void repairLeavesNothingToMendAndKeepsTheGeometry() {
    for (Path path : Corpus.files("valve/goldsrc", ".nav")) {
      World world = Navsmith.open(path);
      Changes changes = world.repair();
      assertThat(changes.changedFiles().isEmpty())
          .isEqualTo(world.check().stream().noneMatch(Finding::repairable));
      assertThat(changes.result().check()).noneMatch(Finding::repairable);
      assertThat(changes.result().repair().changedFiles()).isEmpty();
      assertThat(changes.result().mesh().area()).isEqualTo(world.mesh().area());
    }
  }
}
