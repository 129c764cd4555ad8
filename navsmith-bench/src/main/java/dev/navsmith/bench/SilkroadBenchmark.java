package dev.navsmith.bench;

import dev.navsmith.Navsmith;
import dev.navsmith.World;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Disk;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Checks and opens generated Silkroad worlds of 500 and 5,000 regions, the real game's size. Run it
 * with {@code -Xmx2g}. It needs 700 MB in the folder for temporary files.
 */
public final class SilkroadBenchmark {
  private static final int COLUMNS = 100;
  private static final int TILES = 96;
  private static final int TILE = 20;
  private static final int GLOBAL_EDGE_BYTES = 27;
  private static final int HOUSES = 10;

  private SilkroadBenchmark() {}

  /** Takes the numbers of regions, in hundreds, or else uses 500 and 5,000. */
  public static void main(String[] arguments) throws IOException {
    try (Scratch scratch = new Scratch()) {
      Path folder = scratch.folder();
      Map<String, byte[]> patterns = patterns(folder.resolve("patterns"));
      System.out.printf(
          Locale.ROOT,
          "heap limit %d MB, %d threads%n",
          Meter.heapLimit(),
          Job.standard().threads());
      System.out.println(
          "regions  check s  (CPU s)  findings  open s  (CPU s)   polygons  heap MB");
      for (String size : arguments.length == 0 ? List.of("500", "5000") : List.of(arguments)) {
        int rows = Math.max(2, Integer.parseInt(size) / COLUMNS);
        measure(generate(patterns, rows, folder.resolve(size)), rows * COLUMNS);
      }
    }
  }

  private static void measure(Path data, int regions) {
    Watch checking = new Watch();
    int findings = Navsmith.check(List.of(data), Options.defaults()).findings().size();
    String checked = checking.read();
    Watch opening = new Watch();
    World world = Navsmith.open(data);
    int polygons = world.mesh().polygonCount();
    String opened = opening.read();
    double heap = Meter.heapMegabytes();
    if (world.files().size() != regions) {
      throw new IllegalStateException(
          "Opened " + world.files().size() + " of " + regions + " regions");
    }
    System.out.printf(
        Locale.ROOT,
        "%7d %s %9d%s %10d %8.0f%n",
        regions,
        checked,
        findings,
        opened,
        polygons,
        heap);
  }

  private record Watch(long wall, long cpu) {
    Watch() {
      this(
          System.nanoTime(),
          ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos());
    }

    String read() {
      Watch now = new Watch();
      return String.format(
          Locale.ROOT, "%8.1f %8.1f", (now.wall - wall) / 1e9, (now.cpu - cpu) / 1e9);
    }
  }

  /**
   * Builds 3 by 3 regions of one repeating landscape. They are the corners, sides and middle of a
   * world of any size, each with about as many cells and edges as a real region.
   */
  private static Map<String, byte[]> patterns(Path folder) throws IOException {
    BitSet rocks = new BitSet();
    Random random = new Random(1);
    for (int rock = 0; rock < 80; rock++) {
      int first = random.nextInt(TILES * TILES);
      int width = 1 + random.nextInt(5);
      for (int row = random.nextInt(5); row >= 0; row--) {
        rocks.set(first + row * TILES, first + row * TILES + width);
      }
    }
    int side = 3 * TILES + 1;
    MeshBuilder mesh = NavMesh.builder(new Frame(Frame.Up.Y, true, 0.1));
    for (int i = 0; i < side * side; i++) {
      int x = i % side;
      int z = i / side;
      mesh.vertex(new Vec3(TILE * x, 90 * wave(x) * wave(z), TILE * z));
    }
    for (int i = 0; i < side * (side - 1); i++) {
      if (i % side < side - 1 && !rocks.get(i / side % TILES * TILES + i % side % TILES)) {
        mesh.polygon(i, i, i + 1, i + side + 1, i + side);
      }
    }
    Map<String, byte[]> patterns = new HashMap<>();
    for (Path file :
        Navsmith.save(
            mesh.joinSharedEdges().build(), folder, Options.defaults().withTarget("nvm"))) {
      patterns.put(Disk.name(file), Files.readAllBytes(file));
    }
    return patterns;
  }

  private static double wave(int tile) {
    return Math.cos(2 * Math.PI * (tile % TILES) / TILES);
  }

  private static Path generate(Map<String, byte[]> patterns, int rows, Path data)
      throws IOException {
    Path navmesh = Files.createDirectories(data.resolve("navmesh"));
    Files.writeString(
        navmesh.resolve("object.ifo"), "JMXVOBJI1000\n1\n00000 0x00000001 \"house.bsr\"\n");
    Files.write(
        data.resolve("house.bsr"),
        new ByteWriter().text("JMXVRES 0109").zeros(28).u32(44).u32(9).text("house.bms").toBytes());
    Files.write(data.resolve("house.bms"), house());
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        int id = row << 8 | column;
        int pattern = part(row, rows) << 8 | part(column, COLUMNS);
        Files.write(
            navmesh.resolve(name(id)),
            region(Objects.requireNonNull(patterns.get(name(pattern))), id, id - pattern));
      }
    }
    return data;
  }

  private static int part(int index, int count) {
    return index == 0 ? 0 : index == count - 1 ? 2 : 1;
  }

  private static String name(int id) {
    return String.format(Locale.ROOT, "nv_%04x.nvm", id);
  }

  /** Copies a pattern to another place, and gives it houses, which each of its cells lists. */
  private static byte[] region(byte[] pattern, int id, int shift) {
    ByteReader in = new ByteReader(pattern);
    ByteWriter out = new ByteWriter().bytes(in.bytes(12)).u16(HOUSES);
    Random random = new Random(id);
    for (int uid = 1; uid <= HOUSES; uid++) {
      out.u32(0).f32(100 + random.nextInt(1720)).f32(0).f32(100 + random.nextInt(1720));
      out.i16(-1).f32(7 * random.nextFloat()).u16(uid).zeros(4).u16(id).u16(0);
    }
    long cells = in.skip(2).u32();
    out.u32(cells).u32(in.u32());
    for (long cell = 0; cell < cells; cell++) {
      out.bytes(in.bytes(16)).u8(in.u8() + HOUSES);
      IntStream.range(0, HOUSES).forEach(out::u16);
    }
    long crossings = in.u32();
    out.u32(crossings);
    for (long crossing = 0; crossing < crossings; crossing++) {
      out.bytes(in.bytes(GLOBAL_EDGE_BYTES - 4)).u16(in.u16() + shift).u16(in.u16() + shift);
    }
    return out.bytes(in.bytes(in.remaining())).toBytes();
  }

  /** Returns the model of a closed square, 100 units wide. */
  private static byte[] house() {
    ByteWriter out = new ByteWriter().text("JMXVBMS 0110").zeros(28).u32(60).zeros(16).u32(4);
    for (int corner = 0; corner < 4; corner++) {
      out.f32(corner < 2 ? -50 : 50).f32(0).f32(corner % 3 == 0 ? -50 : 50).u8(0);
    }
    out.u32(2).u16(0).u16(1).u16(2).u16(0).u16(0).u16(2).u16(3).u16(0).u32(4);
    for (int edge = 0; edge < 4; edge++) {
      out.u16(edge).u16((edge + 1) % 4).u16(edge / 2).u16(0xFFFF).u8(3);
    }
    return out.u32(1).u16(0).u16(2).u16(0).u16(1).u8(4).zeros(20).toBytes();
  }
}
