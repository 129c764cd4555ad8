package dev.navsmith.bake;

import static dev.navsmith.bake.Scene.heights;
import static dev.navsmith.bake.Scene.person;
import static dev.navsmith.bake.Scene.tags;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.mesh.Tags;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BakerTest {
  private static Scene yard() {
    return new Scene().floor(0, 0, 20, 20, 0);
  }

  @Test
  void aFloorOfManyTilesIsOnePolygonThatKeepsTheRadius() {
    NavMesh mesh = new Scene().floor(-30, -30, 60, 60, 7).bake(person());
    assertThat(mesh.polygonCount()).isOne();
    assertThat(mesh.cornerCount(0)).isEqualTo(4);
    assertThat(mesh.bounds().min().x()).isBetween(-29.6, -29.39);
    assertThat(mesh.bounds().max().y()).isBetween(59.39, 59.6);
    assertThat(heights(mesh, 0, 0)).containsExactly(7.0);
  }

  @Test
  void blocksAreJoinedInWholeEdges() {
    NavMesh mesh = new Scene().floor(0, 0, 250, 150, 0).bake(person());
    assertThat(mesh.polygonCount()).isEqualTo(6);
    assertThat(mesh.vertexCount()).isEqualTo(12);
    assertThat(mesh.portals().count()).isEqualTo(14);
  }

  @Test
  void aCrateCostsFourPolygons() {
    NavMesh mesh = yard().box(9, 9, 10, 10, 0, 1).bake(person());
    assertThat(mesh.polygonCount()).isEqualTo(4);
    assertThat(heights(mesh, 8.61, 9.5)).isEmpty();
    assertThat(heights(mesh, 8.59, 9.5)).containsExactly(0.0);
    assertThat(heights(mesh, 10.39, 9.5)).isEmpty();
    assertThat(heights(mesh, 10.41, 9.5)).containsExactly(0.0);
  }

  @ParameterizedTest
  @CsvSource({"0.4, 1", "0.42, 2"})
  void stepsAreClimbedUpToTheLimit(double height, int islands) {
    assertThat(Islands.of(yard().box(10, 0, 20, 20, 0, height).bake(person())).count())
        .isEqualTo(islands);
  }

  @ParameterizedTest
  @CsvSource({"45, 1", "44, 2"})
  void slopesAreWalkedUpToTheLimit(double degrees, int islands) {
    Scene scene = new Scene().floor(0, 0, 5, 5, 0).slope(5, 0, 9, 5, 0, 4).floor(9, 0, 14, 5, 4);
    assertThat(Islands.of(scene.bake(person().maxSlope(degrees))).count()).isEqualTo(islands);
  }

  @ParameterizedTest
  @CsvSource({"1.8, ''", "1.79, crouch", "1.2, crouch", "1.19, none"})
  void lowGroundIsTaggedOrLeftOut(double room, String tag) {
    NavMesh mesh = yard().box(8, 0, 12, 20, room, 5).bake(person().crouchHeight(1.2));
    assertThat(heights(mesh, 10, 10).contains(0.0) ? String.join("", tags(mesh, 10, 10)) : "none")
        .isEqualTo(tag);
    assertThat(tags(mesh, 7, 10)).isEmpty();
  }

  @Test
  void aLowCeilingOverAStepPartsTheGround() {
    Scene scene = yard().box(10, 0, 20, 20, 0, 0.4).box(0, 0, 10, 20, 2, 2.2);
    NavMesh mesh = scene.bake(person().agentRadius(0).seed(new Vec3(5, 5, 0)));
    assertThat(heights(mesh, 15, 5)).isEmpty();
  }

  @Test
  void groundThatWindsOverItselfIsOneIsland() {
    Scene scene = yard().slope(2, 2, 10, 6, 0, 3).floor(10, 2, 18, 18, 3);
    NavMesh mesh = scene.bake(person());
    assertThat(Islands.of(mesh).count()).isOne();
    assertThat(heights(mesh, 14, 10)).containsExactly(0.0, 3.0);
    assertThat(heights(mesh, 6, 4).get(0)).isCloseTo(1.5, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"6, false, 1", "5, false, 1", "4, false, 2", "6, true, 2"})
  void solidsHaveNoMeshInside(int faces, boolean hollow, int storeys) {
    Scene scene =
        yard().box(Box.between(new Vec3(5, 5, -1), new Vec3(15, 15, 4)), faces, same -> same);
    assertThat(heights(scene.bake(person().hollow(hollow)), 10, 10)).hasSize(storeys).endsWith(4.0);
  }

  @Test
  void solidsMayOverlapAndTouchLooseGround() {
    Scene scene =
        yard().named("a", "").box(0, 0, 12, 12, 0, 4).named("b", "").box(6, 6, 18, 18, -1, 9);
    NavMesh mesh = scene.bake(person());
    assertThat(heights(mesh, 3, 3)).containsExactly(4.0);
    assertThat(heights(mesh, 9, 9)).containsExactly(9.0);
  }

  @Test
  void aShellThatFacesInwardsIsARoom() {
    Box room = Box.between(new Vec3(-20, 0, 0), new Vec3(0, 20, 9));
    Scene scene =
        new Scene()
            .box(room, 6, corner -> new Vec3(-corner.x(), corner.y(), corner.z()))
            .box(5, 5, 10, 10, 0, 3);
    NavMesh mesh = scene.bake(person());
    assertThat(heights(mesh, 15, 15)).containsExactly(0.0);
    assertThat(heights(mesh, 7, 7)).containsExactly(3.0);
  }

  @Test
  void aCavityInASolidIsARoom() {
    Box cavity = Box.between(new Vec3(-19, 1, 0), new Vec3(-1, 19, 3));
    Scene scene =
        new Scene()
            .box(0, 0, 20, 20, -1, 9)
            .box(cavity, 6, corner -> new Vec3(-corner.x(), corner.y(), corner.z()));
    assertThat(heights(scene.bake(person()), 10, 10)).containsExactly(0.0, 9.0);
  }

  @Test
  void smallIslandsAreLeftOutByTheirWholeArea() {
    Scene scene = yard().floor(24, 0, 27.2, 3.2, 0);
    assertThat(heights(scene.bake(person().minRegion(3.9)), 25.6, 1.6)).hasSize(1);
    assertThat(heights(scene.bake(person().minRegion(4.1)), 25.6, 1.6)).isEmpty();
  }

  @Test
  void aLeftHandedLevelKeepsItsFacing() {
    Soup soup = yard().soup().withFrame(new Frame(Frame.Up.Z, true, 1));
    assertThat(Baker.bake(soup, person().build(), Job.standard()).bounds().min().y())
        .isBetween(0.4, 0.61);
  }

  @Test
  void namesBecomeTags() {
    Scene scene = new Scene();
    String[][] names = {
      {"Cube.001", "Material.002"},
      {"", "M_RoofTiles.003"},
      {"RiverBed", "Material"},
      {"tag_cover", "Stone Steps"},
      {"pit_nowalk", ""}
    };
    for (int i = 0; i < names.length; i++) {
      scene.named(names[i][0], names[i][1]).floor(4 * i, 0, 4 * i + 4, 4, 0);
    }
    NavMesh mesh = scene.bake(person());
    assertThat(IntStream.range(0, 4).mapToObj(i -> String.join(" ", tags(mesh, 4 * i + 2, 2))))
        .containsExactly("", "roof-tiles", "water", "cover stairs");
    assertThat(heights(mesh, 18, 2)).isEmpty();
    assertThat(Islands.of(mesh).count()).isOne();
    assertThat(scene.bake(person().nameTags(false)).polygonCount()).isOne();
  }

  @Test
  void hundredsOfNamesDoNotShatterTheMesh() {
    Scene scene = new Scene();
    for (int i = 0; i < 400; i++) {
      int x = i % 20;
      int y = i / 20;
      String name = "slab" + (char) ('a' + x) + (char) ('a' + y);
      scene.named(name, y < 10 ? name : name + "_ice").floor(x, y, x + 1, y + 1, 0);
    }
    NavMesh mesh = scene.bake(person());
    assertThat(mesh.polygonCount()).isEqualTo(2);
    assertThat(tags(mesh, 5, 15)).containsExactly(Tags.ICE);
  }

  @Test
  void aPatchPaintedOnTheGroundShows() {
    Scene scene =
        new Scene().named("", "water").floor(5, 5, 9, 9, 0).named("", "").floor(0, 0, 20, 20, 0);
    assertThat(tags(scene.bake(person()), 7, 7)).containsExactly(Tags.WATER);
  }
}
