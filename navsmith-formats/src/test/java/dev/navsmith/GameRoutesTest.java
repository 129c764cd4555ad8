package dev.navsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.format.Options;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.query.Navigator;
import dev.navsmith.query.Route;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import dev.navsmith.util.Graph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Routes between seeded random spots of the games' own meshes. -Dpairs=N tries more. */
@NeedsCorpus
class GameRoutesTest {
  private static final int PAIRS = Integer.getInteger("pairs", 12);

  /** How far seams and slivers may put a route beside its polygons, in metres. */
  private static final double SEAM = 0.02;

  static Stream<Path> singleFiles() {
    return Stream.of(
            Corpus.files("valve", ".nav"),
            Corpus.files("havok/game", ".shknm2"),
            Corpus.files("fox/standalone", ".nav2"))
        .flatMap(List::stream);
  }

  @ParameterizedTest
  @MethodSource("singleFiles")
  void routesInOneFileAreSound(Path file) {
    NavMesh mesh = Navsmith.open(file).mesh();
    assertThat(checkedRoutes(mesh).isEmpty()).isEqualTo(mesh.polygonCount() == 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fox/survive", "silkroad/synthetic/hills"})
  void routesCrossTilesAndRegions(String folder) {
    NavMesh mesh = Navsmith.open(Corpus.path(folder)).mesh();
    List<Set<String>> files =
        checkedRoutes(mesh).stream()
            .map(
                route ->
                    route.polygons().stream()
                        .map(polygon -> mesh.origin(polygon).file())
                        .collect(Collectors.toSet()))
            .toList();
    assertThat(files).anyMatch(crossed -> crossed.size() > 2);
  }

  @Test
  void routesCrossTheTwoPartsOfAFoxTile() {
    NavMesh mesh = Navsmith.open(Corpus.path("fox/survive")).mesh();
    Navigator navigator = Navigator.on(mesh);
    Random random = new Random(1);
    List<Spot> inSecondParts =
        Stream.generate(() -> navigator.randomSpot(random).orElseThrow())
            .limit(20_000)
            .filter(spot -> mesh.origin(spot.polygon()).file().endsWith(".1.nav2"))
            .limit(PAIRS)
            .toList();
    Graph all = Islands.graph(mesh);
    Graph centres = FunnelRoute.centres(mesh);
    Stream<Route> routes =
        inSecondParts.stream()
            .map(
                from ->
                    checkedRoute(
                        navigator,
                        mesh,
                        all,
                        centres,
                        from,
                        navigator.randomSpot(random).orElseThrow()));
    assertThat(routes.toList())
        .anyMatch(
            route ->
                route.polygons().stream()
                    .anyMatch(polygon -> !mesh.origin(polygon).file().endsWith(".1.nav2")));
  }

  @Test
  void routesCrossHavokTiles(@TempDir Path folder) {
    NavMesh arena = Navsmith.open(Corpus.path("polyanya/arena.mesh")).mesh();
    Navsmith.save(
        arena.transformed(Frame.Y_UP, 10, Vec3.ZERO),
        folder.resolve("tiles"),
        Options.defaults().withTarget("hknm2:switch").with("tiles", "MainField"));
    NavMesh mesh = Navsmith.open(folder.resolve("tiles")).mesh();
    assertThat(checkedRoutes(mesh))
        .allMatch(Route::found)
        .anyMatch(
            route ->
                route.polygons().stream()
                        .map(polygon -> mesh.origin(polygon).file())
                        .distinct()
                        .count()
                    > 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "valve/csgo/de_dust2.nav",
        "valve/l4d2/c1m1_hotel.nav",
        "havok/game/Dungeon119.wiiu.shknm2"
      })
  void preparationChangesNoLength(String file) {
    Navigator plain = Navigator.on(Navsmith.open(Corpus.path(file)).mesh());
    Navigator prepared = plain.prepared();
    Random random = new Random(1);
    for (int pair = 0; pair < 10 * PAIRS; pair++) {
      Spot from = plain.randomSpot(random).orElseThrow();
      Spot to = plain.randomSpot(random).orElseThrow();
      assertThat(prepared.route(from, to).planLength())
          .isCloseTo(plain.route(from, to).planLength(), within(1e-6));
    }
  }

  private static List<Route> checkedRoutes(NavMesh mesh) {
    Navigator navigator = Navigator.on(mesh);

    Graph all = Islands.graph(mesh);
    Graph centres = FunnelRoute.centres(mesh);
    Random random = new Random(1);
    List<Route> routes = new ArrayList<>();
    for (int pair = 0; pair < PAIRS && mesh.polygonCount() > 0; pair++) {
      Spot from = navigator.randomSpot(random).orElseThrow();
      Spot to = navigator.randomSpot(random).orElseThrow();
      routes.add(checkedRoute(navigator, mesh, all, centres, from, to));
    }
    return routes;
  }

  private static Route checkedRoute(
      Navigator navigator, NavMesh mesh, Graph all, Graph centres, Spot from, Spot to) {
    Route route = navigator.route(from, to);
    String what = from + " to " + to;
    assertThat(route.found())
        .as(what)
        .isEqualTo(
            all.search(new int[] {from.polygon()}, polygon -> polygon == to.polygon()).goal() >= 0);
    assertThat(route.planLength())
        .as(what)
        .isLessThanOrEqualTo(FunnelRoute.length(mesh, centres, from, to) + 1e-6);
    assertStaysOnTheMesh(mesh, route, what);
    return route;
  }

  /** Walks the waypoints in small steps, each of which must lie on a polygon of the route. */
  private static void assertStaysOnTheMesh(NavMesh mesh, Route route, String what) {
    List<Integer> polygons = route.polygons();
    List<Link> links = route.links();
    for (int i = 1; i < polygons.size(); i++) {
      int from = polygons.get(i - 1);
      int to = polygons.get(i);
      assertThat(
              mesh.portals().between(from, to) >= 0
                  || links.stream().anyMatch(link -> link.from() == from && link.to() == to))
          .as(what)
          .isTrue();
    }
    List<Vec3> points = route.points();
    int at = 0;
    for (int i = 1; i < points.size(); i++) {
      List<Vec3> leg = points.subList(i - 1, i + 1);
      boolean linked =
          links.stream().anyMatch(link -> leg.equals(List.of(link.start(), link.end())));
      for (int step = 0; step <= 8 && !linked; step++) {
        Vec3 point = mesh.frame().toPlan(leg.get(0).towards(leg.get(1), step / 8.0));
        while (at < polygons.size() && !isOn(mesh, polygons.get(at), point)) {
          at++;
        }
        assertThat(at).as("%s leaves its polygons at %s", what, point).isLessThan(polygons.size());
      }
    }
  }

  private static boolean isOn(NavMesh mesh, int polygon, Vec3 plan) {
    Vec3 nearest = mesh.frame().toPlan(mesh.index().closest(polygon, plan.x(), plan.y()).point());
    return Plane.distance(nearest.x(), nearest.y(), plan.x(), plan.y())
        <= SEAM / mesh.frame().metresPerUnit();
  }
}
