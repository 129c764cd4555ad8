package dev.navsmith.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.mesh.Tags;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties of routes on random meshes. -Dmeshes=N runs them on more. */
class RandomRouteTest {
  private static final int SPOTS = 6;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("meshes", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRouteCanBeFollowedAndNoneIsShorter(int seed) {
    RandomMesh random = new RandomMesh(seed);
    List<Spot> spots = Stream.generate(random::spot).limit(SPOTS).toList();
    BruteForce brute = new BruteForce(random.mesh, spots);
    Navigator plain = Navigator.on(random.mesh);
    Navigator prepared = plain.prepared();
    for (Spot from : spots) {
      ToDoubleFunction<Spot> lengths = brute.from(from);
      for (Spot to : spots) {
        double shortest = lengths.applyAsDouble(to);
        for (Route route : List.of(plain.route(from, to), prepared.route(from, to))) {
          String what = "seed " + seed + ", " + from + " to " + to + ": " + route;
          assertThat(route.found()).as(what).isEqualTo(Double.isFinite(shortest));
          assertThat(route.planLength()).as(what).isLessThanOrEqualTo(shortest + 1e-7);
          if (route.found()) {
            assertThat(route.planLength())
                .as(what)
                .isCloseTo(plain.route(from, to).planLength(), within(1e-7));
            assertThat(brute.canFollow(route, from, to)).as(what).isTrue();
            assertIsChain(random.mesh, route, from, to);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRouteWithCostsCanBeFollowedAndCostsNoMoreThanTheShortest(int seed) {
    RandomMesh random = new RandomMesh(seed);
    BruteForce brute = new BruteForce(random.mesh, List.of());
    Navigator plain = Navigator.on(random.mesh);
    Navigator dry = Navigator.on(random.mesh, Agent.standard().withCost(Tags.WATER, 4));
    for (int pair = 0; pair < 20; pair++) {
      Spot from = random.spot();
      Spot to = random.spot();
      Route route = dry.route(from, to);
      double shortest = plain.route(from, to).planLength();
      assertThat(route.planLength()).isBetween(shortest - 1e-7, 4 * shortest + 1e-7);
      if (route.found()) {
        assertThat(brute.canFollow(route, from, to)).as("%s", route).isTrue();
        assertIsChain(random.mesh, route, from, to);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRayEndsWhereTheStraightWalkDoes(int seed) {
    RandomMesh random = new RandomMesh(seed);
    BruteForce brute = new BruteForce(random.mesh, List.of());
    Navigator navigator = Navigator.on(random.mesh);
    for (int pair = 0; pair < 40; pair++) {
      Spot from = random.spot();
      Vec3 to = random.spot().point();
      Hit hit = navigator.raycast(from, to);
      String what = "seed " + seed + ", " + from + " to " + to + ": " + hit;
      assertThat(hit.blocked())
          .as(what)
          .isEqualTo(brute.walk(from.polygon(), from.point(), to).isEmpty());
      assertThat(brute.walk(from.polygon(), from.point(), hit.spot().point()))
          .as(what)
          .contains(hit.spot().polygon());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRoundAgentKeepsClearOfWallsAndLosesNoWay(int seed) {
    RandomMesh random = new RandomMesh(3 * seed);
    Navigator thin = Navigator.on(random.mesh);
    Navigator round = Navigator.on(random.mesh, Agent.standard().withRadius(0.3));
    Navigator almostThin = Navigator.on(random.mesh, Agent.standard().withRadius(1e-3));
    Random draws = new Random(seed);
    for (int pair = 0; pair < 10; pair++) {
      Spot from = round.randomSpot(draws).orElseThrow();
      Spot to = round.randomSpot(draws).orElseThrow();
      double shortest = thin.route(from, to).planLength();
      assertThat(almostThin.route(from, to).planLength())
          .isBetween(shortest - 1e-7, shortest + 0.05);
      List<Vec3> points = round.route(from, to).points();
      for (int i = 0; i < 8 * (points.size() - 1); i++) {
        Spot spot =
            thin.locate(points.get(i / 8).towards(points.get(i / 8 + 1), i % 8 / 8.0))
                .orElseThrow();
        assertThat(thin.nearestWall(spot, 0.2999)).isEmpty();
      }
    }
  }

  @Test
  void landmarksGiveTheLengthsOfTheSearch() {
    Random random = new Random(1);
    String[] rows =
        Stream.generate(
                () ->
                    random
                        .ints(30, 0, 6)
                        .mapToObj(i -> i == 0 ? "#" : ".")
                        .collect(Collectors.joining()))
            .limit(30)
            .toArray(String[]::new);
    Terrain terrain = Terrain.of(Tiles.mesh(rows), Agent.standard(), Job.standard());
    Sightlines graph = Sightlines.of(terrain, Long.MAX_VALUE - 1, Job.standard()).orElseThrow();
    Preparation landmarks = new Preparation(terrain, new Landmarks(graph, terrain.corners()));
    Sampler sampler =
        new Sampler(
            terrain.mesh(),
            IntStream.range(0, terrain.mesh().polygonCount()).filter(terrain.reach().from(400)));
    Search search = new Search(terrain);
    for (int pair = 0; pair < 100; pair++) {
      Place from = Place.of(terrain.mesh(), sampler.draw(random).orElseThrow());
      Place to = Place.of(terrain.mesh(), sampler.draw(random).orElseThrow());
      assertThat(landmarks.route(from, to).planLength(Frame.Z_UP))
          .isCloseTo(search.route(from, to).planLength(Frame.Z_UP), within(1e-9));
    }
    assertThat(graph.nodeCount()).isGreaterThan(200);
    assertThat(Sightlines.of(terrain, graph.lineCount() - 1, Job.standard())).isEmpty();
  }

  private static void assertIsChain(NavMesh mesh, Route route, Spot from, Spot to) {
    List<Integer> polygons = route.polygons();
    assertThat(polygons).startsWith(from.polygon()).endsWith(to.polygon());
    for (int i = 1; i < polygons.size(); i++) {
      int a = polygons.get(i - 1);
      int b = polygons.get(i);
      boolean linked = route.links().stream().anyMatch(link -> link.from() == a && link.to() == b);
      assertThat(linked || mesh.portals().between(a, b) >= 0).as("%d to %d", a, b).isTrue();
    }
  }
}
