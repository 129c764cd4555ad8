package dev.navsmith.valve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuilderTest {
  private final List<String> notes = new ArrayList<>();
  private final MeshBuilder builder = NavMesh.builder(MapView.FRAME);
  private final Map<Vec3, Integer> vertices = new HashMap<>();

  @Test
  void aRoomOffTheGridIsOneExactAreaWithASpotInEachCorner() {
    rectangle(-107, 3, 310, 395, 12);
    SourceFile file = build("");
    assertThat(file.areas())
        .singleElement()
        .satisfies(
            area -> {
              assertThat(area.shape()).isEqualTo(Samples.flat(-107, 3, 310, 395, 12));
              assertThat(area.hidingSpots())
                  .hasSize(4)
                  .first()
                  .extracting(HidingSpot::position)
                  .isEqualTo(new Vec3f(-94.5f, 15.5f, 12));
            });
    assertThat(file.layout()).isEqualTo(new Layout(16, 0));
    assertThat(file.analyzed()).isZero();
    assertThat(notes.get(0)).contains("portable");
  }

  @Test
  void hillsKeepTheirAreaAndHeightsInFewAreas() {
    DoubleBinaryOperator hill = (x, y) -> 80 * Math.sin(x / 300) * Math.cos(y / 400);
    BiFunction<Integer, Integer, Vec3> point =
        (i, j) ->
            new Vec3(
                48 * i - 36 * j,
                36 * i + 48 * j,
                hill.applyAsDouble(48 * i - 36 * j, 36 * i + 48 * j));
    for (int i = 0; i < 30; i++) {
      for (int j = 0; j < 30; j++) {
        polygon(
            point.apply(i, j),
            point.apply(i + 1, j),
            point.apply(i + 1, j + 1),
            point.apply(i, j + 1));
      }
    }
    SourceFile file = build("tf2");
    NavMesh result = Samples.mesh(file);
    assertThat(result.planArea()).isCloseTo(1800.0 * 1800, within(0.01 * 1800 * 1800));
    assertThat(result.polygonCount()).isLessThan(72 * 72 / 10);
    assertThat(result.links()).isEmpty();
    assertThat(Samples.codes(file)).containsExactly("not-analyzed");
    IntStream.range(0, result.polygonCount())
        .mapToObj(result::centre)
        .forEach(
            at -> assertThat(at.z()).isCloseTo(hill.applyAsDouble(at.x(), at.y()), within(9.0)));
  }

  @Test
  void aThinWallStaysAWallAndAStoreyStaysApart() {
    rectangle(0, 0, 104, 100, 0);
    rectangle(106, 0, 200, 100, 0);
    rectangle(0, 0, 200, 100, 128);
    assertThat(build("css").areas()).hasSize(3).allMatch(area -> area.connections().count() == 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 40, 300})
  void aPassageNarrowerThanTheGridIsKeptAndReported(double length) {
    for (double x : new double[] {10, 110 + length}) {
      rectangle(x, 0, x + 100, 47, 0);
      rectangle(x, 47, x + 100, 53, 0);
      rectangle(x, 53, x + 100, 100, 0);
    }
    rectangle(110, 47, 110 + length, 53, 0);
    NavMesh result = Samples.mesh(build("css"));
    assertThat(Arrays.stream(Islands.graph(result).strongComponents()).distinct()).hasSize(1);
    assertThat(notes).anyMatch(note -> note.contains("narrower than the grid"));
  }

  @Test
  void linksTagsAndPlacesAreKeptOrNamed() {
    builder.tags(List.of("crouch", "water", "place:Mid", "sniper-spot"));
    int low = rectangle(0, 0, 100, 100, 0);
    builder.tags(List.of());
    int high = rectangle(100, 0, 200, 100, 150);
    int ledge = rectangle(0, 130, 100, 200, 40);
    Vec3 foot = new Vec3(100, 50, 0);
    Vec3 head = new Vec3(100, 50, 150);
    builder.link(new Link(low, high, foot, head, Link.Kind.LADDER, List.of()));
    builder.link(new Link(high, low, head, foot, Link.Kind.LADDER, List.of()));
    builder.link(
        new Link(
            low, ledge, new Vec3(50, 100, 0), new Vec3(50, 130, 40), Link.Kind.JUMP, List.of()));
    builder.link(
        new Link(
            high,
            ledge,
            new Vec3(100, 100, 150),
            new Vec3(100, 130, 40),
            Link.Kind.DROP,
            List.of()));

    SourceFile file = build("tf2");
    NavMesh result = Samples.mesh(file);
    assertThat(result.tags(0)).containsExactly("crouch", "sniper-spot", "place:Mid");
    assertThat(result.links())
        .extracting(Link::kind)
        .containsExactlyInAnyOrder(
            Link.Kind.LADDER, Link.Kind.LADDER, Link.Kind.JUMP, Link.Kind.DROP);
    assertThat(file.ladders())
        .singleElement()
        .extracting(Ladder::facing)
        .isEqualTo(Side.WEST.number());
    assertThat(notes.get(0)).endsWith("the tags water.");

    assertThat(build("cs16").ladders()).isEmpty();
    assertThat(notes).anyMatch(note -> note.contains("2 ladder links"));
  }

  @Test
  void aLowBeamBetweenTheSamplesStillMakesACrouchArea() {
    rectangle(0, 0, 102, 100, 0);
    rectangle(108, 0, 200, 100, 0);
    builder.tags(List.of("crouch"));
    rectangle(102, 0, 108, 100, 0);
    assertThat(build("css").areas())
        .filteredOn(area -> area.flags().contains("crouch"))
        .extracting(Area::shape)
        .containsExactly(Samples.flat(100, 0, 125, 100, 0));
  }

  @Test
  void aMeshOutsideTheWorldGetsItsMove() {
    rectangle(20_000, 0, 20_384, 100, 0);
    assertThatThrownBy(() -> build("tf2"))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContaining("--move -4000,0,0");
  }

  @Test
  void settingsAndTheMapSizeApply(@TempDir Path folder) {
    rectangle(0, 0, 100, 100, 0);
    Path map = Scaffold.write(folder.resolve("map.bsp"), new byte[99]);
    Options options =
        Options.defaults()
            .withTarget("nav:l4d2")
            .withSetting("place", "Yard")
            .withSetting("population", "rural")
            .with("bsp", map.toString());
    SourceFile file =
        Samples.read(Navsmith.save(builder.build(), folder.resolve("map.nav"), options).get(0));
    assertThat(List.of(file.places(), file.left4Dead().population(), file.mapSize()))
        .containsExactly(List.of("Yard"), "rural", 99L);
  }

  /**
   * Real meshes have storeys, one-way links and slivers; turned, nothing in them lies on the grid.
   */
  @NeedsCorpus
  @ParameterizedTest
  @ValueSource(
      strings = {
        "csgo/de_nuke.nav",
        "l4d2/c8m4_interior.nav",
        "source2/workshop_example_tilemesh.nav"
      })
  void realMeshesKeepTheirAreaAndWhatCanBeReached(String name) {
    NavMesh mesh =
        Navsmith.open(Corpus.path("valve/" + name))
            .mesh()
            .transformed(MapView.FRAME, 0.93, new Vec3(3.3, 7.1, 0));
    NavMesh result = Samples.mesh(build(mesh, "gmod"));
    assertThat(result.planArea()).isCloseTo(mesh.planArea(), within(0.1 * mesh.planArea()));
    assertThat(Islands.of(result).count()).isEqualTo(Islands.of(mesh).count());
    assertThat(Arrays.stream(Islands.graph(result).strongComponents()).max())
        .isEqualTo(Arrays.stream(Islands.graph(mesh).strongComponents()).max());
  }

  private SourceFile build(String variant) {
    return build(builder.joinSharedEdges().build(), variant);
  }

  private SourceFile build(NavMesh mesh, String variant) {
    return (SourceFile)
        NavFile.read(
            Samples.FORMAT
                .build(mesh, variant, Path.of("map.nav"), Scaffold.hearing(notes))
                .files()
                .get(0)
                .document()
                .toBytes());
  }

  private int rectangle(double west, double north, double east, double south, double z) {
    return polygon(
        new Vec3(west, north, z),
        new Vec3(east, north, z),
        new Vec3(east, south, z),
        new Vec3(west, south, z));
  }

  private int polygon(Vec3... corners) {
    return builder.polygon(
        0,
        Arrays.stream(corners)
            .mapToInt(corner -> vertices.computeIfAbsent(corner, builder::vertex))
            .toArray());
  }
}
