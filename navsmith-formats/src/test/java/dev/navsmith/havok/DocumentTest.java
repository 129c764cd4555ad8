package dev.navsmith.havok;

import static dev.navsmith.havok.Fixtures.FORMAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.Selection;
import dev.navsmith.World;
import dev.navsmith.format.Edit;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentTest {
  @TempDir Path folder;

  @Test
  @NeedsCorpus
  void theGamesFilesComeBackThroughJson() {
    for (Path file : Corpus.files("havok/game", ".shknm2")) {
      Path json = folder.resolve(file.getFileName() + ".json");
      Path back = folder.resolve(file.getFileName());
      Navsmith.convert(file, json, Options.defaults());
      Navsmith.convert(json, back, Options.defaults());
      assertThat(Scaffold.bytes(back)).startsWith("Yaz0".getBytes(StandardCharsets.US_ASCII));
      assertThat(Fixtures.unpacked(back)).isEqualTo(Fixtures.unpacked(file));
    }
  }

  @ParameterizedTest
  @NeedsCorpus
  @CsvSource({
    "game/0-0.switch.shknm2, wiiu, twins/0-0.wiiu.hknm2",
    "twins/0-0.wiiu.hknm2, switch, game/0-0.switch.shknm2",
    "game/Dungeon119.wiiu.shknm2, switch, twins/Dungeon119.switch.hknm2",
    "twins/empty.wiiu.hknm2, switch, twins/empty.switch.hknm2",
    "twins/empty.switch.hknm2, wiiu, twins/empty.wiiu.hknm2",
    "tool/0-0.wiiu.botw_havok.hknm2, wiiu, twins/0-0.wiiu.hknm2",
    "tool/rito-preset.wiiu.hknm2, wiiu, tool/rito-preset.wiiu.hknm2"
  })
  void convertsToTheOtherConsolesOwnBytes(String source, String console, String twin) {
    Path out = folder.resolve("out.hknm2");
    Navsmith.convert(
        Corpus.path("havok/" + source), out, Options.defaults().withTarget("hknm2:" + console));
    assertThat(Scaffold.bytes(out)).isEqualTo(Fixtures.unpacked(Corpus.path("havok/" + twin)));
  }

  @ParameterizedTest
  @CsvSource({
    "wiiu, 704, 57df3f9daae06ed0e118ae2d683e0ab77fceafc266d80fd893b2aaed81752898",
    "switch, 864, 59e2baa8d4b55c692486725abed3d7665b7dd2722185f07c38cc6123b33b59b4"
  })
  void noFacesMakeTheGamesEmptyFile(String console, int resourceSize, String sha256)
      throws NoSuchAlgorithmException {
    Path out = folder.resolve("empty.hknm2");
    Navsmith.save(
        NavMesh.builder(Frame.Y_UP).build(),
        out,
        Options.defaults().withTarget("hknm2:" + console));
    assertThat(
            HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(Scaffold.bytes(out))))
        .isEqualTo(sha256);
    assertThat(summary(out).details()).containsEntry("resource_size", resourceSize);
  }

  @Test
  @NeedsCorpus
  void summariesAgreeWithAnotherReader() {
    for (JsonNode expected : Corpus.expected("havok")) {
      Path file = Corpus.path("havok/" + expected.get("file").asText());
      Summary summary = summary(file);
      assertThat(summary.variant()).isEqualTo(expected.get("platform").asText());
      assertThat(summary.polygons()).isEqualTo(expected.path("faces").asInt());
      assertThat(summary.islands()).isEqualTo(expected.path("components").asInt());
      assertThat(summary.area()).isCloseTo(expected.path("area").asDouble(), within(0.001));
      assertThat(summary.details())
          .containsEntry("edges", expected.path("edges").asInt())
          .containsEntry("clusters", expected.path("graphNodes").asInt())
          .containsEntry("unpacked_size", expected.get("plainBytes").asInt());
      assertThat(Fixtures.check(file)).isEmpty();
      Fixtures.assertKeepsTheContract(Navsmith.open(file).mesh());
    }
    Summary tile = summary(Corpus.path("havok/game/0-0.switch.shknm2"));
    assertThat(tile.details()).containsEntry("resource_size", 17_600 + 0x290);
    assertThat(tile.bounds().min()).isEqualTo(new Vec3(-4975, 1.8984375, -3975));
    assertThat(summary(Corpus.path("havok/game/Dungeon119.wiiu.shknm2")).details())
        .containsEntry("resource_size", 53_152 + 0x19C);
  }

  @Test
  @NeedsCorpus
  void theTreeEncoderReproducesEveryAxisByte() {
    int axisBytes = 0;
    for (Path file : Corpus.files("havok/game", ".shknm2")) {
      Part part = Fixtures.part(Fixtures.load(file));
      Tree game = part.tree().orElseThrow();
      List<Tree.Node> shape =
          game.nodes().stream()
              .map(node -> new Tree.Node(0, 0, 0, node.leaf(), node.value()))
              .toList();
      assertThat(TreeBuilder.refit(part.topology(), new Tree(shape, Aabb.ZERO)).nodes())
          .isEqualTo(game.nodes());
      axisBytes += 3 * shape.size();
    }
    assertThat(axisBytes).isEqualTo(1932);
  }

  @Test
  @NeedsCorpus
  void costsAreTheUpperHalfOfAFloat() {
    Part shrine = Fixtures.part(Fixtures.load(Corpus.path("havok/game/Dungeon119.wiiu.shknm2")));
    assertThat(shrine.graph().orElseThrow().edges())
        .extracting(ClusterGraph.Arc::cost)
        .containsExactly(32.5f, 32.5f);
  }

  @Test
  @NeedsCorpus
  void otherHavokFilesAreNamed() {
    assertThatThrownBy(
            () -> Navsmith.open(Corpus.path("havok/not-navmesh/Enemy_Moriblin.switch.hkcl")))
        .hasMessageContaining("cloth (hclClothContainer");
    assertThatThrownBy(
            () -> Navsmith.open(Corpus.path("havok/not-navmesh/Obj_TreeWhiteBirch_A_01.wiiu.hkrb")))
        .hasMessageContaining("physics bodies (hkpPhysicsData");
  }

  @Test
  void aModFolderIsConvertedAndItsOtherFilesAreNamed() {
    Path mod = folder.resolve("mod");
    Fixtures.fourTiles(mod.resolve("NavMesh"));
    byte[] older = Fixtures.shrine(1).write();
    older[0x28 + "hk_201".length()] = '0';
    Scaffold.write(mod.resolve("a.hkx"), older);
    Scaffold.write(
        mod.resolve("b.xml"),
        "<?xml version=\"1.0\"?>\n<hkpackfile classversion=\"11\">"
            .getBytes(StandardCharsets.UTF_16));
    Scaffold.write(
        mod.resolve("c.sbactorpack"),
        new Yaz0().pack("SARC and more".getBytes(StandardCharsets.US_ASCII)));
    Scaffold.write(mod.resolve("d.hkt"), "\0\0\1\0TAG0".getBytes(StandardCharsets.US_ASCII));
    List<String> notes = new ArrayList<>();
    List<NavsmithException> failures = new ArrayList<>();
    Options options = Scaffold.hearing(Options.defaults().withTarget("hknm2:wiiu"), notes);

    List<Path> written =
        Navsmith.convertEach(List.of(mod), folder.resolve("out"), options, failures::add);

    assertThat(failures).isEmpty();
    assertThat(written)
        .hasSize(4)
        .allMatch(file -> Fixtures.load(file).platform() == Platform.WIIU);
    assertThat(folder.resolve("out/NavMesh/MainField/20-16.shknm2")).exists();
    assertThat(String.join("\n", notes))
        .contains("version hk_2010.2.0-r1", "a Havok XML file", "a SARC archive", "tagfile");
  }

  @Test
  void severalMeshesInOneFileKeepTheirOwnPlacesAndIds() {
    List<Variant> first = Fixtures.shrine(2).variants();
    String stem = "01/000,+0100,+0000,+0000";
    List<Variant> variants = new ArrayList<>(first);
    variants.add(Variant.of(stem + MeshName.MESH, first.get(0).navMesh()));
    variants.add(Variant.of(stem + MeshName.GRAPH, first.get(1).clusterGraph()));
    variants.add(
        Variant.of(
            stem + MeshName.MEDIATOR,
            new Variant.Mediator(3, first.get(2).queryMediator().tree())));
    HavokFile document = new HavokFile(Platform.SWITCH, Header.USUAL, variants);
    Path file = Fixtures.save(folder.resolve("two.hknm2"), document);

    World world = Navsmith.open(file);

    assertThat(Fixtures.load(file)).isEqualTo(document);
    assertThat(world.check()).isEmpty();
    assertThat(world.mesh().bounds().max().x()).isEqualTo(104);
    assertThat(world.mesh().origin(5).id()).isEqualTo("1:1");
    assertThat(world.details(5).related().get("neighbours"))
        .containsExactlyInAnyOrder("1:0", "1:3");
    world.edit(Selection.everything().ids(List.of("1:1")), Edit.none().delete()).saveInPlace();
    assertThat(Fixtures.load(file).variants()).startsWith(first.toArray(Variant[]::new));
    assertThat(summary(file).polygons()).isEqualTo(7);
  }

  @Test
  void whatCannotBeStoredExactlyIsRefused() {
    HavokFile shrine = Fixtures.shrine(8);
    Map<String, Consumer<Fixtures.Tables>> changes =
        Map.of(
            "The nearest that does is 10.3125",
                json -> json.object("graph/edges/0").put("cost", 10.3),
            "the value 40000 does not fit",
                json -> json.object("mesh/faces/0").put("cluster", 40_000),
            "the value 4294967296 does not fit",
                json -> json.object("mesh").put("userData", 1L << 32),
            "expected 4 numbers", json -> json.list("mesh/vertices/0").remove(3),
            "exactly one of", json -> json.object("/0").remove("navMesh"),
            "that variant is no mesh",
                json -> json.object("/2/queryMediator").put("navMeshVariant", 1));
    changes.forEach(
        (message, change) ->
            assertThatThrownBy(() -> Fixtures.edited(shrine, change))
                .isInstanceOf(NavsmithException.class)
                .hasMessageContaining(message));
  }

  /** Any changed byte is refused or comes back, unless it is only about the file's layout. */
  @ParameterizedTest
  @ValueSource(strings = {"wiiu", "switch"})
  void noByteIsDroppedSilently(String console) {
    byte[] bytes =
        Fixtures.built(Fixtures.floor(Vec3.ZERO, 1, 2), "20-16.hknm2")
            .on(Platform.of(console))
            .write();
    int fixups = 0x210 + Packfile.read(bytes).image().size();
    int kept = 0;
    for (int at = 0; at < bytes.length; at++) {
      byte[] changed = bytes.clone();
      changed[at] ^= 0x40;
      try {
        byte[] written = HavokFile.read(changed).write();
        boolean comesBack = Arrays.equals(written, changed);
        boolean sameValuesElsewhere = at >= fixups && Arrays.equals(written, bytes);
        boolean filler =
            bytes[at] == -1 || (at >= 0x50 && at < 0x110 && at % 0x40 >= 0x10 && at % 0x40 < 0x24);
        assertThat(comesBack || filler || sameValuesElsewhere).as("byte 0x%x", at).isTrue();
        kept += comesBack ? 1 : 0;
      } catch (NavsmithException e) {
        assertThat(e.problem()).endsWith(".");
      }
    }
    assertThat(kept).isGreaterThan(400);
  }

  private static Summary summary(Path file) {
    return FORMAT.summary(new MeshFile<>(file, Fixtures.load(file)), Options.defaults());
  }
}
