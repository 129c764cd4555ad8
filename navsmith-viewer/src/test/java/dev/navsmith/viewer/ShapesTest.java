package dev.navsmith.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patch;
import dev.navsmith.mesh.Surface;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShapesTest {
  @Test
  void aBorderIsWallWhereNoPortalCoversIt() {
    MeshBuilder builder = NavMesh.builder(Frame.Z_UP);
    square(builder, 0);
    builder.patch(new Patch("next tile", "mesh", ""));
    square(builder, 4);
    builder.portal(0, 1, 1, new Vec3(4, 1, 0), new Vec3(4, 3, 0));
    Map<Border, Double> lengths = new EnumMap<>(Border.class);
    List<double[]> oneWay = new ArrayList<>();
    Border.trace(
        builder.build(),
        0,
        (kind, beyond, line) -> {
          lengths.merge(kind, Plane.distance(line[0], line[1], line[3], line[4]), Double::sum);
          if (kind == Border.ONE_WAY) {
            oneWay.add(line);
          }
        });
    assertThat(lengths)
        .containsEntry(Border.WALL, 14.0)
        .containsEntry(Border.PORTAL, 2.0)
        .containsEntry(Border.SEAM, 2.0);
    assertThat(oneWay.get(1)).containsExactly(4, 2, 0, 4.4, 2, 0);
  }

  @Test
  void anEdgeFollowsTheGround() {
    MeshBuilder builder = NavMesh.builder(Frame.Z_UP);
    double[] tent = {
      0, 0, 0, 2, 0, 3, 0, 4, 0, 2, 0, 3, 4, 4, 0, 0, 4, 0, 2, 0, 3, 4, 0, 0, 4, 4, 0
    };
    square(builder.surface(Surface.of(tent)), 0);
    List<double[]> lines = new ArrayList<>();
    new Edge(builder.build(), 0, 0).trace(0.25, 1, lines::add);
    assertThat(lines)
        .containsExactly(new double[] {1, 0, 1.5, 2, 0, 3}, new double[] {2, 0, 3, 4, 0, 0});
  }

  @Test
  void anArrowHasItsHeadAtTheEndOfTheLink() {
    MeshBuilder builder = NavMesh.builder(Frame.Z_UP);
    square(builder, 0);
    square(builder, 8);
    builder.link(new Link(0, 1, new Vec3(4, 2, 0), new Vec3(8, 2, 0), Link.Kind.GAP, List.of()));
    Layer arrows = Arrows.of(builder.build()).get(0);
    assertThat(arrows.style().name()).isEqualTo("gap-links");
    assertThat(arrows.points())
        .containsExactly(
            new double[] {4, 2, 0, 8, 2, 0, 8, 2, 0, 7.7, 2.15, 0, 8, 2, 0, 7.7, 1.85, 0},
            within(1e-9));
  }

  @Test
  void aSliceCutsPointsLinesAndRings() {
    Slice slice = new Slice(1, 3);
    assertThat(slice.cut(new double[] {0, 0, 4})).isEmpty();
    assertThat(slice.cut(new double[] {0, 0, 0, 4, 0, 4})).containsExactly(1, 0, 1, 3, 0, 3);
    assertThat(slice.cut(new double[] {0, 0, 4, 4, 0, 0})).containsExactly(1, 0, 3, 3, 0, 1);
    assertThat(slice.cut(new double[] {0, 0, 0, 4, 0, 4, 0, 4, 0}))
        .containsExactly(1, 0, 1, 3, 0, 3, 3, 1, 3, 1, 3, 1);
  }

  @Test
  void aSurfaceTintsOnlyWhatLiesBelowIt() {
    Style black = new Style("water", 0, 1, 0, true);
    Layer water =
        new Layer(black, Overlay.Shape.TRIANGLES, new double[] {0, 0, 2, 4, 0, 2, 0, 4, 2});
    Surfaces surfaces = new Surfaces(List.of(water), Slice.ALL);
    assertThat(surfaces.tint(0xffffff, 1, 1, 1)).isZero();
    assertThat(surfaces.tint(0xffffff, 1, 1, 3)).isEqualTo(0xffffff);
    assertThat(surfaces.tint(0xffffff, 3, 3, 1)).isEqualTo(0xffffff);
  }

  private static void square(MeshBuilder builder, double x) {
    builder.polygon(
        builder.polygonCount(),
        builder.planVertex(x, 0, 0),
        builder.planVertex(x + 4, 0, 0),
        builder.planVertex(x + 4, 4, 0),
        builder.planVertex(x, 4, 0));
  }
}
