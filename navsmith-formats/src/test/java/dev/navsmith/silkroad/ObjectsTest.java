package dev.navsmith.silkroad;

import static dev.navsmith.silkroad.Assets.END;
import static dev.navsmith.silkroad.Assets.LINKED;
import static dev.navsmith.silkroad.Assets.OPEN;
import static dev.navsmith.silkroad.Assets.RAILING;
import static dev.navsmith.silkroad.Assets.START;
import static dev.navsmith.silkroad.Assets.WALL;
import static dev.navsmith.silkroad.Assets.add;
import static dev.navsmith.silkroad.Assets.object;
import static dev.navsmith.silkroad.Assets.strip;
import static dev.navsmith.silkroad.Assets.withObjects;
import static dev.navsmith.silkroad.Assets.writeIndex;
import static dev.navsmith.silkroad.Fixtures.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.Navsmith;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Vec3f;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.query.Navigator;
import dev.navsmith.query.Route;
import dev.navsmith.silkroad.Assets.Flags;
import java.awt.geom.Line2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules by which objects join the terrain and each other. */
class ObjectsTest {
  @TempDir Path data;

  private NavMesh mesh(List<byte[]> models, List<Placement> objects) {
    writeIndex(
        data,
        IntStream.range(0, models.size())
            .mapToObj(i -> add(data, "m" + i, models.get(i)))
            .toList());
    List<Site> sites = Fixtures.regions(data.resolve("navmesh"), 2, (x, z) -> false, (x, z) -> 0);
    Fixtures.save(
        Fixtures.replaced(sites, 0, site -> site.with(withObjects(site.region(), objects))));
    NavMesh mesh = Navsmith.open(data).mesh();
    Fixtures.assertPortalsOnBorders(mesh);
    return mesh;
  }

  private static byte[] slab(int start, int end, int sides) {
    return strip(100, new Flags(start, end, sides), List.of(), 0, 0, 200, 0);
  }

  private static boolean leads(NavMesh mesh, Vec3 from, Vec3 to) {
    return Navigator.on(mesh).route(from, to).found();
  }

  @ParameterizedTest
  @CsvSource({
    "0,true,true",
    "1,false,true",
    "2,true,false",
    "3,false,false",
    "8,true,false",
    "16,false,false",
    "128,true,true",
    "131,false,false"
  })
  void anOutlineEdgeGoesByItsFlags(int flags, boolean in, boolean out) {
    // The edge lies on the border between two cells, to within the rounding of its yaw.
    NavMesh mesh =
        mesh(
            List.of(slab(flags, WALL, WALL)),
            List.of(object(0, 0, new Vec3f(500, 30, 960), Math.PI / 2)));
    assertThat(leads(mesh, at(500, 0, 900), at(500, 30, 1100))).isEqualTo(in);
    assertThat(leads(mesh, at(500, 30, 1100), at(500, 0, 900))).isEqualTo(out);
  }

  @ParameterizedTest
  @CsvSource({"4,true,true", "5,true,false", "6,false,true", "7,false,false"})
  void anInnerEdgeGoesByItsFlags(int flags, boolean forth, boolean back) {
    byte[] model = strip(100, new Flags(WALL, WALL, WALL, flags), List.of(), 0, 0, 200, 0);
    NavMesh mesh = mesh(List.of(model), List.of(object(0, 0, new Vec3f(500, 0, 500), 0)));
    assertThat(leads(mesh, at(510, 0, 540), at(690, 0, 460))).isEqualTo(forth);
    assertThat(leads(mesh, at(690, 0, 460), at(510, 0, 540))).isEqualTo(back);
  }

  @Test
  void linkedEdgesNeedNotTouchAndALinkLeadsOneWay() {
    NavMesh mesh =
        mesh(
            List.of(slab(OPEN, LINKED, WALL), slab(LINKED | 1, WALL, WALL)),
            List.of(
                object(0, 0, new Vec3f(100, 0, 500), 0, new Placement.Joint(1, START, END)),
                object(1, 1, new Vec3f(305, 0, 500), 0)));
    assertThat(mesh.links())
        .singleElement()
        .satisfies(
            link -> {
              assertThat(link.start()).isEqualTo(at(300, 0, 500));
              assertThat(link.end()).isEqualTo(at(305, 0, 500));
            });
    assertThat(leads(mesh, at(50, 0, 500), at(400, 0, 500))).isTrue();
    assertThat(leads(mesh, at(400, 0, 500), at(50, 0, 500))).isFalse();
  }

  @Test
  void aLinkCountsIfAnyCopyOfTheObjectHasIt() {
    mesh(
        List.of(slab(OPEN, LINKED, WALL), slab(LINKED, WALL, WALL)),
        List.of(
            object(0, 0, new Vec3f(1600, 0, 500), 0), object(1, 1, new Vec3f(1800, 0, 500), 0)));
    assertThat(leads(Navsmith.open(data).mesh(), at(1500, 0, 500), at(1950, 0, 500))).isFalse();
    List<Placement> copies =
        List.of(
            object(1, 1, new Vec3f(-120, 0, 500), 0),
            object(0, 0, new Vec3f(-320, 0, 500), 0, new Placement.Joint(0, START, END)));
    Fixtures.change(data.resolve("navmesh/nv_61a9.nvm"), region -> withObjects(region, copies));
    assertThat(leads(Navsmith.open(data).mesh(), at(1500, 0, 500), at(1950, 0, 500))).isTrue();
  }

  @Test
  void aWallAgainstAnOpenEndClosesIt() {
    NavMesh mesh =
        mesh(
            List.of(slab(OPEN, WALL, WALL), slab(RAILING, WALL, RAILING)),
            List.of(
                object(0, 0, new Vec3f(500, 20, 500), 0),
                object(1, 1, new Vec3f(300, 50, 500), 0)));
    assertThat(leads(mesh, at(100, 0, 100), at(490, 0, 500))).isTrue();
    assertThat(leads(mesh, at(100, 0, 100), at(600, 20, 500))).isFalse();
  }

  /** The houses overlap each other, the cells' borders and the regions that do not list them. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void amongRandomHousesARouteIsStraightExactlyWhenNoWallIsInTheWay(long seed) {
    Random random = new Random(seed);
    List<Placement> houses = new ArrayList<>();
    List<Line2D> walls = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      Vec3f at = new Vec3f(20 * (40 + random.nextInt(56)), 0, 20 * (40 + random.nextInt(56)));
      float yaw = (float) (i % 2 == 0 ? random.nextInt(4) * Math.PI / 2 : 7 * random.nextDouble());
      houses.add(object(i, 0, at, yaw));
      double[][] corners = {{0, -20}, {80, -20}, {80, 20}, {0, 20}, {0, -20}};
      for (int k = 0; k < 4; k++) {
        Vec3 a = placed(at, yaw, corners[k]);
        Vec3 b = placed(at, yaw, corners[k + 1]);
        walls.add(new Line2D.Double(a.x(), a.z(), b.x(), b.z()));
      }
    }
    NavMesh mesh =
        mesh(List.of(strip(40, new Flags(WALL, WALL, WALL), List.of(), 0, 0, 80, 0)), houses);
    Navigator navigator = Navigator.on(mesh);
    int[] seen = new int[2];
    for (int query = 0; query < 300; query++) {
      Vec3 from = at(750 + 1250 * random.nextDouble(), 0, 750 + 1250 * random.nextDouble());
      Vec3 to =
          from.plus(new Vec3(400 * random.nextDouble() - 200, 0, 400 * random.nextDouble() - 200));
      if (Stream.of(from, to)
          .allMatch(
              point -> mesh.tags(navigator.locate(point).orElseThrow().polygon()).isEmpty())) {
        boolean free =
            walls.stream()
                .noneMatch(wall -> wall.intersectsLine(from.x(), from.z(), to.x(), to.z()));
        Route route = navigator.route(from, to);
        assertThat(route.found() && route.planLength() < from.distanceTo(to) + 1e-7)
            .as("%s to %s", from, to)
            .isEqualTo(free);
        seen[free ? 1 : 0]++;
      }
    }
    assertThat(Math.min(seen[0], seen[1])).isGreaterThan(40);
  }

  private static Vec3 placed(Vec3f origin, double yaw, double[] point) {
    double cos = Math.cos(yaw);
    double sin = Math.sin(yaw);
    return at(
        origin.x() + cos * point[0] - sin * point[1],
        0,
        origin.z() + sin * point[0] + cos * point[1]);
  }
}
