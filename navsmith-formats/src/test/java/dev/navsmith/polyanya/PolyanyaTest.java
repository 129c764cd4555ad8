package dev.navsmith.polyanya;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Navsmith;
import dev.navsmith.QueryTable;
import dev.navsmith.World;
import dev.navsmith.format.Options;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.query.Navigator;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolyanyaTest {
  private static final String VERSION_2 =
      "mesh\n2\n4 2\n0 0 2 0 1\n2 0 1 0\n2 2 2 0 1\n0 2 1 1\n3 0 1 2 1 -1 -1\n3 0 2 3 -1 0 -1\n";
  private static final String VERSION_3 =
      "mesh\n3\n4 2\n0 0\n2 0\n2 2\n0 2\n1 3 1 2 3 2 0 0\n1 3 1 3 4 0 1 0\n";

  @TempDir Path folder;

  private NavMesh open(String text, Charset charset) throws IOException {
    return Navsmith.open(Files.writeString(folder.resolve("square.mesh"), text, charset)).mesh();
  }

  @Test
  void readsBothVersions() throws IOException {
    for (NavMesh mesh :
        List.of(
            open(VERSION_2, StandardCharsets.UTF_8),
            open(VERSION_3.replace("\n", "\r\n"), StandardCharsets.UTF_16))) {
      assertThat(mesh.planArea()).isEqualTo(4);
      assertThat(mesh.portals().edge(mesh.portals().between(0, 1))).isEqualTo(2);
      assertThat(mesh.portals().edge(mesh.portals().between(1, 0))).isZero();
    }
  }

  @Test
  void leavesOutWhatCannotBeWalkedOrCrossed() throws IOException {
    assertThat(
            open(VERSION_3.replace("1 3 1 3 4", "0 3 1 3 4"), StandardCharsets.UTF_8)
                .polygonCount())
        .isOne();
    assertThat(
            open(VERSION_3.replace("3 2 0 0", "3 -2 0 0"), StandardCharsets.UTF_8)
                .portals()
                .count())
        .isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "4 2, 2147483647 2, line 3: The file is too short",
    "2 2, 2 NaN, line 6: Expected a vertex's y",
    "1 3 4 0, 1 3 5 0, line 9: Expected a vertex's number from 1 to 4",
    "1 3 1 2 3, 1 3 1 3 2, face 1: Expected a convex face",
    "3 2 0 0, 3 0 2 0, face 1: Its neighbour 1 is face 2",
    "0 1 0, 0 1, line 9: The file is too short",
    "0 1 0, 0 1 0 7, Expected the end of the file"
  })
  void namesWhatIsWrong(String good, String bad, String message) {
    assertThatThrownBy(() -> open(VERSION_3.replace(good, bad), StandardCharsets.UTF_8))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContaining(message);
  }

  @NeedsCorpus
  @ParameterizedTest
  @ValueSource(
      strings = {
        "arena",
        "arena-merged",
        "den520d-merged",
        "brc202d-merged",
        "AR0500SR-merged",
        "scene_mp_2p_01",
        "aurora-merged",
        "aurora"
      })
  void everyQueryHasItsTrueLength(String name) throws IOException {
    World world = Navsmith.open(Corpus.path("polyanya/" + name + ".mesh"));
    Path table = Corpus.path("polyanya/" + name + ".queries.tsv");
    List<QueryTable.Query> queries = QueryTable.read(table, world, Options.defaults());
    List<String> rows = Files.readAllLines(table);
    assertThat(queries).hasSize(rows.size() - 1);
    Navigator plain = Navigator.on(world.mesh());
    Navigator prepared = plain.prepared();
    assertThat(prepared.isPrepared()).isTrue();
    for (Navigator navigator : List.of(plain, prepared)) {
      for (int i = 0; i < queries.size(); i++) {
        assertThat(navigator.route(queries.get(i).from(), queries.get(i).to()).planLength())
            .as(rows.get(i + 1))
            .isCloseTo(Double.parseDouble(rows.get(i + 1).split("\t", -1)[4]), within(1e-6));
      }
    }
  }
}
