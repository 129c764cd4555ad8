package dev.navsmith.bake;

import static dev.navsmith.bake.Scene.person;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.NavMesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Heaps of tilted boxes make every awkward outline: pinches, slivers, spirals and specks. */
class RubbleTest {
  static Scene rubble(long seed) {
    Random random = new Random(seed);
    // The ground lies across a corner of four blocks.
    Scene scene = new Scene().floor(0, 0, 0.1, 0.1, 0).floor(90, 90, 115, 115, 0);
    for (int i = 20 + random.nextInt(150); i > 0; i--) {
      Vec3 middle =
          new Vec3(
              random.nextDouble(90, 115),
              random.nextDouble(90, 115),
              random.nextDouble(-0.5, 1.0 + (int) (seed % 5)));
      Vec3 half =
          new Vec3(
              random.nextDouble(0.05, 4),
              random.nextDouble(0.05, 1.5),
              random.nextDouble(0.05, 0.4));
      double turn = random.nextDouble(Math.PI);
      double tilt = random.nextDouble(-0.7, 0.7);
      scene.named("", List.of("", "ice", "mud").get(random.nextInt(3)));
      scene.box(
          new Box(half.times(-1), half),
          6,
          p ->
              middle.plus(
                  new Vec3(
                      p.x() * Math.cos(turn) - p.y() * Math.sin(turn),
                      p.x() * Math.sin(turn) + p.y() * Math.cos(turn),
                      p.z() + tilt * p.x())));
    }
    return scene;
  }

  static BakeSettings.Builder settings(long seed) {
    return person()
        .agentRadius(0.2 * (seed % 3))
        .maxClimb(seed % 2 == 0 ? 0.3 : 0.9)
        .crouchHeight(1)
        .minRegion(0)
        .maxDrop(3)
        .maxJumpUp(1)
        .maxJumpAcross(2);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 9})
  void theMeshIsSound(long seed) {
    NavMesh mesh = rubble(seed).bake(settings(seed));
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      assertConvex(mesh, polygon);
      assertCoveredOnce(mesh, polygon);
      for (int portal = mesh.portals().first(polygon);
          portal < mesh.portals().end(polygon);
          portal++) {
        assertThat(mesh.portals().between(mesh.portals().target(portal), polygon)).isNotNegative();
      }
    }
  }

  @Test
  void theMeshIsTheSameForAnyNumberOfThreads() {
    assertThat(bakeOn(5)).isEqualTo(bakeOn(1));
  }

  private static List<Object> bakeOn(int threads) {
    NavMesh mesh =
        Baker.bake(rubble(7).soup(), settings(7).build(), Job.standard().withThreads(threads));
    List<Object> content = new ArrayList<>(mesh.links());
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      content.add(
          List.of(
              Arrays.toString(mesh.triangles(polygon)),
              mesh.tags(polygon),
              mesh.portals().end(polygon)));
    }
    return content;
  }

  private static void assertConvex(NavMesh mesh, int polygon) {
    int count = mesh.cornerCount(polygon);
    for (int corner = 0; corner < count; corner++) {
      int a = mesh.vertex(polygon, corner);
      int b = mesh.vertex(polygon, (corner + 1) % count);
      int c = mesh.vertex(polygon, (corner + 2) % count);
      assertThat(Plane.cross(mesh.x(a), mesh.y(a), mesh.x(b), mesh.y(b), mesh.x(c), mesh.y(c)))
          .isGreaterThan(-1e-9);
    }
  }

  private static void assertCoveredOnce(NavMesh mesh, int polygon) {
    double[] t = mesh.triangles(polygon);
    double area = 0;
    for (int i = 0; i < t.length; i += 9) {
      area += Math.abs(Plane.cross(t[i], t[i + 1], t[i + 3], t[i + 4], t[i + 6], t[i + 7])) / 2;
    }
    assertThat(area).isPositive().isCloseTo(mesh.planArea(polygon), within(1e-6));
    assertThat(mesh.area(polygon)).isFinite();
  }
}
