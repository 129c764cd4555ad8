package dev.navsmith.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NavMeshTest {
  private static final Frame INCHES = new Frame(Frame.Up.Z, false, 0.0254);

  /** Two squares side by side, the second a saddle, and a third far above the first. */
  private static NavMesh threeSquares() {
    MeshBuilder out = NavMesh.builder(INCHES).patch(new Patch("a.nav", "areas", "7:"));
    int[] v =
        Stream.of(
                new Vec3(0, 0, 0),
                new Vec3(10, 0, 0),
                new Vec3(10, 10, 0),
                new Vec3(0, 10, 0),
                new Vec3(20, 0, 8),
                new Vec3(20, 10, 0))
            .mapToInt(out::vertex)
            .toArray();
    out.polygon(5, v[0], v[1], v[2], v[3]);
    out.tags(List.of(Tags.CROUCH)).surface(Surface.BILINEAR).polygon(-1, v[1], v[4], v[5], v[2]);
    out.tags(List.of())
        .surface(Surface.of(new double[] {0, 0, 50, 10, 0, 50, 0, 10, 60}))
        .polygon(9, out.planVertex(0, 0, 50), out.planVertex(10, 0, 50), out.planVertex(0, 10, 60));
    return out.joinSharedEdges().build();
  }

  @Test
  void sharedEdgesBecomePortalsBothWays() {
    NavMesh mesh = threeSquares();
    Portals portals = mesh.portals();
    int east = portals.between(0, 1);
    assertThat(portals.count()).isEqualTo(2);
    assertThat(List.of(portals.ax(east), portals.ay(east), portals.bx(east), portals.by(east)))
        .containsExactly(10.0, 0.0, 10.0, 10.0);
    assertThat(portals.edge(portals.between(1, 0))).isEqualTo(3);
    assertThat(Islands.of(mesh).count()).isEqualTo(2);
    assertThat(mesh.origin(1)).isEqualTo(new Origin("a.nav", "7:4294967295"));
  }

  @Test
  void anotherFrameKeepsRealSizeAndHeights() {
    NavMesh metres = threeSquares().in(Frame.Y_UP);
    assertThat(metres.planArea()).isCloseTo(250 * 0.0254 * 0.0254, within(1e-12));
    assertThat(metres.centre(1).distanceTo(new Vec3(15, 2, -5).times(0.0254))).isLessThan(1e-12);
    assertThat(metres.heightAt(2, 0.0254, 5 * 0.0254)).isCloseTo(55 * 0.0254, within(1e-12));
    assertThat(metres.tags(1)).containsExactly(Tags.CROUCH);
  }

  @Test
  void filteringDropsThePortalsOfWhatIsGone() {
    NavMesh rest = threeSquares().filtered(polygon -> polygon != 0);
    assertThat(rest.portals().count()).isZero();
    assertThat(rest.origin(1).id()).isEqualTo("7:9");
    assertThat(rest.heightAt(1, 1, 5)).isEqualTo(55);
  }

  @Test
  void theNearestSpotIsOnTheRightStorey() {
    PolygonIndex index = threeSquares().index();
    assertThat(index.nearest(new Vec3(1, 5, 40))).contains(new Spot(2, new Vec3(1, 5, 55)));
    assertThat(index.nearest(new Vec3(-3, 5, 10))).contains(new Spot(0, new Vec3(0, 5, 0)));
    assertThat(index.nearest(new Vec3(Double.NaN, 0, 0))).isEmpty();
  }

  @Test
  void theNearestSpotToAVeryFarPointIsOnTheMesh() {
    NavMesh mesh = threeSquares();
    for (double far : new double[] {1e100, 1e200, Double.MAX_VALUE}) {
      Spot spot = mesh.index().nearest(new Vec3(far, -far, 0)).orElseThrow();
      assertThat(mesh.bounds().contains(spot.point())).as("%s", spot).isTrue();
    }
  }

  @Test
  void theBoundsHoldAHillWithinAPolygon() {
    MeshBuilder out = NavMesh.builder(Frame.Z_UP);
    double[] hill = {
      0, 0, 0, 9, 0, 0, 3, 3, 7, 9, 0, 0, 0, 9, 0, 3, 3, 7, 0, 9, 0, 0, 0, 0, 3, 3, 7
    };
    out.surface(Surface.of(hill))
        .polygon(0, out.planVertex(0, 0, 0), out.planVertex(9, 0, 0), out.planVertex(0, 9, 0));
    NavMesh mesh = out.build();
    assertThat(mesh.bounds()).isEqualTo(new Box(Vec3.ZERO, new Vec3(9, 9, 7)));
    assertThat(mesh.transformed(Frame.Y_UP, 2, new Vec3(0, 1, 0)).bounds())
        .isEqualTo(new Box(new Vec3(0, 1, -18), new Vec3(18, 15, 0)));
  }

  @Test
  void aPortalMustLieOnAnEdgeThatExistsAndBeFinite() {
    MeshBuilder out = NavMesh.builder(Frame.Z_UP);
    out.polygon(0, out.planVertex(0, 0, 0), out.planVertex(9, 0, 0), out.planVertex(0, 9, 0));
    assertThatThrownBy(() -> out.portal(0, 3, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> out.portal(0, 0, 0, Vec3.ZERO, new Vec3(Double.NaN, 0, 0)))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContaining("not both finite");
  }

  @Property(tries = 50)
  void theIndexFindsWhatASearchOfAllFinds(@ForAll long seed) {
    Random random = new Random(seed);
    MeshBuilder out = NavMesh.builder(Frame.Z_UP);
    for (int i = random.nextInt(200); i >= 0; i--) {
      double x = random.nextDouble(100);
      double y = random.nextDouble(100);
      double z = random.nextDouble(20);
      out.polygon(
          i, out.planVertex(x, y, z), out.planVertex(x + 9, y, z), out.planVertex(x, y + 5, z + 1));
    }
    NavMesh mesh = out.build();
    Vec3 point = new Vec3(random.nextDouble(120), random.nextDouble(120), 10);
    double least =
        IntStream.range(0, mesh.polygonCount())
            .mapToDouble(
                polygon ->
                    mesh.index().closest(polygon, point.x(), point.y()).point().distanceTo(point))
            .min()
            .orElseThrow();
    assertThat(mesh.index().nearest(point).orElseThrow().point().distanceTo(point))
        .isEqualTo(least);
  }

  @Test
  void framesTurnAsObjExpects() {
    Vec3 point = new Vec3(1, 2, 3);
    assertThat(Frame.Y_UP.fromPlan(INCHES.toPlan(point))).isEqualTo(new Vec3(1, 3, -2));
    assertThat(Frame.Y_UP.fromPlan(new Frame(Frame.Up.Y, true, 0.1).toPlan(point)))
        .isEqualTo(new Vec3(1, 2, -3));
  }
}
