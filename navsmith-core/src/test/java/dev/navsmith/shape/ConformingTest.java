package dev.navsmith.shape;

import static dev.navsmith.shape.Meshes.area;
import static dev.navsmith.shape.Meshes.gap;
import static dev.navsmith.shape.Meshes.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConformingTest {
  private final MeshBuilder mesh = NavMesh.builder(Frame.Z_UP);
  private final List<String> notes = new ArrayList<>();
  private final Job job = Job.standard().withListener(notes::add);

  @Test
  void splitsAtTJunctionsAndKeepsWalls() {
    int big = area(mesh.tags(List.of("water")), 0, 0, 10, 10, 0);
    join(mesh, big, area(mesh.tags(List.of()), 10, 2, 14, 5, 0));
    area(mesh, 10, 5, 14, 10, 0);
    NavMesh result = conform();
    assertThat(Meshes.portals(result)).containsExactly("0>1", "1>0");
    assertThat(result.planArea()).isEqualTo(132);
    assertThat(result.filtered(face -> result.tags(face).contains("water")).planArea())
        .isEqualTo(100);
    assertThat(Conforming.polygons(mesh.build(), 0.1, job).polygonCount()).isEqualTo(3);
    assertThat(notes).isEmpty();
  }

  @Test
  void aConformingMeshKeepsItsTriangles() {
    join(mesh, Meshes.hills(mesh, 0, 12), Meshes.hills(mesh, 12, 9));
    NavMesh once = conform();
    NavMesh twice = Conforming.triangles(once, 0.1, job);
    assertThat(twice.polygonCount()).isEqualTo(once.polygonCount());
    for (int face = 0; face < once.polygonCount(); face++) {
      assertThat(twice.triangles(face)).isEqualTo(once.triangles(face));
    }
  }

  @Test
  void aWallThatIsWalkedAroundAtBothEndsStaysShut() {
    int west = area(mesh, 0, 0, 1, 1, 0);
    int east = area(mesh, 1, 0, 2, 1, 0);
    for (int side : new int[] {area(mesh, 0, 1, 2, 2, 0), area(mesh, 0, -1, 2, 0, 0)}) {
      join(mesh, west, side);
      join(mesh, east, side);
    }
    assertThat(Meshes.portals(conform())).hasSize(8).doesNotContain("0>1");
  }

  @Test
  void aStepBecomesAShortRamp() {
    join(mesh, area(mesh, 0, 0, 20, 20, 0), area(mesh, 20, 0, 40, 20, 0.45));
    NavMesh result = conform();
    assertThat(Islands.of(result).count()).isOne();
    assertThat(Meshes.heightAt(result, 18, 10)).isCloseTo(0, within(0.1));
    assertThat(Meshes.heightAt(result, 22, 10)).isCloseTo(0.45, within(0.1));
  }

  @Test
  void followsTheGroundWithFewFaces() {
    join(mesh, Meshes.hills(mesh, 0, 20), Meshes.hills(mesh, 20, 13));
    area(mesh, 40, 0, 60, 20, 0, 3, 0, 2);
    NavMesh source = mesh.build();
    NavMesh result = conform();
    assertThat(result.polygonCount()).isLessThan(400);
    for (int face = 0; face < result.polygonCount(); face++) {
      Vec3 centre = result.centre(face);
      assertThat(centre.z())
          .isCloseTo(source.heightAt(result.number(face), centre.x(), centre.y()), within(0.11));
    }
  }

  @Test
  void whatAPolygonOfNoAreaJoinedStaysJoined() {
    int west = area(mesh, 0, 0, 5, 5, 0);
    int line = area(mesh, 5, 0, 5, 5, 0);
    join(mesh, west, line);
    join(mesh, line, area(mesh, 5, 1, 9, 4, 0));
    assertThat(Meshes.portals(conform())).containsExactly("0>2", "2>0");
  }

  @Test
  void opensLowOneWayPortalsAndClosesHighOnes() {
    int top = area(mesh, 0, 0, 5, 5, 2);
    Meshes.oneWay(mesh, top, area(mesh, 5, 0, 9, 5, 1.8));
    Meshes.oneWay(mesh, top, area(mesh, -4, 0, 0, 5, 0));
    assertThat(Meshes.portals(conform())).containsExactly("0>1", "1>0");
    assertThat(notes)
        .anyMatch(note -> note.startsWith("Closed 1 one-way"))
        .anyMatch(note -> note.startsWith("Opened 1 one-way"));
  }

  @ParameterizedTest
  @CsvSource({
    "5.3,1,9,4",
    "4.5,1,9,4",
    "5,5,9,9",
    "5.2,5.2,9,9",
    "4,4,9,9",
    "1,1,3,3",
    "5.001,0,9,5"
  })
  void bridgesGapsAndOverlaps(double x0, double y0, double x1, double y1) {
    gap(mesh, area(mesh, 0, 0, 5, 5, 0), area(mesh, x0, y0, x1, y1, 0.2));
    NavMesh result = conform();
    assertThat(Islands.of(result).count()).isOne();
    assertThat(result.links()).isEmpty();
    assertThat(notes).isEmpty();
  }

  @Test
  void aRampAndTheFloorBelowItShareAnEdge() {
    int start = area(mesh, 0, 0, 5, 5, 0);
    join(mesh, start, area(mesh, 5, 0, 9, 5, 0));
    join(mesh, start, area(mesh, 5, 0, 9, 5, 0, 3, 3, 0));
    assertThat(Meshes.portals(conform())).containsExactly("0>1", "0>2", "1>0", "2>0");
  }

  @Test
  void notesAGapThatCannotBeBridged() {
    gap(mesh, area(mesh, 0, 0, 5, 5, 0), area(mesh, 6, 1, 6.005, 1.005, 0));
    assertThat(Islands.of(conform()).count()).isEqualTo(2);
    assertThat(notes).singleElement().asString().startsWith("Found no room to bridge 1 passage");
  }

  @Test
  void cuttingKeepsGroundPortalsAndLinks() {
    int hills = Meshes.hills(mesh, 0, 12);
    join(mesh, hills, area(mesh, 12, 2, 20, 9, 0, 1, 0, 2));
    int apart = area(mesh, 30, 0, 39, 9, 0);
    mesh.link(
        new Link(hills, apart, new Vec3(11, 11, 0), new Vec3(38, 8, 0), Link.Kind.JUMP, List.of()));
    NavMesh source = mesh.build();
    double[] xs = {35, 4.5, 12, 15};
    NavMesh cut = Cutter.cut(source, xs, new double[] {5.5});
    assertThat(cut.polygonCount()).isEqualTo(12);
    assertThat(cut.area()).isCloseTo(source.area(), within(1e-6));
    assertThat(cut.portals().count()).isEqualTo(2 * (3 * 4 + 2));
    assertThat(cut.index().holds(cut.links().get(0).to(), 38, 8)).isTrue();
    assertThat(Meshes.heightAt(cut, 6, 7)).isCloseTo(Meshes.hill(6, 7), within(1e-9));
    NavMesh flat = check(Conforming.triangles(cut, 0.1, job));
    assertThat(Islands.of(flat).count()).isOne();
    for (int face = 0; face < flat.polygonCount(); face++) {
      Box box = Polygons.cornerBox(flat, face);
      assertThat(Arrays.stream(xs)).noneMatch(x -> box.min().x() < x && x < box.max().x());
    }
  }

  @Test
  void cuttingSnapsCornersInsteadOfMakingSlivers() {
    area(mesh, 0, 0, 10.002, 5, 0);
    NavMesh cut = Cutter.cut(mesh.build(), new double[] {10}, new double[0], 0.005);
    assertThat(cut.polygonCount()).isOne();
    assertThat(cut.bounds().max().x()).isEqualTo(10);
  }

  private NavMesh conform() {
    check(Conforming.polygons(mesh.build(), 0.1, Job.standard()));
    return check(Conforming.triangles(mesh.build(), 0.1, job));
  }

  /** Faces are convex, and two have an edge in common exactly if a portal joins them there. */
  private static NavMesh check(NavMesh result) {
    Set<List<Integer>> edges = new HashSet<>();
    for (int face = 0; face < result.polygonCount(); face++) {
      assertThat(Rings.isConvex(Rings.of(result, face))).isTrue();
      for (int k = 0; k < result.cornerCount(face); k++) {
        assertThat(edges.add(List.of(result.vertex(face, k), result.vertex(face, k + 1)))).isTrue();
      }
    }
    assertThat(edges.stream().filter(edge -> edges.contains(List.of(edge.get(1), edge.get(0)))))
        .hasSize(result.portals().count());
    return result;
  }
}
