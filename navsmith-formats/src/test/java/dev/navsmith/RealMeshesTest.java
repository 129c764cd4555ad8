package dev.navsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.diff.Change;
import dev.navsmith.format.Options;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.shape.Conforming;
import dev.navsmith.shape.Rings;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds stitching, conforming and comparing against meshes that games ship. */
@NeedsCorpus
class RealMeshesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fox/survive-boss",
        "fox/standalone/s13500_nav_sahelan.nav2",
        "valve/l4d2/c8m1_apartment.nav",
        "havok/game/Dungeon119.wiiu.shknm2",
        "silkroad/synthetic/old-with-planes"
      })
  void objKeepsPlaceTagsAndConnections(String input) {
    World world = Navsmith.open(Corpus.path(input));
    World back = Navsmith.open(Navsmith.save(world.mesh(), folder.resolve("out.obj")).get(0));
    Comparison comparison = world.compareWith(back);
    assertThat(comparison.isSame()).as("%s", comparison.summary()).isTrue();
    assertThat(strongComponents(back.mesh())).isEqualTo(strongComponents(world.mesh()));
    assertThat(tagSets(back.mesh())).isEqualTo(tagSets(world.mesh()));
  }

  @ParameterizedTest
  @CsvSource({
    "fox/standalone/s13500_nav_sahelan.nav2,nav2",
    "valve/csgo/aim_shotgun3.nav,nav",
    "havok/game/0-0.switch.shknm2,hknm2"
  })
  void aMeshComesBackIntoItsGameInPlace(String input, String ending) {
    NavMesh mesh = Navsmith.open(Corpus.path(input)).mesh();
    Path obj = Navsmith.save(mesh, folder.resolve("out.obj")).get(0);
    NavMesh back =
        Navsmith.open(
                Navsmith.convert(obj, folder.resolve("out." + ending), Options.defaults()).get(0))
            .mesh();
    double centimetres = 0.05 / mesh.frame().metresPerUnit();
    assertThat(back.bounds().min().distanceTo(mesh.bounds().min())).isLessThan(centimetres);
    assertThat(back.bounds().max().distanceTo(mesh.bounds().max())).isLessThan(centimetres);
    assertThat(strongComponents(back)).isEqualTo(strongComponents(mesh));
  }

  /** These two have areas of no width, and gaps that need long and narrow bridges. */
  @ParameterizedTest
  @ValueSource(strings = {"valve/tf2/pl_venice.nav", "valve/l4d2/c4m1_milltown_a.nav"})
  void conformingBridgesEveryGapWithSoundFaces(String input) {
    NavMesh mesh = Navsmith.open(Corpus.path(input)).mesh();
    NavMesh flat = Conforming.triangles(mesh, 4, Job.standard());
    assertThat(IntStream.range(0, flat.polygonCount()))
        .allMatch(face -> Rings.isConvex(Rings.of(flat, face)));
    assertThat(Islands.of(flat).count()).isEqualTo(Islands.of(mesh).count());
    assertThat(flat.planArea() / mesh.planArea()).isCloseTo(1, within(0.01));
  }

  @Test
  void theDiffOfTwoRevisionsFitsOnOneScreen() {
    World old = Navsmith.open(Corpus.path("valve/l4d/l4d_vs_hospital01_apartment.c22a911.nav"));
    Comparison comparison =
        old.compareWith(Navsmith.open(Corpus.path("valve/l4d/l4d_vs_hospital01_apartment.nav")));
    assertThat(comparison.isSame()).isFalse();
    assertThat(comparison.summary())
        .hasSizeLessThan(24)
        .allMatch(line -> line.length() <= 80)
        .first()
        .asString()
        .contains("1679 -> 1657");
    assertThat(comparison.mesh().changes(Change.Kind.RETAGGED))
        .extracting(change -> change.polygon().id())
        .containsExactly("24770", "33968", "34349");
  }

  private static int strongComponents(NavMesh mesh) {
    return Arrays.stream(Islands.graph(mesh).strongComponents()).max().orElseThrow() + 1;
  }

  private static Set<List<String>> tagSets(NavMesh mesh) {
    return IntStream.range(0, mesh.polygonCount()).mapToObj(mesh::tags).collect(Collectors.toSet());
  }
}
