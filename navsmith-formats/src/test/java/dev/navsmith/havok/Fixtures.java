package dev.navsmith.havok;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.format.Finding;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.job.Job;
import dev.navsmith.json.JsonForm;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.shape.Rings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** Meshes and files that the tests make for themselves. */
final class Fixtures {
  static final HavokFormat FORMAT = new HavokFormat();
  static final Options TILES =
      Options.defaults().withTarget("hknm2:switch").with("tiles", "MainField");

  private static final ObjectMapper JSON = new ObjectMapper();

  private Fixtures() {}

  /** Returns a gently sloping floor of squares, with those left out that {@code hole} names. */
  static NavMesh floor(Vec3 corner, int count, double size, BiPredicate<Integer, Integer> hole) {
    MeshBuilder out = NavMesh.builder(Frame.Y_UP);
    int row = count + 1;
    for (int i = 0; i < row * row; i++) {
      int line = i / row;
      Vec3 point = corner.plus(new Vec3(i % row, 0, line).times(size));
      out.vertex(point.plus(new Vec3(0, (point.x() + point.z()) / 16, 0)));
    }
    for (int z = 0; z < count; z++) {
      for (int x = 0; x < count; x++) {
        int at = z * row + x;
        if (!hole.test(x, z)) {
          out.polygon(out.polygonCount(), at, at + row, at + row + 1, at + 1);
        }
      }
    }
    return out.joinSharedEdges().build();
  }

  static NavMesh floor(Vec3 corner, int count, double size) {
    return floor(corner, count, size, (x, z) -> false);
  }

  /**
   * Returns a shrine of count by count squares of 2 m, whose faces are in the order of the rows.
   */
  static HavokFile shrine(int count) {
    return built(floor(Vec3.ZERO, count, 2), "Dungeon000.hknm2");
  }

  static HavokFile built(NavMesh mesh, String name) {
    return FORMAT.build(mesh, "wiiu", Path.of(name), Options.defaults()).files().get(0).document();
  }

  /** Writes the tiles 19-15, 20-15, 19-16 and 20-16, which meet at the world's zero. */
  static Path fourTiles(Path parent) {
    Path folder = parent.resolve("MainField");
    Navsmith.save(
        floor(new Vec3(-35, 0, -35), 18, 4, (x, z) -> x % 5 == 2 && z % 3 == 1), folder, TILES);
    return folder;
  }

  static Part part(HavokFile document) {
    return Part.of(new MeshFile<>(Path.of("test.hknm2"), document)).get(0);
  }

  static byte[] unpacked(Path file) {
    byte[] bytes = Scaffold.bytes(file);
    return new Yaz0().recognises(bytes) ? new Yaz0().unpack(bytes, file, Job.standard()) : bytes;
  }

  static HavokFile load(Path file) {
    return HavokFile.read(unpacked(file));
  }

  static Path save(Path file, HavokFile document) {
    byte[] bytes = document.write();
    return Scaffold.write(file, Disk.hasEnding(file, Yaz0.ENDING) ? new Yaz0().pack(bytes) : bytes);
  }

  /** A document's JSON form, open for a change by hand. */
  record Tables(ArrayNode variants) {
    ObjectNode object(String pointer) {
      return (ObjectNode) variants.at(expand(pointer));
    }

    ArrayNode list(String pointer) {
      return (ArrayNode) variants.at(expand(pointer));
    }

    private static String expand(String pointer) {
      return pointer
          .replaceFirst("^mesh", "/0/navMesh")
          .replaceFirst("^graph", "/1/clusterGraph")
          .replaceFirst("^tree", "/2/queryMediator/tree");
    }
  }

  static HavokFile edited(HavokFile document, Consumer<Tables> change) {
    try {
      var root = JSON.readTree(JsonForm.write("hknm2", document));
      change.accept(new Tables((ArrayNode) root.at("/document/variants")));
      return HavokFile.read(
          JsonForm.open(JSON.writeValueAsBytes(root), Job.standard())
              .document(HavokFile.class)
              .write());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> codes(List<Finding> findings) {
    return findings.stream().map(Finding::code).distinct().toList();
  }

  static List<Finding> check(Path input) {
    return Navsmith.check(List.of(input), Options.defaults()).findings();
  }

  /** Asserts what every NavMesh promises: convex polygons, and portals that lie on both borders. */
  static void assertKeepsTheContract(NavMesh mesh) {
    Scaffold.assertPortalsOnBorders(mesh, 1e-9);
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      assertThat(Rings.isConvex(Rings.of(mesh, polygon)) || mesh.planArea(polygon) < 1e-3)
          .as("polygon %d is convex", polygon)
          .isTrue();
    }
  }
}
