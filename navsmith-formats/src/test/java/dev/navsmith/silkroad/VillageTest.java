package dev.navsmith.silkroad;

import static dev.navsmith.silkroad.Fixtures.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.World;
import dev.navsmith.format.Details;
import dev.navsmith.format.Options;
import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import dev.navsmith.query.Navigator;
import dev.navsmith.query.Route;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where one can stand and walk in the {@link Village}. */
class VillageTest {
  @TempDir static Path data;
  private static final List<String> notes = new ArrayList<>();
  private static World world;
  private static NavMesh mesh;
  private static Navigator navigator;

  @BeforeAll
  static void open() {
    Village.write(data);
    world = Navsmith.open(List.of(data), Scaffold.hearing(Options.defaults(), notes));
    mesh = world.mesh();
    navigator = Navigator.on(mesh);
  }

  private static Route route(Vec3 from, Vec3 to) {
    Route route = navigator.route(from, to);
    assertThat(route.found()).as("a route from %s to %s", from, to).isTrue();
    return route;
  }

  private static List<Double> heightsAt(double x, double z) {
    Vec3 point = at(x, 0, z);
    Set<Double> heights = new TreeSet<>();
    mesh.index()
        .forEachAt(
            point.x(),
            point.z(),
            polygon ->
                heights.add(Math.rint(1000 * mesh.heightAt(polygon, point.x(), point.z())) / 1000));
    return List.copyOf(heights);
  }

  private static int polygonAt(Vec3 point) {
    return navigator.locate(point).orElseThrow().polygon();
  }

  private static boolean isOn(int polygon, int object) {
    return mesh.origin(polygon).id().startsWith("61a8/" + (1000 + object) + ":");
  }

  @Test
  void opensWithNothingLostAndNothingFound() {
    assertThat(world.check()).isEmpty();
    assertThat(notes).isEmpty();
    Fixtures.assertPortalsOnBorders(mesh);
  }

  @Test
  void hasTheOpenGroundOnceAndTheStoreysAboveIt() {
    double terrain = 3840.0 * 3840 - 400 * (25 * 20 + 10 * 90);
    double bridge = 600 * 80;
    double pierOverBlockedTiles = 300 * 60;
    assertThat(mesh.planArea()).isCloseTo(terrain + bridge + pierOverBlockedTiles, within(2.0));
  }

  @Test
  void routesCrossRegionsInAStraightLine() {
    Route route = route(at(1000, 10, 1700), at(2400, 10, 2300));
    assertThat(route.planLength()).isCloseTo(Math.hypot(1400, 600), within(1e-6));
    assertThat(route.polygons().stream().map(polygon -> mesh.origin(polygon).file()).distinct())
        .hasSize(3);
  }

  @Test
  void theHouseIsClosedAndRoutesGoAroundIt() {
    assertThat(isOn(polygonAt(at(1900, 10, 1000)), 0)).isTrue();
    assertThat(navigator.route(at(1500, 10, 1000), at(1900, 10, 1000)).status())
        .isEqualTo(Route.Status.UNREACHABLE);
    Vec3 along = new Vec3(Math.cos(Village.HOUSE_YAW), 0, Math.sin(Village.HOUSE_YAW)).times(180);
    Route around = route(at(1900, 10, 1000).minus(along), at(1900, 10, 1000).plus(along));
    assertThat(around.planLength()).isCloseTo(200 + 2 * Math.hypot(80, 60), within(0.02));
  }

  @Test
  void theBridgeIsEnteredOnlyAtItsEnds() {
    Portals portals = mesh.portals();
    Set<Double> entrances = new TreeSet<>();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      for (int p = portals.first(polygon); p < portals.end(polygon); p++) {
        if (isOn(polygon, 1) != isOn(portals.target(p), 1)) {
          entrances.addAll(
              List.of(portals.ax(p) - at(0, 0, 0).x(), portals.bx(p) - at(0, 0, 0).x()));
        }
      }
    }
    assertThat(entrances).containsExactly(300.0, 900.0);
    assertThat(route(at(600, 10, 600), at(600, 70, 600)).planLength())
        .isCloseTo(2 * Math.hypot(300, 40), within(0.01));
  }

  @Test
  void oneCanWalkOverTheBridgeAndUnderIt() {
    Route over = route(at(200, 10, 600), at(1000, 10, 600));
    assertThat(over.planLength()).isCloseTo(800, within(1e-6));
    assertThat(over.length()).isCloseTo(400 + 2 * Math.hypot(200, 60), within(0.01));
    Route under = route(at(600, 10, 400), at(600, 10, 800));
    assertThat(under.length()).isCloseTo(400, within(1e-6));
    assertThat(under.polygons()).noneMatch(polygon -> isOn(polygon, 1));
  }

  @Test
  void theLinkLeadsOverBlockedTilesAndBack() {
    assertThat(route(at(200, 10, 1400), at(680, 40, 1400)).planLength())
        .isCloseTo(480, within(1e-6));
    assertThat(route(at(680, 40, 1400), at(200, 10, 1400)).planLength())
        .isCloseTo(480, within(1e-6));
    assertThat(mesh.links()).isEmpty();
  }

  @Test
  void aTriggerIsNoObstacle() {
    assertThat(route(at(1300, 10, 300), at(1500, 10, 300)).length()).isCloseTo(200, within(1e-6));
  }

  @Test
  void heightsAreRightOnEach() {
    assertThat(heightsAt(1900, 1000)).containsExactly(10.0);
    assertThat(heightsAt(400, 610)).containsExactly(10.0, 40.0);
    assertThat(heightsAt(600, 610)).containsExactly(10.0, 70.0);
    assertThat(heightsAt(350, 1400)).containsExactly(17.5);
    assertThat(heightsAt(600, 1400)).containsExactly(40.0);
    assertThat(heightsAt(960, 2880)).as("on the ice").containsExactly(-5.0);
    assertThat(heightsAt(1240, 2880).get(0))
        .as("the shore")
        .isCloseTo(Village.height(1240, 2880), within(0.001));
    assertThat(heightsAt(2880, 2880)).as("water does not lift").containsExactly(-40.0);
  }

  @Test
  void trianglesCoverEachPolygonAndFollowItsHeights() {
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      double[] t = mesh.triangles(polygon);
      double area = 0;
      double worst = 0;
      for (int i = 0; i < t.length; i += 9) {
        area += Plane.cross(t[i], t[i + 1], t[i + 3], t[i + 4], t[i + 6], t[i + 7]) / 2;
        double middle =
            mesh.heightAt(
                polygon, (t[i] + t[i + 3] + t[i + 6]) / 3, (t[i + 1] + t[i + 4] + t[i + 7]) / 3);
        worst = Math.max(worst, Math.abs(middle - (t[i + 2] + t[i + 5] + t[i + 8]) / 3));
      }
      assertThat(area).isCloseTo(mesh.planArea(polygon), within(1e-3));
      assertThat(worst).isLessThan(1e-5);
    }
  }

  @Test
  void tagsSayWhatTheGroundIs() {
    assertThat(mesh.tags(polygonAt(at(950, -5, 2870)))).containsExactly("ice");
    assertThat(mesh.tags(polygonAt(at(2870, -40, 2870)))).containsExactly("water");
    assertThat(mesh.tags(polygonAt(at(600, 70, 600)))).containsExactly("object");
    assertThat(mesh.tags(polygonAt(at(500, 10, 2870)))).isEmpty();
  }

  @Test
  void showsObjectsWaterAndIce() {
    assertThat(world.overlays())
        .extracting(Overlay::name)
        .containsExactly("objects", "water", "ice");
    assertThat(world.overlays())
        .extracting(Overlay::pointCount)
        .containsExactly(2 * (4 + 8 + 4 + 4 + 4), 24, 24);
    assertThat(world.overlays().get(2).point(0)).isEqualTo(at(640, -5, 2560));
  }

  @Test
  void tellsWhatAPolygonIs() {
    assertThat(world.details(polygonAt(at(600, 40, 1400))).fields())
        .containsEntry("model", "res\\deck.bsr")
        .containsEntry("position", "61a8:500,40,1400")
        .containsEntry("linked to", "61a8/1002");
    Details cell = world.details(polygonAt(at(10, 10, 10)));
    assertThat(cell.fields()).containsEntry("cell", "0").containsEntry("bounds", "0,0 to 960,960");
    assertThat(cell.related().get("passages")).contains("61a8:1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "61a9:100,5,-20.5",
        "0x61A9: 100 5 -20.5",
        "nv_61a9:(100, 5, -20.5)",
        "25001:100,5,-20.5",
        "169x97:100,5,-20.5",
        "324580,5,186219.5"
      })
  void readsPositions(String text) {
    assertThat(world.position(text)).isEqualTo(new Vec3(324580, 5, 186219.5));
  }

  @Test
  void showsPositionsByRegion() {
    assertThat(world.describe(new Vec3(324580, 5, 186219.5))).contains("60a9:100,5,1899.5");
    assertThat(world.describe(new Vec3(-1, 0, 0))).isEmpty();
    assertThatThrownBy(() -> world.position("8001:1,2,3"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("8001");
  }
}
