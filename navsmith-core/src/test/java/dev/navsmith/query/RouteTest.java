package dev.navsmith.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.mesh.Surface;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTest {
  private static final NavMesh POND = Tiles.mesh(".....", ".~~~.", ".~~~.", ".~~~.", ".....");

  private static Vec3 at(double x, double y, double z) {
    return new Vec3(x, y, z);
  }

  private static Route across(NavMesh mesh, Agent agent) {
    return Navigator.on(mesh, agent).route(at(0.5, 2.5, 0), at(4.5, 2.5, 0));
  }

  @Test
  void turnsAtCornersOnly() {
    Route route = Navigator.on(Tiles.mesh("...", "##.", "...")).route(at(0, 0, 0), at(0, 3, 0));
    assertThat(route.points()).containsExactly(at(0, 0, 0), at(2, 1, 0), at(2, 2, 0), at(0, 3, 0));
    assertThat(route.planLength()).isCloseTo(1 + 2 * Math.sqrt(5), within(1e-12));
    assertThat(route.polygons()).containsExactly(0, 1, 2, 3, 6, 5, 4);
  }

  @Test
  void doesNotSqueezeThroughAPointAndTellsHowNearItGets() {
    Route route = Navigator.on(Tiles.mesh(".#", "#.")).route(at(0.5, 0.5, 0), at(1.5, 1.5, 0));
    assertThat(route.status()).isEqualTo(Route.Status.UNREACHABLE);
    assertThat(route.nearestReachable()).contains(new Spot(0, at(1, 1, 0)));
    assertThat(route.points()).isEmpty();
    assertThat(route.length()).isInfinite();
  }

  @Test
  void snapsNearPointsOnly() {
    Navigator navigator = Navigator.on(POND);
    assertThat(navigator.route(at(-1, 1, 1), at(1, 1, 0)).points())
        .containsExactly(at(0, 1, 0), at(1, 1, 0));
    for (Vec3 far :
        List.of(
            at(-3, 1, 0),
            at(1e200, 1, 0),
            at(1, 1, 6),
            at(Double.NaN, 1, 0),
            at(1, 1, Double.POSITIVE_INFINITY))) {
      assertThat(navigator.route(far, at(1, 1, 0)).status()).isEqualTo(Route.Status.OFF_MESH);
    }
    assertThat(Navigator.on(POND, Agent.standard().withSnap(4)).locate(at(-3, 1, 0))).isPresent();
    assertThat(
            Navigator.on(NavMesh.builder(Frame.Y_UP).build())
                .prepared()
                .route(Vec3.ZERO, Vec3.ZERO)
                .found())
        .isFalse();
  }

  @Test
  void countsStepsAlongTheGroundInAnyFrame() {
    NavMesh mesh = Tiles.mesh("010").in(Frame.Y_UP);
    Route route = Navigator.on(mesh).route(at(0.5, 0, -0.5), at(2.5, 0, -0.5));
    assertThat(route.planLength()).isEqualTo(2);
    assertThat(route.length()).isCloseTo(4, within(1e-8));
    assertThat(route.points()).hasSize(2);
    assertThat(route.groundPoints()).map(Vec3::y).containsExactly(0.0, 0.0, 1.0, 1.0, 0.0, 0.0);
  }

  @Test
  void turnsBackUnderALedgeAsLightDoesInAMirror() {
    MeshBuilder out = Tiles.builder("..");
    out.portal(Tiles.square(out, 0, 0, 3), 1, 1);
    Navigator navigator = Navigator.on(out.build());
    for (Navigator each : List.of(navigator, navigator.prepared())) {
      Route down = each.route(at(0.5, 0.25, 3), at(0.5, 0.75, 0));
      assertThat(down.planLength()).isCloseTo(Math.hypot(1, 0.5), within(1e-12));
      assertThat(down.polygons()).containsExactly(2, 1, 0);
      assertThat(each.route(at(0.5, 0.75, 0), at(0.5, 0.25, 3)).found()).isFalse();
    }
  }

  @Test
  void takesALinkUnlessTheAgentCannot() {
    Link jump = new Link(0, 1, at(1, 0.5, 0), at(2, 0.5, 2), Link.Kind.JUMP, List.of("risky"));
    MeshBuilder out = Tiles.builder("0#2");
    out.link(jump);
    NavMesh mesh = out.build();
    Function<Agent, Route> up =
        agent -> Navigator.on(mesh, agent).route(at(0, 0.5, 0), at(3, 0.5, 2));
    assertThat(up.apply(Agent.standard()).links()).containsExactly(jump);
    assertThat(up.apply(Agent.standard()).length()).isCloseTo(2 + Math.sqrt(5), within(1e-12));
    assertThat(up.apply(Agent.standard().withRadius(0.25)).links())
        .map(Link::to)
        .containsExactly(1);
    assertThat(up.apply(Agent.standard().withClimb(2).withDrop(0)).found()).isTrue();
    assertThat(up.apply(Agent.standard().withClimb(1.9)).found()).isFalse();
    assertThat(up.apply(Agent.standard().avoiding("JUMP")).found()).isFalse();
    assertThat(up.apply(Agent.standard().avoiding("risky")).found()).isFalse();
  }

  @Test
  void goesRoundAStepThatIsTooHighOrTooDeep() {
    NavMesh mesh = Tiles.mesh(".....", ".111.", ".111.", ".111.", ".....");
    double round = 3 + 2 * Math.hypot(0.5, 1.5);
    assertThat(across(mesh, Agent.standard().withClimb(1).withDrop(1)).planLength()).isEqualTo(4);
    assertThat(across(mesh, Agent.standard().withClimb(0.5)).planLength())
        .isCloseTo(round, within(1e-12));
    assertThat(across(mesh, Agent.standard().withDrop(0.5)).planLength())
        .isCloseTo(round, within(1e-12));
  }

  @Test
  void weighsWaterAgainstTheWayRound() {
    double round = 3 + 2 * Math.hypot(0.5, 1.5);
    assertThat(across(POND, Agent.standard().avoiding("water")).planLength())
        .isCloseTo(round, within(1e-12));
    assertThat(across(POND, Agent.standard().withCost("water", 5)).planLength())
        .isCloseTo(round, within(1e-12));
    assertThat(across(POND, Agent.standard().withCost("water", 1.2)).planLength()).isEqualTo(4);
  }

  @Test
  void leavesAvoidedGroundButDoesNotEnterIt() {
    Navigator dry = Navigator.on(POND, Agent.standard().avoiding("water"));
    assertThat(dry.route(at(2.5, 2.5, 0), at(0.5, 2.5, 0)).planLength()).isEqualTo(2);
    assertThat(dry.route(at(0.5, 2.5, 0), at(2.5, 2.5, 0)).status())
        .isEqualTo(Route.Status.UNREACHABLE);
  }

  @Test
  void fitsThroughADoorOfItsOwnWidthAndNoNarrower() {
    NavMesh mesh = Tiles.mesh("..#..", "..#..", ".....", "..#..", "..#..");
    assertThat(across(mesh, Agent.standard().withRadius(0.5)).planLength())
        .isCloseTo(4, within(1e-5));
    assertThat(across(mesh, Agent.standard().withRadius(0.51)).status())
        .isEqualTo(Route.Status.UNREACHABLE);
    assertThat(across(mesh, Agent.standard().withRadius(0.4)).polygons())
        .containsExactly(8, 9, 10, 11, 12);
  }

  /** A square has its corners at 0 and a ridge between them, beside which runs a narrow strip. */
  @Test
  void keepsItsRadiusFromAWallOnAHill() {
    double[] ridge = {
      0, 0, 0, 10, 0, 0, 10, 5, 5, 0, 0, 0, 10, 5, 5, 0, 10, 0, 10, 5, 5, 10, 10, 0, 0, 10, 0
    };
    MeshBuilder out = NavMesh.builder(Frame.Z_UP).surface(Surface.of(ridge));
    out.polygon(
        0,
        out.planVertex(0, 0, 0),
        out.planVertex(10, 0, 0),
        out.planVertex(10, 10, 0),
        out.planVertex(0, 10, 0));
    double[] ys = {0, 4, 6, 10};
    double[] heights = {0, 4, 4, 0};
    for (int i = 1; i < ys.length; i++) {
      out.surface(Surface.FLAT)
          .polygon(
              i,
              out.planVertex(10, ys[i - 1], heights[i - 1]),
              out.planVertex(10.2, ys[i - 1], heights[i - 1]),
              out.planVertex(10.2, ys[i], heights[i]),
              out.planVertex(10, ys[i], heights[i]));
      out.portal(i, 3, 0);
      out.portal(0, 1, i, at(10, ys[i - 1], 0), at(10, ys[i], 0));
    }
    Navigator navigator = Navigator.on(out.build(), Agent.standard().withRadius(0.5));
    Spot start = navigator.locate(at(5, 5, 2.5)).orElseThrow();
    assertThat(navigator.raycast(start, at(11, 5, 5)).spot().point().x())
        .isCloseTo(9.7, within(1e-5));
  }

  /** Each polygon must be done with at the first wall, or this takes billions of steps. */
  @Test
  void anAgentWiderThanTheWholeMeshStandsNowhere() {
    NavMesh corridor = Tiles.mesh(".".repeat(30_000));
    Navigator navigator = Navigator.on(corridor, Agent.standard().withRadius(1e6));
    assertThat(navigator.nearest(at(5, 0.5, 0))).isEmpty();
  }

  @Test
  void refusesAgentsThatMakeNoSense() {
    assertThatThrownBy(() -> Agent.standard().withCost("water", 0))
        .isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> Agent.standard().withRadius(-1)).hasMessageContaining("radius");
    assertThatThrownBy(() -> Agent.standard().withClimb(Double.NaN)).hasMessageContaining("climb");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e100})
  void endsAndFollowsThePortalsWhateverTheGeometry(double scale) {
    Random random = new Random(1);
    MeshBuilder out = NavMesh.builder(Frame.Z_UP);
    for (int polygon = 0; polygon < 30; polygon++) {
      out.polygon(
          polygon,
          IntStream.range(0, 4)
              .map(i -> out.planVertex(scale * random.nextInt(5), scale * random.nextInt(5), 0))
              .toArray());
      out.portal(polygon, 0, (polygon + 1) % 30);
      out.portal(polygon, 2, random.nextInt(30));
    }
    NavMesh mesh = out.build();
    Navigator navigator = Navigator.on(mesh).prepared();
    for (int goal = 0; goal < 30; goal++) {
      Route route = navigator.route(new Spot(0, mesh.centre(0)), new Spot(goal, mesh.centre(goal)));
      assertThat(route.polygons()).startsWith(0).endsWith(goal);
      assertThat(route.length()).isFinite();
    }
  }

  @Test
  void threadsGetTheSameAnswers() {
    RandomMesh random = new RandomMesh(1);
    List<Spot> spots = Stream.generate(random::spot).limit(400).toList();
    for (Navigator navigator :
        List.of(Navigator.on(random.mesh), Navigator.on(random.mesh).prepared())) {
      Function<Spot, List<Vec3>> route = goal -> navigator.route(spots.get(0), goal).points();
      assertThat(Job.standard().withThreads(8).map("Routes", spots, route))
          .isEqualTo(spots.stream().map(route).toList());
    }
  }
}
