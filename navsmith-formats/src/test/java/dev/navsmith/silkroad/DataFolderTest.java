package dev.navsmith.silkroad;

import static dev.navsmith.silkroad.Fixtures.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.Selection;
import dev.navsmith.World;
import dev.navsmith.format.Edit;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.io.Disk;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.query.Navigator;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is found around the regions, and what is said when it is not. */
class DataFolderTest {
  @TempDir Path temp;
  private Path data;
  private Path navmesh;
  private final List<String> notes = new ArrayList<>();

  @BeforeEach
  void writeWorld() {
    data = temp.resolve("Data folder");
    navmesh = Village.write(data);
  }

  private World open(Path input, Options options) {
    return Navsmith.open(List.of(input), Scaffold.hearing(options, notes));
  }

  private NavMesh mesh() {
    return open(data, Options.defaults()).mesh();
  }

  private static long objects(NavMesh mesh) {
    return mesh.patches().stream().filter(patch -> patch.name().startsWith("object")).count();
  }

  private void pointHouseAt(String path) throws IOException {
    Path index = navmesh.resolve("object.ifo");
    Files.writeString(index, Files.readString(index).replace("Compound\\House.cpd", path));
  }

  @Test
  void oneRegionFindsItsObjectsToo() {
    assertThat(objects(open(navmesh.resolve("nv_61a9.nvm"), Options.defaults()).mesh()))
        .isEqualTo(1);
  }

  @Test
  void namesMatchInAnyCase() throws IOException {
    for (String name :
        List.of(
            "navmesh/object.ifo",
            "navmesh/mapinfo.mfo",
            "navmesh/nv_61a9.nvm",
            "res/deck.bsr",
            "res",
            "navmesh")) {
      Path path = data.resolve(name);
      Files.move(path, temp.resolve("moving"));
      Files.move(
          temp.resolve("moving"), path.resolveSibling(Disk.name(path).toUpperCase(Locale.ROOT)));
    }
    NavMesh mesh = mesh();
    assertThat(objects(mesh)).isEqualTo(4);
    assertThat(Navigator.on(mesh).route(at(100, 10, 100), at(2000, 10, 100)).found()).isTrue();
    assertThat(notes).isEmpty();
  }

  @Test
  void saysWhatIsLostWithoutTheIndexFiles() throws IOException {
    Files.delete(navmesh.resolve("object.ifo"));
    Files.delete(navmesh.resolve("mapinfo.mfo"));
    assertThat(objects(mesh())).isZero();
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("no mapinfo.mfo", "every region counts"),
            note -> assertThat(note).contains("no object.ifo", "pass through buildings"));
  }

  @Test
  void modelsThatWereNotUnpackedAreANoteAndNoError() throws IOException {
    Files.move(data.resolve("res"), temp.resolve("res"));
    Files.move(data.resolve("compound"), temp.resolve("compound"));
    assertThat(open(data, Options.defaults()).check()).isEmpty();
    assertThat(notes).singleElement().asString().contains("5 assets", "Data.pk2");
  }

  @Test
  void dungeonsAreSkippedWithANote() throws IOException {
    pointHouseAt("dungeon\\cave.dof");
    assertThat(objects(mesh())).isEqualTo(3);
    assertThat(notes).singleElement().asString().contains("cave.dof is a dungeon");
    assertThat(Fixtures.findings(data)).isEmpty();
  }

  @Test
  void regionsThatAreSwitchedOffAreLeftOutUnlessNamed() {
    Scaffold.write(
        navmesh.resolve("mapinfo.mfo"), Assets.mapInfo(Fixtures.HOME, Fixtures.region(1, 0)));
    assertThat(mesh().bounds().max().z()).isEqualTo(at(0, 0, 1920).z());
    assertThat(notes).singleElement().asString().contains("2 regions", "switched off");
    assertThat(open(navmesh.resolve("nv_62a8.nvm"), Options.defaults()).mesh().planArea())
        .isEqualTo(1920.0 * 1920);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "61A9|61a9",
        "61a8,62a9|61a8 62a9",
        "63a9-60a9|61a9 62a9",
        "168x98-169x98|62a8 62a9",
        "25000|61a8"
      })
  void regionsPicksAPart(String given, String expected) {
    assertThat(open(data, Options.defaults().with("regions", given)).files())
        .extracting(Disk::name)
        .isEqualTo(Arrays.stream(expected.split(" ")).map(id -> "nv_" + id + ".nvm").toList());
  }

  @Test
  void aRegionThatIsSwitchedOffKeepsItsSeamsAndGetsNoNewOnes() {
    Scaffold.write(navmesh.resolve("mapinfo.mfo"), Assets.mapInfo(Fixtures.HOME));
    Selection border = Selection.everything().box(Box.between(at(1800, 0, 100), at(1920, 20, 200)));
    assertThat(open(data, Options.defaults()).edit(border, Edit.none().delete()).saveInPlace())
        .extracting(Disk::name)
        .containsExactly("nv_61a8.nvm", "nv_61a9.nvm");
    NavMesh east = Fixtures.ground(new Area(192, 0, 200, 8), (x, z) -> true, (x, z) -> 70);
    assertThat(Navsmith.save(east, data, Fixtures.NVM))
        .extracting(Disk::name)
        .containsExactly("nv_61aa.nvm", "mapinfo.mfo");
    assertThat(Fixtures.findings(data)).isEmpty();
  }

  @Test
  void objectsCanBeLeftOut() {
    NavMesh terrain = open(data, Options.defaults().with("objects", "off")).mesh();
    assertThat(objects(terrain)).isZero();
    assertThat(terrain.planArea()).isEqualTo(3840.0 * 3840 - 400 * (25 * 20 + 10 * 90));
    assertThatThrownBy(() -> open(data, Options.defaults().with("objects", "no")).mesh())
        .hasMessageContaining("on or off");
  }

  @Test
  void aPathInKoreanBytesKeepsThemAndIsLookedUpInKoreanToo() {
    Path index = navmesh.resolve("object.ifo");
    Scaffold.write(index, Assets.index(List.of("\uC9D1.bsr")).getBytes(Charset.forName("EUC-KR")));
    assertThat(DataFolder.spellings(ObjectIndex.read(index, Job.standard()).get(0)))
        .startsWith("\u00C1\u00FD.bsr", "\uC9D1.bsr");
  }

  @Test
  void aWrongRegionIsRefused() {
    assertThatThrownBy(() -> open(data, Options.defaults().with("regions", "jangan")))
        .hasMessageContaining("\"jangan\"");
  }

  @Test
  void regionsInDifferentFoldersAreDifferentWorlds() throws IOException {
    Fixtures.save(Fixtures.regions(temp.resolve("other"), 2, (x, z) -> x % 50 == 3, (x, z) -> 99));
    Files.delete(temp.resolve("other/nv_61a8.nvm"));
    Files.delete(navmesh.resolve("nv_61a9.nvm"));
    assertThat(Fixtures.findings(temp)).isEmpty();
    assertThat(
            Navigator.on(Navsmith.open(temp).mesh())
                .route(at(1800, 10, 100), at(1930, 99, 100))
                .found())
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "..\\secret\\house.bms",
        "res\\..\\..\\secret\\house.bms",
        "ABSOLUTE",
        "C:\\house.bms",
        "res\\way\\house.bms",
        "res\\link.bms"
      })
  void aPathNeverLeadsOutsideTheDataFolder(String path) throws IOException {
    Path outside = temp.resolve("secret/house.bms");
    Scaffold.write(outside, Scaffold.bytes(data.resolve("prim/mesh/house.bms")));
    link(data.resolve("res/way"), outside.getParent());
    link(data.resolve("res/link.bms"), outside);
    pointHouseAt(path.replace("ABSOLUTE", outside.toString()));
    assertThat(objects(mesh())).isEqualTo(3);
    assertThat(Fixtures.findings(data))
        .isNotEmpty()
        .allSatisfy(found -> assertThat(found.message()).contains("outside the data folder"));
  }

  @Test
  void aLinkWithinTheDataFolderIsFollowed() throws IOException {
    link(data.resolve("res/link.bms"), data.resolve("prim/mesh/house.bms"));
    pointHouseAt("res/link.bms");
    assertThat(objects(mesh())).isEqualTo(4);
  }

  private static void link(Path link, Path target) {
    try {
      Files.createSymbolicLink(link, target);
    } catch (IOException e) {
      Assumptions.abort("This system does not let us make symbolic links.");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void theIndexMayBeSavedAsPeopleDo(String charset) throws IOException {
    Path index = navmesh.resolve("object.ifo");
    List<String> expected = ObjectIndex.read(index, Job.standard());
    String text = Files.readString(index).replace("\n", " \r\n\r\n").replace(" 0x", "\t0X");
    Files.write(index, ("\uFEFF\r\n" + text).getBytes(Charset.forName(charset)));
    assertThat(ObjectIndex.read(index, Job.standard().withListener(notes::add)))
        .isEqualTo(expected)
        .hasSize(5);
    assertThat(notes).isEmpty();
  }

  @Test
  void entriesCountByTheirOrder() throws IOException {
    Path index = navmesh.resolve("object.ifo");
    Files.writeString(
        index, Files.readString(index).replace("00001 0x", "00007 0x").replace("\n5\n", "\n4\n"));
    assertThat(objects(mesh())).isEqualTo(4);
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("line 4 is numbered 00007", "asset 1"),
            note -> assertThat(note).contains("the count is 4"));
  }

  @Test
  void aBadLineIsNamed() throws IOException {
    Files.writeString(navmesh.resolve("object.ifo"), "JMXVOBJI1000\n1\nhouse\n");
    assertThat(objects(mesh())).isZero();
    assertThat(notes).singleElement().asString().contains("object.ifo: line 3", "\"house\"");
  }

  @Test
  void aDamagedModelIsLeftOutAndNeverFatal() {
    Path file = data.resolve("prim/mesh/old bridge.bms");
    byte[] sound = Scaffold.bytes(file);
    List<MeshFile<Region>> home =
        List.of(
            new MeshFile<>(
                navmesh.resolve("nv_61a8.nvm"), Fixtures.read(navmesh.resolve("nv_61a8.nvm"))));
    Random random = new Random(5);
    Set<Long> outcomes = new TreeSet<>();
    for (int round = 0; round < 100; round++) {
      byte[] bytes =
          round % 10 == 0 ? Arrays.copyOf(sound, 1 + random.nextInt(sound.length)) : sound.clone();
      bytes[random.nextInt(bytes.length)] =
          (byte) (round % 2 == 0 ? random.nextInt() : random.nextInt(8));
      Scaffold.write(file, bytes);
      NavMesh mesh = Fixtures.FORMAT.mesh(home, Options.defaults());
      Fixtures.assertPortalsOnBorders(mesh);
      outcomes.add(objects(mesh));
    }
    assertThat(outcomes).containsExactly(3L, 4L);
  }
}
