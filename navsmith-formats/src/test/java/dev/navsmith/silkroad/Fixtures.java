package dev.navsmith.silkroad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.Navsmith;
import dev.navsmith.Scaffold;
import dev.navsmith.format.Finding;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Surface;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes ground, regions and options for tests. */
final class Fixtures {
  static final SilkroadFormat FORMAT = new SilkroadFormat();
  static final Options NVM = Options.defaults().withTarget("nvm").withOverwrite(true);

  /** The south-west region of every world here. */
  static final RegionId HOME = RegionId.parse("61a8");

  /** Says something of a tile, counted from the south-west corner of {@link #HOME}. */
  interface TileTest {
    boolean test(int x, int z);
  }

  private Fixtures() {}

  /** Returns a point that is measured from {@link #HOME}. */
  static Vec3 at(double x, double y, double z) {
    return HOME.toWorld(x, y, z);
  }

  static RegionId region(int east, int north) {
    return RegionId.at(HOME.column() + east, HOME.row() + north).orElseThrow();
  }

  /** Returns a mesh with a square for each tile of an area that passes a test. */
  static NavMesh ground(Area area, TileTest present, DoubleBinaryOperator height) {
    MeshBuilder mesh = NavMesh.builder(FORMAT.frame()).surface(Surface.BILINEAR);
    for (int z = area.z0(); z <= area.z1(); z++) {
      for (int x = area.x0(); x <= area.x1(); x++) {
        mesh.vertex(at(20.0 * x, height.applyAsDouble(20.0 * x, 20.0 * z), 20.0 * z));
      }
    }
    int row = area.x1() - area.x0() + 1;
    for (int z = area.z0(); z < area.z1(); z++) {
      for (int x = area.x0(); x < area.x1(); x++) {
        int first = (z - area.z0()) * row + x - area.x0();
        if (present.test(x, z)) {
          mesh.polygon(first, first, first + 1, first + row + 1, first + row);
        }
      }
    }
    return mesh.joinSharedEdges().build();
  }

  /** Returns a square of regions that match, row by row, to be kept in a folder. */
  static List<Site> regions(Path folder, int size, TileTest blocked, DoubleBinaryOperator height) {
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < size * size; i++) {
      int west = i % size * 96;
      int south = i / size * 96;
      float[][] heights = new float[97][97];
      for (int k = 0; k < 97 * 97; k++) {
        heights[k / 97][k % 97] =
            (float) height.applyAsDouble(20.0 * (west + k % 97), 20.0 * (south + k / 97));
      }
      Region region =
          Partition.of(
              Region.blank(heights),
              tile -> blocked.test(west + Tiles.x(tile), south + Tiles.z(tile)));
      RegionId id = region(i % size, i / size);
      sites.add(new Site(new MeshFile<>(folder.resolve(id.fileName()), region), id));
    }
    return Seams.settle(
        new Atlas(new DataFolder(folder, Job.standard()), id -> true, sites),
        site -> true,
        Job.standard());
  }

  /** Returns blocked tiles in clumps and specks, for a square of regions. */
  static TileTest randomBlocks(long seed, int size) {
    Random random = new Random(seed);
    int side = size * 96;
    boolean[][] blocked = new boolean[side][side];
    for (int clump = 0; clump < 70 * size * size; clump++) {
      int x0 = random.nextInt(side);
      int z0 = random.nextInt(side);
      int width = 1 + random.nextInt(clump % 2 == 0 ? 3 : 50);
      int depth = 1 + random.nextInt(clump % 4 == 0 ? 70 : 3);
      for (int z = z0; z < Math.min(side, z0 + depth); z++) {
        Arrays.fill(blocked[z], x0, Math.min(side, x0 + width), true);
      }
    }
    return (x, z) -> blocked[z][x];
  }

  static void save(List<Site> sites) {
    sites.forEach(site -> Scaffold.write(site.file().path(), site.region().write()));
  }

  static Region read(Path file) {
    return Region.read(Scaffold.bytes(file));
  }

  static void change(Path file, UnaryOperator<Region> change) {
    Scaffold.write(file, change.apply(read(file)).write());
  }

  static List<Finding> findings(Path input) {
    return Navsmith.check(List.of(input), Options.defaults()).findings();
  }

  static List<String> codes(Path input) {
    return findings(input).stream().map(Finding::code).distinct().toList();
  }

  static <T> List<T> replaced(List<T> list, int index, UnaryOperator<T> change) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, change.apply(list.get(index)));
    return copy;
  }

  static <T> List<T> plus(List<T> list, T more) {
    return Stream.concat(list.stream(), Stream.of(more)).toList();
  }

  /** Asserts that there are portals, and that each lies on the borders of both its polygons. */
  static void assertPortalsOnBorders(NavMesh mesh) {
    assertThat(mesh.portals().count()).isPositive();
    Scaffold.assertPortalsOnBorders(mesh, 1e-6);
  }
}
