package dev.navsmith.fox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.navsmith.Navsmith;
import dev.navsmith.World;
import dev.navsmith.format.Finding;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.json.JsonForm;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the reader, the writer and the mesh view against the real files. */
@NeedsCorpus
class CorpusTest {
  private final FoxFormat format = new FoxFormat();

  @ParameterizedTest
  @CsvSource({"survive, 71", "afghanistan, 529", "survive-boss, 9", "standalone, 2"})
  void gameFilesComeBackThroughJsonByteForByte(String folder, int count) {
    List<Path> files = Corpus.files("fox/" + folder, ".nav2");
    assertThat(files).hasSize(count);
    assertThat(files.parallelStream().filter(file -> !comesBack(Disk.read(file, Job.standard()))))
        .isEmpty();
  }

  private static boolean comesBack(byte[] bytes) {
    byte[] json = JsonForm.write("nav2", Nav2File.read(bytes));
    return Arrays.equals(
        bytes, Nav2File.write(JsonForm.open(json, Job.standard()).document(Nav2.class)));
  }

  @Test
  void toolFilesComeBackValueForValue() throws IOException {
    for (Path file : Corpus.files("fox/obj2nav2", ".nav2")) {
      Nav2 nav = Nav2File.read(Files.readAllBytes(file));
      assertThat(JsonForm.write("nav2", Nav2File.read(Nav2File.write(nav))))
          .as(file.toString())
          .isEqualTo(JsonForm.write("nav2", nav));
    }
  }

  @Test
  void everyFileIsWhatAnotherReaderFound() throws IOException {
    List<JsonNode> lines = Corpus.expected("fox");
    assertThat(lines).hasSize(626);
    for (JsonNode line : lines) {
      Path path = Corpus.path("fox/" + line.get("file").asText());
      Nav2 nav = Nav2File.read(Files.readAllBytes(path));
      Summary summary = format.summary(new MeshFile<>(path, nav), Options.defaults());
      Map<String, Object> found = new TreeMap<>(summary.details());
      found.put("faces", summary.polygons());
      found.put("components", summary.islands());
      found.put("navworld_nodes", found.get("graph_nodes"));
      found.put("navworld_edges", found.get("graph_edges"));
      List<SegmentGraph.Node> coarse =
          nav.groups().stream().flatMap(group -> group.segmentGraph().nodes().stream()).toList();
      found.put("segment_graph_nodes", coarse.size());
      found.put("segment_graph_links", coarse.stream().mapToInt(node -> node.links().size()).sum());
      found.keySet().removeAll(List.of("origin", "groups"));
      found.forEach(
          (key, value) -> {
            if (line.has(key)) {
              assertThat(value.toString().replace(" ", ""))
                  .as("%s of %s", key, path)
                  .isEqualTo(line.get(key).toString());
            }
          });
      assertThat(nav.lattice().origin().toVec3()).isEqualTo(point(line.get("origin")));
      assertThat(summary.area())
          .as(path.toString())
          .isCloseTo(line.get("area").asDouble(), within(0.01));
      if (summary.polygons() > 0) {
        assertThat(summary.bounds().min().distanceTo(point(line.at("/bounds/0")))).isLessThan(1e-3);
        assertThat(summary.bounds().max().distanceTo(point(line.at("/bounds/1")))).isLessThan(1e-3);
        Grid grid = nav.grid();
        assertThat(
                new int[] {
                  grid.countX(), grid.countY(), grid.countZ(), grid.cellSize(), grid.height()
                })
            .containsExactly(
                IntStream.range(0, 5).map(i -> line.get("grid").get(i).asInt()).toArray());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "dense_corner, counts wrap past 255",
    "hills_10082, offsets wrap",
    "regular_hills_98, under three corners",
    "regular_plane_2, under three corners"
  })
  void damagedFilesSayWhatIsDamaged(String name, String cause) {
    Path file = Corpus.path("fox/obj2nav2-corrupt/" + name + ".nav2");
    assertThatThrownBy(() -> Navsmith.open(file))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContainingAll(name, "offset 0x", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"survive", "survive-boss", "standalone", "afghanistan"})
  void gameFilesHaveNoErrorAndJoinWithoutGaps(String folder) {
    World world = Navsmith.open(Corpus.path("fox/" + folder));
    List<String> codes = new ArrayList<>(List.of("sliver", "doubled-vertex"));
    if (folder.equals("afghanistan")) {
      // A modder changed most of its attributes, and left out one file.
      codes.addAll(List.of("island-attributes", "missing-part", "stale-seam", "uneven-seam"));
    }
    List<Finding> findings = world.check();
    assertThat(findings).noneMatch(Finding::isError);
    assertThat(Fixtures.codes(findings)).isSubsetOf(codes);
    Fixtures.assertPortalsSound(world.mesh());
  }

  private static Vec3 point(JsonNode xyz) {
    return new Vec3(xyz.get(0).asDouble(), xyz.get(1).asDouble(), xyz.get(2).asDouble());
  }
}
