package dev.navsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
  @TempDir Path folder;
  private Path obj;
  private Path nav;

  @BeforeEach
  void makeFiles() throws IOException {
    obj =
        Files.writeString(
            folder.resolve("floor.obj"),
            "v 0 0 0\nv 0 0 100\nv 100 0 100\nv 100 0 0\nv 200 20 100\nv 200 20 0\nf 1 2 3 4\nusemtl stairs\nf 4 3 5 6\n");
    nav = folder.resolve("floor.nav");
    Run.ok("convert", obj, nav);
  }

  @Test
  void aMeshIsTheSameInEveryFormat() {
    Run.ok("convert", nav, folder.resolve("floor.nav2"));
    Run.ok("convert", nav, folder.resolve("floor.nav.json"));
    assertThat(Run.ok("diff", obj, nav).out()).startsWith("No difference.");
    assertThat(Run.ok("diff", nav, folder.resolve("floor.nav.json")).out())
        .startsWith("No difference.");
    assertThat(Run.ok("diff", nav, folder.resolve("floor.nav2")).out())
        .startsWith("The same ground");
  }

  @Test
  void listsAnEditAsADryRunForetold() {
    Path edited = folder.resolve("edited.nav");
    Run.ok("edit", nav, "--ids", "2", "--add-tag", "crouch", "-o", edited);
    Run text = Run.of("diff", nav, edited);
    assertThat(text.code()).isOne();
    assertThat(text.out()).contains("retagged  1 polygon: +crouch");
    assertThat(Run.ok("edit", nav, "--ids", "2", "--add-tag", "crouch", "--dry-run").out())
        .endsWith(text.out());
    JsonNode json = Run.of("diff", "--json", nav, edited).json().get(0);
    assertThat(json.get("same").asBoolean()).isFalse();
    assertThat(json.get("retagged").asInt()).isOne();
    assertThat(json.at("/changes/0/id").asText()).isEqualTo("2");
  }

  @Test
  void filesWithEqualMeshesAndOtherDataDiffer() throws IOException {
    Path other = folder.resolve("other.nav");
    Run.ok("convert", nav, other, "--as", "nav:tf2");
    Run run = Run.of("diff", nav, other);
    assertThat(run.code()).isOne();
    assertThat(run.out()).contains("The meshes are equal, but other data differs.", "/document/");
    Path walled =
        Files.writeString(
            folder.resolve("walled.obj"), Files.readString(obj) + "v 0 50 0\nf 1 2 7\n");
    assertThat(Run.of("diff", obj, walled).code()).isOne();
  }

  @Test
  void theToleranceCanBeSet() {
    Path moved = folder.resolve("moved.obj");
    Run.ok("convert", nav, moved, "--move", "0,3,0");
    assertThat(Run.of("diff", nav, moved).out()).contains("moved     2 polygons");
    Run.ok("diff", nav, moved, "--tolerance", "4");
    assertThat(Run.of("diff", nav, moved, "--tolerance", "-1").code()).isEqualTo(2);
  }
}
