package dev.navsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.format.Edit;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user asks for is done or refused, and no result takes the place of another. */
class NothingIgnoredTest {
  private static final Path FLOOR = Path.of("..", "examples", "floor.obj");
  private static final Options PLAIN = Options.defaults();

  @TempDir Path folder;
  private Path fox;

  @BeforeEach
  void build() {
    fox = Navsmith.convert(FLOOR, folder.resolve("a/floor.nav2"), PLAIN).get(0);
  }

  @Test
  void ofTwoFilesThatGetOneNameTheFirstIsConvertedAndTheOtherFails() {
    Path other = folder.resolve("b/floor.nav2.json");
    Navsmith.convert(fox, other, PLAIN.withSetting("attributes", "1"));
    List<NavsmithException> failures = new ArrayList<>();

    List<Path> written =
        Navsmith.convertEach(
            List.of(fox, other), folder.resolve("out"), PLAIN.withOverwrite(true), failures::add);

    assertThat(written).containsExactly(folder.resolve("out/floor.nav2"));
    assertThat(written.get(0)).hasSameBinaryContentAs(fox);
    assertThat(failures)
        .singleElement()
        .extracting(NavsmithException::getMessage)
        .asString()
        .startsWith(other + ": was not converted, since " + fox + " becomes");
  }

  @Test
  void aNoteInABatchNamesItsFile() {
    List<String> notes = new ArrayList<>();
    Options options = Scaffold.hearing(notes).withTarget("hknm2:wiiu");

    Navsmith.convertEach(List.of(fox), folder.resolve("out"), options, failure -> {});

    assertThat(notes).singleElement().asString().startsWith(fox + ": Left out");
  }

  @Test
  void aFileThatIsNamedAfterItsFolderStillMustHoldAMesh() throws IOException {
    Path text = Files.writeString(fox.resolveSibling("notes.txt"), "no mesh");

    assertThat(Navsmith.check(List.of(folder, text), PLAIN).findings())
        .extracting(Finding::code)
        .containsExactly("unreadable");
  }

  @Test
  void anOptionOfAnotherGameIsRefused() {
    assertThatThrownBy(
            () -> Navsmith.convert(fox, folder.resolve("x.nav"), PLAIN.with("tiles", "afgh")))
        .isInstanceOf(UsageException.class)
        .hasMessage("--tiles applies only to nav2 and hknm2, not to nav.");
    assertThatThrownBy(
            () -> Navsmith.convert(fox, folder.resolve("x.nav2"), PLAIN.with("bsp", "x.bsp")))
        .hasMessage("--bsp applies only to nav, not to nav2.");
    assertThatThrownBy(() -> Navsmith.check(List.of(FLOOR), PLAIN.with("spawn", "1,2,3")))
        .hasMessage("--spawn applies only to nav2, not to obj.");
  }

  @Test
  void aMisspeltOptionIsRefused() {
    assertThatThrownBy(() -> Navsmith.open(List.of(fox), PLAIN.with("hul", "1")))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("no option \"hul\"", "hull");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.obj.bz2", "x.glb.json"})
  void anExportIsNotWrittenUnderANameThatBeliesIt(String name) {
    assertThatThrownBy(() -> Navsmith.convert(fox, folder.resolve(name), PLAIN))
        .isInstanceOf(UsageException.class);
    assertThat(folder.resolve(name)).doesNotExist();
  }

  @Test
  void anEditThatIsSavedUnderANameThatBreaksItSaysSo() {
    Options across = PLAIN.withTarget("nvm").withScale(10).withMove(new Vec3(1800, 0, 600));
    Path region = Navsmith.convert(FLOOR, folder.resolve("world"), across).get(0);
    List<String> notes = new ArrayList<>();
    Changes changes =
        Navsmith.open(List.of(region), Scaffold.hearing(notes))
            .edit(Selection.everything(), Edit.none().set("texture", "3"));

    changes.saveAs(folder.resolve("copy.nvm"));
    assertThat(notes).isEmpty();
    changes.saveAs(folder.resolve("nv_0505.nvm"));
    assertThat(notes).singleElement().asString().contains("nv_0505.nvm has errors", "edge-region");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "links need a privilege there")
  void aLinkThatLoopsDoesNotStopTheSearchOfAFolder() throws IOException {
    Files.createSymbolicLink(fox.resolveSibling("up"), folder);
    Files.copy(fox, Files.createDirectory(folder.resolve(".git")).resolve("hidden.nav2"));

    assertThat(Navsmith.open(folder).files()).containsExactly(fox);
  }

  @Test
  void aBuildAsJsonIsToldToNameItsGame() {
    NavMesh mesh = Navsmith.open(fox).mesh();

    assertThatThrownBy(
            () -> Navsmith.save(mesh, folder.resolve("x.json"), PLAIN.withTarget("json")))
        .hasMessageContaining("mesh.nav2.json");
    assertThat(Navsmith.open(Navsmith.save(mesh, folder.resolve("x.nav2.json")).get(0)).format())
        .isEqualTo("nav2");
  }
}
