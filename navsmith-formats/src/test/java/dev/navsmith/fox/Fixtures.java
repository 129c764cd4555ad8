package dev.navsmith.fox;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.World;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Findings;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Output;
import dev.navsmith.io.SafeSave;
import dev.navsmith.job.Job;
import dev.navsmith.json.JsonForm;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Small meshes and files of our own, and ways to damage and compare them. */
final class Fixtures {
  static final FoxFormat FORMAT = new FoxFormat();
  static final Options TILES = Options.defaults().withTarget("nav2").with("tiles", "afgh");
  private static final ObjectMapper JSON = new ObjectMapper();

  private Fixtures() {}

  /** Returns rolling ground of squares, two triangles each, from a corner. */
  static NavMesh ground(double x, double z, int columns, int rows, double step) {
    return ground(x, z, columns, rows, step, (column, row) -> true);
  }

  static NavMesh ground(
      double x, double z, int columns, int rows, double step, BiPredicate<Integer, Integer> has) {
    MeshBuilder out = NavMesh.builder(Frame.Y_UP);
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        out.vertex(
            new Vec3(x + column * step, 0.1 * step * Math.sin(column + 2.0 * row), z + row * step));
      }
    }
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int at = row * (columns + 1) + column;
        if (has.test(column, row)) {
          out.polygon(out.polygonCount(), at, at + columns + 1, at + 1);
          out.polygon(out.polygonCount(), at + 1, at + columns + 1, at + columns + 2);
        }
      }
    }
    return out.joinSharedEdges().build();
  }

  /** Returns a stand-alone file of 32 triangles in four segments. */
  static Nav2 small() {
    return build(ground(0, 0, 4, 4, 8), Options.defaults()).get(0).document();
  }

  /** Returns four tiles that meet at x = 0, z = 0. */
  static List<MeshFile<Nav2>> fourTiles() {
    return build(ground(-21, -19, 4, 4, 10), TILES);
  }

  /** Returns the files of a build, as they read back. */
  static List<MeshFile<Nav2>> build(NavMesh mesh, Options options) {
    Path output = Path.of(options.given().isEmpty() ? "mesh.nav2" : "tiles");
    return FORMAT.build(mesh, "", output, options).files().stream()
        .map(file -> file.with(Nav2File.read(Nav2File.write(file.document()))))
        .toList();
  }

  static MeshFile<Nav2> file(Nav2 nav) {
    return new MeshFile<>(Path.of("mesh.nav2"), nav);
  }

  static List<MeshFile<Nav2>> read(List<Path> paths) {
    return paths.stream()
        .map(path -> new MeshFile<>(path, Nav2File.read(Disk.read(path, Job.standard()))))
        .toList();
  }

  static World open(Path folder, List<MeshFile<Nav2>> files, Options options) {
    List<Output> outputs =
        files.stream()
            .map(file -> Output.of(folder.resolve(file.name()), Nav2File.write(file.document())))
            .toList();
    return Navsmith.open(SafeSave.save(outputs, true), options);
  }

  static List<Finding> check(List<MeshFile<Nav2>> files) {
    Findings findings = new Findings();
    FORMAT.check(files, Options.defaults(), findings);
    return findings.toList();
  }

  static List<String> codes(List<Finding> findings) {
    return findings.stream().map(Finding::code).distinct().toList();
  }

  static String json(Nav2 nav) {
    return new String(JsonForm.write("nav2", nav), StandardCharsets.UTF_8);
  }

  /** Edits the JSON form: each pair is a JSON pointer and its new value, or "-" to remove it. */
  static Nav2 edited(Nav2 nav, String... pairs) {
    try {
      JsonNode root = JSON.readTree(json(nav));
      for (int i = 0; i < pairs.length; i += 2) {
        int slash = pairs[i].lastIndexOf('/');
        put(
            root.at("/document" + pairs[i].substring(0, slash)),
            pairs[i].substring(slash + 1),
            pairs[i + 1]);
      }
      return Nav2File.read(
          Nav2File.write(
              JsonForm.open(JSON.writeValueAsBytes(root), Job.standard()).document(Nav2.class)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void put(JsonNode parent, String key, String value) throws IOException {
    JsonNode node = value.equals("-") ? null : JSON.readTree(value);
    if (parent instanceof ArrayNode array) {
      array.remove(Integer.parseInt(key));
      if (node != null) {
        array.insert(Integer.parseInt(key), node);
      }
    } else if (node == null) {
      ((ObjectNode) parent).remove(key);
    } else {
      ((ObjectNode) parent).set(key, node);
    }
  }

  /** Asserts that portals lie where they should, and that each has one that leads back. */
  static void assertPortalsSound(NavMesh mesh) {
    Scaffold.assertPortalsOnBorders(mesh, 1e-9);
    Portals portals = mesh.portals();
    assertThat(
            IntStream.range(0, mesh.polygonCount())
                .filter(
                    polygon ->
                        IntStream.range(portals.first(polygon), portals.end(polygon))
                            .anyMatch(p -> portals.between(portals.target(p), polygon) < 0)))
        .isEmpty();
  }
}
