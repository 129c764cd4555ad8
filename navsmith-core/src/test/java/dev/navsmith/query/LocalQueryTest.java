package dev.navsmith.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LocalQueryTest {
  /** A room with a pillar, an island, and a roof over the room's first square. */
  private static final Navigator ROOM = Navigator.on(room());

  private static final int ISLAND = 3;
  private static final int ROOF = 9;
  private static final Spot WEST = new Spot(4, new Vec3(0.25, 1.5, 0));

  private static NavMesh room() {
    MeshBuilder out = Tiles.builder("...#.", ".#.", "...");
    Tiles.square(out, 0, 0, 3);
    return out.build();
  }

  @Test
  void aPointBelongsToTheFloorBeneathItsEyes() {
    assertThat(ROOM.height(new Vec3(0.5, 0.5, 1.7))).hasValue(0);
    assertThat(ROOM.height(new Vec3(0.5, 0.5, 50))).hasValue(3);
    assertThat(ROOM.height(new Vec3(1.5, 1.5, 0))).isEmpty();
    assertThat(ROOM.locate(new Vec3(1.1, 0.5, 3))).contains(new Spot(ROOF, new Vec3(1, 0.5, 3)));
    assertThat(ROOM.nearest(new Vec3(90, 0.5, 0))).contains(new Spot(ISLAND, new Vec3(5, 0.5, 0)));
  }

  @Test
  void aRayStopsAtThePillar() {
    Hit hit = ROOM.raycast(WEST, new Vec3(2.5, 1.5, 0));
    assertThat(hit.blocked()).isTrue();
    assertThat(hit.spot().point()).isEqualTo(new Vec3(1, 1.5, 0));
    assertThat(hit.normal().distanceTo(new Vec3(-1, 0, 0))).isZero();
    Vec3 south = new Vec3(0.25, 0.5, 0);
    assertThat(ROOM.raycast(WEST, south))
        .isEqualTo(new Hit(new Spot(0, south), false, Vec3.ZERO, List.of(4, 0)));
  }

  @Test
  void aMoveSlidesAlongTheWall() {
    assertThat(ROOM.move(WEST, new Vec3(-0.5, 2.25, 0)).point()).isEqualTo(new Vec3(0, 2.25, 0));
    assertThat(ROOM.move(WEST, new Vec3(2.5, 1.5, 0)).point().x()).isLessThanOrEqualTo(2.5);
    assertThat(ROOM.move(new Spot(2, new Vec3(2.5, 0.5, 0)), new Vec3(4.5, 0.5, 0)).point())
        .isEqualTo(new Vec3(3, 0.5, 0));
  }

  @Test
  void theNearestWallMayBelongToAnotherPolygon() {
    Spot corner = new Spot(0, new Vec3(0.7, 0.6, 0));
    Wall wall = ROOM.nearestWall(corner, Double.POSITIVE_INFINITY).orElseThrow();
    assertThat(wall.spot().point()).isEqualTo(new Vec3(1, 1, 0));
    assertThat(wall.distance()).isCloseTo(0.5, within(1e-12));
    assertThat(ROOM.nearestWall(corner, 0.4)).isEmpty();
  }

  @Test
  void polygonsAreFoundByBoxAndByDistance() {
    assertThat(ROOM.polygonsIn(Box.between(new Vec3(0.5, 0.5, -1), new Vec3(1.5, 1.5, 1))))
        .containsExactly(0, 1, 4);
    assertThat(ROOM.polygonsIn(Box.between(new Vec3(0.5, 0.5, 2), new Vec3(1.5, 1.5, 4))))
        .containsExactly(ROOF);
    assertThat(ROOM.polygonsNear(new Vec3(1.5, 1.5, 0), 0.6)).containsExactly(1, 4, 5, 7);
  }

  @Test
  void onlyTheRoomCanBeReached() {
    assertThat(ROOM.reachable(WEST).stream()).containsExactly(0, 1, 2, 4, 5, 6, 7, 8);
    assertThat(ROOM.canReach(WEST, new Spot(ISLAND, new Vec3(4.5, 0.5, 0)))).isFalse();
  }

  @Test
  void randomSpotsAreEvenAndRepeatable() {
    Random random = new Random(7);
    List<Spot> spots =
        Stream.generate(() -> ROOM.randomSpot(random).orElseThrow()).limit(4000).toList();
    assertThat(ROOM.randomSpot(new Random(7))).contains(spots.get(0));
    assertThat(
            spots.stream()
                .collect(Collectors.groupingBy(Spot::polygon, Collectors.counting()))
                .values())
        .hasSize(10)
        .allSatisfy(count -> assertThat(count).isBetween(330L, 470L));
    assertThat(
            spots.stream()
                .filter(spot -> spot.point().x() % 1 < 0.5 && spot.point().y() % 1 < 0.5)
                .count())
        .isBetween(900L, 1100L);
    for (double radius : new double[] {0.01, 1, 100}) {
      Spot near = ROOM.randomSpotNear(WEST, radius, random);
      assertThat(near.point().distanceTo(WEST.point())).isPositive().isLessThanOrEqualTo(radius);
      assertThat(ROOM.canReach(WEST, near)).isTrue();
    }
  }
}
