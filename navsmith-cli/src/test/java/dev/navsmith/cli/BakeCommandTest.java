package dev.navsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Navsmith;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.mesh.Tags;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BakeCommandTest {
  private static final Path COURTYARD = Path.of("..", "examples", "courtyard.obj");

  @TempDir Path folder;

  private NavMesh bake(Path level, String name, String options) {
    Path output = folder.resolve(name);
    Run.ok(
        Stream.concat(Stream.of("bake", level, output), Arrays.stream(options.split(" +")))
            .filter(word -> !"".equals(word))
            .toArray());
    Run.ok("check", output);
    return Navsmith.open(output).mesh();
  }

  private static double squareMetres(NavMesh mesh) {
    return mesh.in(Frame.Y_UP).planArea();
  }

  @ParameterizedTest
  @CsvSource({"a.nav2, ''", "a.hknm2, ''", "a.nav, --scale 39.37", "a.obj, ''", "a.glb, ''"})
  void theCourtyardBakesForEachTarget(String name, String options) {
    NavMesh mesh = bake(COURTYARD, name, options).in(Frame.Y_UP);
    assertThat(mesh.planArea()).isBetween(1100.0, 1600.0);
    Islands islands = Islands.of(mesh);
    Set<Integer> found = new HashSet<>();
    // The yard, the house, its roof, the ledge, the canal, the bridge and the garden.
    for (Vec3 place :
        List.of(
            new Vec3(18, 0, 15),
            new Vec3(9, 0, 9),
            new Vec3(6, 3.4, 6),
            new Vec3(6, 2, 33),
            new Vec3(27, -1.2, 10),
            new Vec3(27, 1.6, 20),
            new Vec3(35, 0, 20))) {
      Spot spot = mesh.index().nearest(place).orElseThrow();
      assertThat(spot.point().distanceTo(place)).as("at %s", place).isLessThan(0.3);
      found.add(islands.islandOf(spot.polygon()));
    }
    assertThat(found).hasSize(1);
  }

  @Test
  void theCourtyardBakesForSilkroad() {
    NavMesh mesh = bake(COURTYARD, "regions", "--as nvm --scale 10 --move 0,0,400");
    assertThat(squareMetres(mesh)).isBetween(900.0, 1600.0);
  }

  @Test
  void valveGetsCrouchAreasAndDrops() {
    NavMesh mesh = bake(COURTYARD, "a.nav", "--scale 39.37").in(Frame.Y_UP);
    int tunnel = mesh.index().nearest(new Vec3(35, 0, 10)).orElseThrow().polygon();
    int ledge = mesh.index().nearest(new Vec3(6, 2, 29.5)).orElseThrow().polygon();
    assertThat(mesh.tags(tunnel)).contains(Tags.CROUCH);
    assertThat(mesh.links()).anyMatch(link -> link.from() == ledge && link.end().y() < 0.1);
  }

  @Test
  void gltfKeepsItsRealSizeUnlessItIsScaled() {
    double area = squareMetres(bake(COURTYARD, "level.glb", ""));
    Path level = folder.resolve("level.glb");
    assertThat(squareMetres(bake(level, "real.nav", ""))).isBetween(0.8 * area, 1.05 * area);
    assertThat(squareMetres(bake(level, "twice.nav", "--scale 78.74")))
        .isBetween(3.2 * area, 4.2 * area);
  }

  @Test
  void optionsChangeTheTargetsBake() {
    double usual = bake(COURTYARD, "a.obj", "").planArea();
    assertThat(bake(COURTYARD, "b.obj", "--agent-radius 1.2").planArea()).isLessThan(0.9 * usual);
    assertThat(bake(COURTYARD, "c.obj", "--hollow").planArea()).isGreaterThan(usual + 50);
    assertThat(bake(COURTYARD, "d.obj", "--max-drop 3").links()).isNotEmpty();
    NavMesh ledge = bake(COURTYARD, "e.obj", "--max-slope 5 --max-climb 0.1 --seed 6,2,33");
    assertThat(ledge.bounds().min().y()).isCloseTo(2, within(0.01));
  }

  @Test
  void mistakesAreExplained() {
    Run small = Run.of("bake", COURTYARD, folder.resolve("a.nav"));
    assertThat(small.code()).isEqualTo(Command.BAD_FILE);
    assertThat(small.err()).contains("courtyard.obj", "Nothing is walkable", "--scale");
    assertThat(folder).isEmptyDirectory();
    assertThat(Run.ok("bake", COURTYARD, folder.resolve("z.obj"), "--up", "z").err())
        .contains("--up y");
    assertThat(Run.of("bake", COURTYARD, folder.resolve("a.obj"), "--cell-size", "0").code())
        .isEqualTo(Command.WRONG_USAGE);
  }
}
