package dev.navsmith.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Surface;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MeshDiffTest {
  /** Squares of one metre in a row, as id, x, height and tag. */
  private static NavMesh row(String... squares) {
    return builder(false, squares).joinSharedEdges().build();
  }

  private static MeshBuilder builder(boolean triangles, String... squares) {
    MeshBuilder mesh = NavMesh.builder(Frame.Z_UP);
    Map<Vec3, Integer> vertices = new HashMap<>();
    for (String square : squares) {
      List<String> words = List.of(square.split(" "));
      int id = Integer.parseInt(words.get(0));
      double x = Double.parseDouble(words.get(1));
      double h = Double.parseDouble(words.get(2));
      int[] v =
          Stream.of(
                  new Vec3(x, 0, h),
                  new Vec3(x + 1, 0, h),
                  new Vec3(x + 1, 1, h),
                  new Vec3(x, 1, h))
              .mapToInt(point -> vertices.computeIfAbsent(point, mesh::vertex))
              .toArray();
      mesh.tags(words.subList(3, words.size()));
      if (triangles) {
        mesh.polygon(id, v[0], v[1], v[3]);
        mesh.polygon(id + 100, v[1], v[2], v[3]);
      } else {
        mesh.polygon(id, v);
      }
    }
    return mesh;
  }

  private static List<String> text(MeshDiff diff) {
    return diff.changes().stream()
        .map(c -> (c.kind().key() + " " + c.polygon().id() + " " + c.detail()).strip())
        .toList();
  }

  @Test
  void renumberingAndRoundingAreNoChange() {
    assertThat(MeshDiff.ofRevisions(row("1 0 0", "2 1 0"), row("1 1 0.002", "2 0 0.002")).changes())
        .isEmpty();
  }

  @Test
  void aWarpedPolygonWithCornersInLineEqualsItself() {
    MeshBuilder mesh = NavMesh.builder(Frame.Z_UP);
    mesh.polygon(
        1,
        mesh.planVertex(0, 0, 0),
        mesh.planVertex(1, 0, 1),
        mesh.planVertex(2, 0, 0),
        mesh.planVertex(1, 2, 0));
    assertThat(MeshDiff.ofRevisions(mesh.build(), mesh.build()).changes()).isEmpty();
  }

  @Test
  void namesWhatHappenedToEachPolygon() {
    NavMesh before = row("1 0 0", "2 1 0 ice", "3 2 0", "4 9 0");
    NavMesh after = row("1 0 0", "2 1 0 water", "4 9 2", "5 -1 0");
    assertThat(text(MeshDiff.ofRevisions(before, after)))
        .containsExactly("added 5", "removed 3", "moved 4 by 0,0,2", "retagged 2 +water -ice");
  }

  @Test
  void findsPortalsAndLinksThatChanged() {
    MeshBuilder after = builder(false, "1 0 0", "2 1 0");
    after.portal(0, 1, 1);
    after.link(new Link(1, 0, new Vec3(2, 0, 0), Vec3.ZERO, Link.Kind.JUMP, List.of()));
    assertThat(text(MeshDiff.ofRevisions(row("1 0 0", "2 1 0"), after.build())))
        .containsExactly("linked 2 jump to 1", "unlinked 2 walk to 1");
  }

  @Test
  void comparesOtherGamesByTheGroundAtRealSize() {
    NavMesh squares = row("1 0 0 only-here", "2 1 0");
    NavMesh triangles =
        builder(true, "7 0 0", "8 1 0").joinSharedEdges().build().in(Frame.Y_UP.withUnit(0.1));
    assertThat(text(MeshDiff.byGeometry(squares, triangles))).containsExactly("recut 1", "recut 2");
    assertThat(text(MeshDiff.byGeometry(squares, builder(true, "7 0 0", "8 1 0").build())))
        .contains("unlinked 1 walk to 2");
    assertThat(text(MeshDiff.byGeometry(squares, triangles.filtered(face -> face < 2))))
        .containsExactly("removed 2", "recut 1");
    assertThat(text(MeshDiff.byGeometry(squares, row("1 0 0.1", "2 1 0.1"))))
        .containsExactly("moved 1 other heights", "moved 2 other heights");
  }

  @Test
  void findsABumpBetweenTheCorners() {
    MeshBuilder bump = NavMesh.builder(Frame.Z_UP);
    bump.surface(
            Surface.of(
                new double[] {
                  0, 0, 0, 1, 0, 0, .5, .5, 1, 1, 0, 0, 1, 1, 0, .5, .5, 1, 1, 1, 0, 0, 1, 0, .5,
                  .5, 1, 0, 1, 0, 0, 0, 0, .5, .5, 1
                }))
        .polygon(
            1,
            bump.planVertex(0, 0, 0),
            bump.planVertex(1, 0, 0),
            bump.planVertex(1, 1, 0),
            bump.planVertex(0, 1, 0));
    assertThat(text(MeshDiff.ofRevisions(row("1 0 0"), bump.build())))
        .containsExactly("moved 1 other heights");
  }
}
