package dev.navsmith.shape;

import static dev.navsmith.shape.Meshes.area;
import static dev.navsmith.shape.Meshes.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StitcherTest {
  private final Soup.Builder soup = new Soup.Builder();
  private final List<String> notes = new ArrayList<>();

  @Test
  void joinsLooseFlippedAndConcaveFaces() {
    face(0, 0, 0, 4, 0, 0, 4, 2, 0, 2, 2, 0, 2, 4, 0, 0, 4, 0);
    face(2.00001, 2, 0, 2, 4.00001, 0, 4, 4, 0, 4, 2, 0.00001);
    NavMesh mesh = stitch();
    assertThat(mesh.planArea()).isCloseTo(16, within(1e-3));
    assertThat(Meshes.portals(mesh)).containsExactly("1>2", "2>1");
    assertThat(IntStream.range(0, mesh.polygonCount()))
        .allMatch(polygon -> Rings.isConvex(Rings.of(mesh, polygon)));
    assertThat(notes).containsExactly("Turned 1 flipped face upward.");
  }

  @Test
  void joinsTJunctionsAndCracksButNotStoreysOrCorners() {
    square(0, 0, 8, 0);
    square(8, 0, 4, 0);
    square(8.003, 4, 3, 0.003);
    square(-4, 0, 4, 3);
    square(-4, -4, 4, 0);
    square(0, 0, 8, 3);
    assertThat(Meshes.portals(stitch()))
        .containsExactly("1>2", "1>3", "2>1", "2>3", "3>1", "3>2", "4>6", "6>4");
  }

  @Test
  void dropsWallsDoublesAndDegenerateFacesWithNotes() {
    square(0, 0, 4, 0);
    face(4, 4, 0, 4, 0, 0, 0, 0, 0, 0, 4, 0);
    face(0, 0, 0, 4, 0, 0, 4, 0, 3);
    face(0, 0, 0, 1, 1, 0, 2, 2, 0);
    face(1, 1, 1, 1, 1, 1, 1, 1, 1);
    assertThat(stitch().polygonCount()).isOne();
    assertThat(String.join(" ", notes)).contains("1 wall", "2 degenerate faces", "1 doubled face");
  }

  @Test
  void thinStripsSurviveFarFromTheOrigin() {
    face(1e6, 0, 0, 1e6 + 0.1, 0, 0, 1e6 + 0.1, 128, 0);
    face(1e6, 0, 0, 1e6 + 0.1, 128, 0, 1e6, 128, 0);
    face(1e6, 0, 0, 1e6, 128, 0, 1e6 - 0.002, 64, 0);
    NavMesh mesh = stitch();
    assertThat(mesh.polygonCount()).isEqualTo(3);
    assertThat(Islands.of(mesh).count()).isOne();
    assertThat(notes).isEmpty();
  }

  @Test
  void joinsAroundASliverThatRoundingTurnedOver() {
    face(0, 0, 0, 4, 0, 0, 2, 3, 0);
    face(4, 0, 0, 0, 0, 0, 2, 0.001, 0);
    face(0, 0, 0, 2, -3, 0, 2, 0.001, 0);
    face(2, 0.001, 0, 2, -3, 0, 4, 0, 0);
    assertThat(Meshes.portals(stitch())).containsExactly("1>3", "1>4", "3>1", "3>4", "4>1", "4>3");
  }

  @Test
  void refusesAHeapOfLooseFaces() {
    for (int storey = 0; storey < 8000; storey++) {
      face(0, 0, storey, 1, 0, storey, 0, 1, storey);
    }
    assertThatThrownBy(this::stitch).hasMessageContaining("lie over one another");
  }

  @Test
  void unstitchingKeepsStepsWallsOneWaysLinksAndTags() {
    MeshBuilder mesh = NavMesh.builder(Frame.Z_UP);
    List<String> tags = List.of("crouch", "place:Long Hall #2.001+\u00e4%");
    int hall = area(mesh.tags(tags), 0, 0, 10, 10, 0);
    join(mesh, hall, area(mesh.tags(List.of()), 10, 2, 14, 5, 0.4));
    area(mesh, 10, 6, 14, 10, 0);
    Meshes.oneWay(mesh, hall, area(mesh, 0, 10, 5, 15, 0));
    int overlap = area(mesh, -5, 0, 1, 5, 0);
    mesh.link(
        new Link(
            hall,
            overlap,
            new Vec3(0.5, 2, 0),
            new Vec3(0.5, 2, 0),
            Link.Kind.GAP,
            List.of("odd")));
    NavMesh source = mesh.build();
    NavMesh back = Stitcher.stitch(Unstitcher.soup(source, false, value -> value), Job.standard());
    assertThat(Meshes.portals(back)).containsExactly("1>2", "1>4", "2>1");
    assertThat(back.tags(0)).isEqualTo(tags);
    assertThat(back.links())
        .singleElement()
        .extracting(Link::from, Link::to, Link::tags)
        .containsExactly(hall, overlap, List.of("odd"));
  }

  @ParameterizedTest
  @CsvSource({
    "Water,water",
    "Deep Water.002,deep-water",
    "ICE,ice",
    "None,",
    "Material.001,",
    "material_0,",
    "Material #25,",
    "(null),",
    "wire_088177027,",
    "01 - Default,"
  })
  void otherMaterialsBecomeTags(String material, String tag) {
    assertThat(MaterialNames.tags(material)).isEqualTo(tag == null ? List.of() : List.of(tag));
  }

  private void square(double x, double y, double size, double h) {
    face(x, y, h, x + size, y, h, x + size, y + size, h, x, y + size, h);
  }

  private void face(double... xyz) {
    soup.face(
        IntStream.range(0, xyz.length / 3)
            .map(i -> soup.vertex(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]))
            .toArray());
  }

  private NavMesh stitch() {
    return Stitcher.stitch(soup.build(Frame.Z_UP), Job.standard().withListener(notes::add));
  }
}
