package dev.navsmith.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.navsmith.Navsmith;
import dev.navsmith.diff.MeshDiff;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GltfFormatTest {
  /** One triangle, scaled by its node, which its parent turns a quarter about Y and lifts. */
  private static final String MODEL =
      """
      {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "images": [],
       "nodes": [{"children": [1], "translation": [0, 5, 0], "rotation": [0, 0.70710677, 0, 0.70710677]},
                 {"name": "yard", "mesh": 0, "scale": [2, 1, 3]}],
       "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
       "materials": [{"name": "Water"}],
       "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
       "bufferViews": [{"buffer": 0, "byteLength": 36}],
       "buffers": [{"uri": "my%20data.bin", "byteLength": 36}]}
      """;

  @TempDir Path folder;

  @Test
  void appliesNodeTransforms() throws IOException {
    NavMesh mesh = Navsmith.open(model(MODEL)).mesh();
    assertThat(mesh.bounds().min()).hasToString("0,5,-2");
    assertThat(mesh.bounds().max()).hasToString("3,5,0");
    assertThat(mesh.tags(0)).containsExactly("water");
    assertThat(mesh.patches().get(0).name()).isEqualTo("yard");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"scale\": [2, 1, 3]",
        "\"scale\": [-2, 1, 3]",
        "\"matrix\": [2,0,0,0, 0,1,0,0, 0,0,-3,0, 9,0,0,1]"
      })
  void aMirroredFaceStillLooksUp(String transform) throws IOException {
    Soup soup =
        Navsmith.level(model(MODEL.replace("\"scale\": [2, 1, 3]", transform)), Options.defaults());
    Vec3 a = soup.position(soup.vertex(0, 0));
    assertThat(
            soup.position(soup.vertex(0, 1))
                .minus(a)
                .cross(soup.position(soup.vertex(0, 2)).minus(a))
                .y())
        .isCloseTo(6, within(1e-6));
  }

  @Test
  void readsStripsOfSparseQuantisedPoints() throws IOException {
    Path file =
        model(
            MODEL
                .replace("\"material\": 0", "\"mode\": 5")
                .replace(
                    "5126, \"count\": 3",
                    """
                    5121, "normalized": true, "count": 4, "sparse": {"count": 1, "values": {"bufferView": 0, "byteOffset": 13},
                    "indices": {"bufferView": 0, "byteOffset": 12, "componentType": 5121}}"""));
    Files.write(
        file.resolveSibling("my data.bin"),
        Arrays.copyOf(new byte[] {0, 0, 0, 0, 0, -1, -1, 0, 0, 9, 9, 9, 3, -1, 0, -1}, 36));
    assertThat(Navsmith.open(file).mesh().area()).isCloseTo(6, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "my%20data.bin|../my%20data.bin|leads outside the model's folder",
        "my%20data.bin|%2E%2E/my%20data.bin|leads outside the model's folder",
        "my%20data.bin|file:my%20data.bin|leads outside the model's folder",
        "my%20data.bin|gone.bin|is not in the model's folder",
        "my%20data.bin|data:;base64,!|Base64",
        "\"count\": 3|\"count\": 4000000|need 48000000 bytes",
        "\"count\": 3|\"count\": 2147483647|past the limit",
        "\"count\": 3|\"count\": -3|accessors[0].count",
        "\"byteLength\": 36}],|\"byteLength\": 37}],|its buffer has 36",
        "\"children\": [1]|\"children\": [0]|its own ancestor",
        "\"mesh\": 0|\"mesh\": 7|mesh 7",
        "\"2.0\"|\"1.0\"|glTF 2.0",
        "\"images\": []|\"extensionsRequired\": [\"KHR_draco_mesh_compression\"]|without compression",
        "\"images\": []|images|line 1"
      })
  void saysWhatIsWrong(String sound, String broken, String cause) throws IOException {
    Path file = model(MODEL.replace(sound, broken));
    Files.copy(file.resolveSibling("my data.bin"), folder.resolve("my data.bin"));
    assertThatThrownBy(() -> Navsmith.open(file))
        .isInstanceOf(NavsmithException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.glb", "out.gltf"})
  void tagsAndLinksComeBackAtRealSize(String name) {
    NavMesh source = ladder();
    NavMesh back = Navsmith.open(Navsmith.save(source, folder.resolve(name)).get(0)).mesh();
    assertThat(back.area()).isCloseTo(1, within(1e-6));
    assertThat(back.tags(0)).containsExactly("crouch", "place:Top Mid");
    assertThat(back.links()).singleElement().extracting(Link::kind).isEqualTo(Link.Kind.LADDER);
    assertThat(MeshDiff.byGeometry(source, back).changes()).isEmpty();
  }

  @Test
  void everyTruncationOfAGlbIsRefused() throws IOException {
    byte[] glb = Files.readAllBytes(Navsmith.save(ladder(), folder.resolve("out.glb")).get(0));
    for (int length = 0; length < glb.length; length += 37) {
      byte[] part = Arrays.copyOf(glb, length);
      assertThatThrownBy(() -> new GltfFormat().read(part, folder, Options.defaults()))
          .isInstanceOf(NavsmithException.class);
    }
  }

  @NeedsCorpus
  @ParameterizedTest
  @CsvSource({"bridges,7158", "dive-level,2245", "dive-navmesh,248", "tower-big,12826"})
  void readsRealModels(String name, int triangles) {
    assertThat(
            Navsmith.level(Corpus.path("levels/" + name + ".glb"), Options.defaults()).faceCount())
        .isEqualTo(triangles);
  }

  private static NavMesh ladder() {
    MeshBuilder mesh = NavMesh.builder(Frame.Z_UP.withUnit(0.1));
    for (int storey = 0; storey < 2; storey++) {
      int h = 30 * storey;
      mesh.tags(storey == 0 ? List.of("crouch", "place:Top Mid") : List.of())
          .polygon(
              storey,
              mesh.planVertex(0, 0, h),
              mesh.planVertex(10, 0, h),
              mesh.planVertex(0, 10, h));
    }
    mesh.link(new Link(0, 1, new Vec3(1, 1, 0), new Vec3(1, 1, 30), Link.Kind.LADDER, List.of()));
    return mesh.build();
  }

  private Path model(String json) throws IOException {
    Path home = Files.createDirectories(folder.resolve("model"));
    ByteWriter data = new ByteWriter();
    for (float value : new float[] {0, 0, 0, 0, 0, 1, 1, 0, 0}) {
      data.f32(value);
    }
    Files.write(home.resolve("my data.bin"), data.toBytes());
    return Files.writeString(home.resolve("model.gltf"), json);
  }
}
