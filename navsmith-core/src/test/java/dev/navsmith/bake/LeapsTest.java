package dev.navsmith.bake;

import static dev.navsmith.bake.Scene.heights;
import static dev.navsmith.bake.Scene.person;
import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeapsTest {
  private static BakeSettings.Builder athlete() {
    return person().maxDrop(3).maxJumpUp(1).maxJumpAcross(2);
  }

  private static Scene ledge(double height) {
    return new Scene().floor(0, 0, 20, 10, 0).box(10, 0, 20, 10, 0, height);
  }

  private static Scene gap(double width) {
    return new Scene().floor(0, 0, 10, 10, 0).floor(10 + width, 0, 20, 10, 0);
  }

  private static String ways(NavMesh mesh) {
    return mesh.links().stream()
        .map(link -> link.kind().tag() + (link.end().x() > link.start().x() ? " east" : " west"))
        .distinct()
        .sorted()
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource({"0.3, ''", "0.9, drop west; jump east", "2.9, drop west", "3.1, ''"})
  void aLedgeIsLinkedByItsHeight(double height, String expected) {
    NavMesh mesh = ledge(height).bake(athlete());
    assertThat(ways(mesh)).isEqualTo(expected);
    for (Link link : mesh.links()) {
      assertThat(
              mesh.index()
                  .closest(link.from(), link.start().x(), link.start().y())
                  .point()
                  .distanceTo(link.start()))
          .isLessThan(1e-6);
      assertThat(
              mesh.index()
                  .closest(link.to(), link.end().x(), link.end().y())
                  .point()
                  .distanceTo(link.end()))
          .isLessThan(1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.6, jump east; jump west", "2, jump east; jump west", "2.2, ''"})
  void aGapIsLinkedByItsWidth(double width, String expected) {
    assertThat(ways(gap(width).bake(athlete()))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 20", "0, 45", "0.4, 0", "0.4, 20", "0.4, 45"})
  void everySideOfABlockHasADrop(double radius, double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    Box block = Box.between(new Vec3(-4, -4, 0), new Vec3(4, 4, 2));
    Scene scene =
        new Scene()
            .floor(-10, -10, 10, 10, 0)
            .box(
                block,
                6,
                p -> new Vec3(p.x() * cos - p.y() * sin, p.x() * sin + p.y() * cos, p.z()));
    List<Link> links = scene.bake(athlete().agentRadius(radius)).links();
    for (Vec3 side : List.of(new Vec3(cos, sin, 0), new Vec3(-sin, cos, 0))) {
      assertThat(links)
          .anyMatch(link -> link.end().dot(side) > 4)
          .anyMatch(link -> link.end().dot(side) < -4);
    }
  }

  @Test
  void noLinkPassesThroughAnything() {
    assertThat(ledge(2).box(10, 0, 10.1, 10, 2, 3).bake(athlete()).links()).as("a rail").isEmpty();
    assertThat(gap(1.8).box(10.8, 0, 11, 10, 1, 3).bake(athlete()).links()).as("a beam").isEmpty();
    assertThat(gap(0).box(9, 4, 10, 5, 0, 3).bake(athlete()).links()).as("a pillar").isEmpty();
  }

  @Test
  void thereAreNoLinksUnlessAskedFor() {
    assertThat(ledge(1).bake(person()).links()).isEmpty();
    assertThat(gap(0.4).bake(person().maxDrop(3)).links()).isEmpty();
  }

  @Test
  void seedsKeepWhatCanBeReachedInTheLinksDirection() {
    NavMesh fromBelow = ledge(2).bake(athlete().seed(new Vec3(5, 5, 0)));
    assertThat(heights(fromBelow, 15, 5)).isEmpty();
    assertThat(heights(fromBelow, 5, 5)).containsExactly(0.0);
    assertThat(heights(ledge(2).bake(athlete().seed(new Vec3(15, 5, 2))), 5, 5))
        .containsExactly(0.0);
  }
}
