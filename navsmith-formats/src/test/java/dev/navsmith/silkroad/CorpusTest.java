package dev.navsmith.silkroad;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.navsmith.Changes;
import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.Selection;
import dev.navsmith.World;
import dev.navsmith.format.Edit;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The synthetic regions, which a separately written program made from the same description. */
@NeedsCorpus
class CorpusTest {
  @TempDir Path folder;

  @Test
  void eachFileMatchesWhatIsExpectedAndComesBackThroughJson() {
    List<JsonNode> expected = Corpus.expected("silkroad");
    assertThat(expected).hasSize(22);
    Options options = Options.defaults().withOverwrite(true);
    for (JsonNode line : expected) {
      Path file = Corpus.path("silkroad/" + line.get("file").asText());
      Summary summary = Fixtures.FORMAT.summary(new MeshFile<>(file, Fixtures.read(file)), options);
      assertThat(summary.variant()).isEqualTo(line.get("layout").asText());
      assertThat(summary.polygons()).isEqualTo(line.get("open_cells").asInt());
      assertThat(summary.area()).isEqualTo(line.get("open_area").asDouble());
      assertThat(summary.islands()).isEqualTo(line.get("open_components").asInt());
      assertThat(summary.details())
          .hasSize(14)
          .allSatisfy(
              (key, value) ->
                  assertThat(value.toString()).as(key).isEqualTo(line.get(key).asText()));
      NavMesh mesh = Navsmith.open(file).mesh();
      assertThat(mesh.planArea()).isEqualTo(summary.area());
      assertThat(Islands.of(mesh).count()).isEqualTo(summary.islands());
      Navsmith.convert(file, folder.resolve("region.json"), options);
      Navsmith.convert(folder.resolve("region.json"), folder.resolve("back.nvm"), options);
      assertThat(Arrays.equals(Scaffold.bytes(folder.resolve("back.nvm")), Scaffold.bytes(file)))
          .as("%s comes back", file)
          .isTrue();
    }
  }

  @Test
  void checkFindsNothingAndRepairChangesNothing() {
    World all = Navsmith.open(Corpus.path("silkroad/synthetic"));
    assertThat(all.check()).isEmpty();
    assertThat(all.repair().changedFiles()).isEmpty();
    Fixtures.assertPortalsOnBorders(all.mesh());
  }

  @Test
  void theEdgesThatWeDeriveAreThoseInTheFiles() {
    List<MeshFile<Region>> files =
        Corpus.files("silkroad/synthetic", ".nvm").stream()
            .map(file -> new MeshFile<>(file, Fixtures.read(file)))
            .toList();
    List<MeshFile<Region>> bare =
        files.stream()
            .map(file -> file.with(file.document().withEdges(List.of(), List.of())))
            .toList();
    List<MeshFile<Region>> derived = Fixtures.FORMAT.repair(bare, Options.defaults(), mend -> {});
    for (int i = 0; i < files.size(); i++) {
      assertThat(Set.copyOf(derived.get(i).document().internalEdges()))
          .isEqualTo(Set.copyOf(files.get(i).document().internalEdges()));
      assertThat(Set.copyOf(derived.get(i).document().globalEdges()))
          .isEqualTo(Set.copyOf(files.get(i).document().globalEdges()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hills", "hotan-heights", "old-with-planes", "old-without-planes"})
  void aRandomEditBreaksNothingAndKeepsTheRest(String name) {
    World world = Navsmith.open(Corpus.path("silkroad/synthetic/" + name));
    World edited = world;
    Random random = new Random(name.hashCode());
    for (int round = 0; round < 5; round++) {
      Vec3 middle = edited.mesh().centre(random.nextInt(edited.mesh().polygonCount()));
      Vec3 reach = new Vec3(20 + random.nextInt(900), 500, 20 + random.nextInt(900));
      Changes changes =
          edited.edit(
              Selection.everything().box(Box.between(middle.minus(reach), middle.plus(reach))),
              Edit.none().delete());
      assertThat(changes.changedFiles()).isNotEmpty();
      edited = changes.result();
      assertThat(edited.check()).isEmpty();
    }
    edited.repair().saveInto(folder);
    world
        .files()
        .forEach(
            file ->
                EditTest.assertRestIsKept(
                    Fixtures.read(file), Fixtures.read(folder.resolve(Disk.name(file)))));
  }
}
