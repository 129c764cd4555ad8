package dev.navsmith.silkroad;

import dev.navsmith.Scaffold;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Vec3f;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the files of objects, and mapinfo.mfo. */
final class Assets {
  static final int OPEN = 0;
  static final int WALL = 3;
  static final int LINKED = 8;
  static final int RAILING = 16;

  /** The outline edges at the two ends of a {@link #strip}. */
  static final int START = 0;

  static final int END = 1;

  private Assets() {}

  /** The flags of a strip's edges. */
  record Flags(int start, int end, int sides, int inner) {
    Flags(int start, int end, int sides) {
      this(start, end, sides, EdgeFlags.INTERNAL);
    }
  }

  /** Returns a .bms file of a strip along x. {@code profile} is x and y of each station. */
  static byte[] strip(float width, Flags flags, List<String> events, float... profile) {
    int spans = profile.length / 2 - 1;
    boolean eventful = !events.isEmpty();
    ByteWriter out = new ByteWriter().text("JMXVBMS 0110").zeros(28).u32(72).zeros(12);
    out.u32(eventful ? 7 : 0).zeros(12).u32(profile.length);
    for (int i = 0; i < profile.length; i += 2) {
      out.f32(profile[i]).f32(profile[i + 1]).f32(-width / 2).u8(64);
      out.f32(profile[i]).f32(profile[i + 1]).f32(width / 2).u8(192);
    }
    int eventBytes = eventful ? 1 : 0;
    out.u32(2L * spans);
    for (int v = 0; v < 2 * spans; v += 2) {
      out.u16(v).u16(v + 1).u16(v + 3).u16(0).zeros(eventBytes);
      out.u16(v).u16(v + 3).u16(v + 2).u16(0).zeros(eventBytes);
    }
    out.u32(2L + 2L * spans);
    out.u16(0).u16(1).u16(0).u16(0xFFFF).u8(flags.start).zeros(eventBytes);
    out.u16(2 * spans)
        .u16(2 * spans + 1)
        .u16(2 * spans - 1)
        .u16(0xFFFF)
        .u8(flags.end)
        .zeros(eventBytes);
    for (int v = 0; v < 2 * spans; v += 2) {
      out.u16(v).u16(v + 2).u16(v + 1).u16(0xFFFF).u8(flags.sides).zeros(eventBytes);
      out.u16(v + 1).u16(v + 3).u16(v).u16(0xFFFF).u8(flags.sides).zeros(eventBytes);
    }
    out.u32(2L * spans - 1);
    for (int v = 0; v < 2 * spans; v += 2) {
      out.u16(v).u16(v + 3).u16(v).u16(v + 1).u8(flags.inner).zeros(eventBytes);
      if (v > 0) {
        out.u16(v).u16(v + 1).u16(v - 1).u16(v).u8(flags.inner).zeros(eventBytes);
      }
    }
    if (eventful) {
      out.u32(events.size());
      events.forEach(name -> out.u32(name.length()).text(name));
    }
    out.f32(profile[0]).f32(-width / 2).u32(1).u32(1).u32(1).u32(2L + 2L * spans);
    IntStream.range(0, 2 + 2 * spans).forEach(out::u16);
    return out.toBytes();
  }

  static byte[] resource(String meshPath) {
    return new ByteWriter()
        .text("JMXVRES 0109")
        .zeros(28)
        .u32(64)
        .zeros(20)
        .u32(meshPath.length())
        .text(meshPath)
        .toBytes();
  }

  static byte[] compound(String resourcePath) {
    return new ByteWriter()
        .text("JMXVCPD 0101")
        .u32(40)
        .zeros(24)
        .u32(resourcePath.length())
        .text(resourcePath)
        .toBytes();
  }

  /** Writes a model and its .bsr file into a data folder, and returns the path of the latter. */
  static String add(Path data, String name, byte[] model) {
    Scaffold.write(data.resolve("prim/mesh/" + name + ".bms"), model);
    Scaffold.write(data.resolve("res/" + name + ".bsr"), resource("Prim\\Mesh\\" + name + ".BMS"));
    return "res\\" + name + ".bsr";
  }

  static String index(List<String> paths) {
    return IntStream.range(0, paths.size())
        .mapToObj(i -> String.format(Locale.ROOT, "%05d 0x00000001 \"%s\"\n", i, paths.get(i)))
        .collect(Collectors.joining("", "JMXVOBJI1000\n" + paths.size() + "\n", ""));
  }

  static void writeIndex(Path data, List<String> paths) {
    Scaffold.write(
        data.resolve("navmesh/object.ifo"), index(paths).getBytes(StandardCharsets.UTF_8));
  }

  static byte[] mapInfo(RegionId... enabled) {
    byte[] bits = new byte[8192];
    for (RegionId id : enabled) {
      bits[id.value() >> 3] |= (byte) (0x80 >> (id.value() & 7));
    }
    return new ByteWriter()
        .text("JMXVMFO 1000")
        .u16(256)
        .u16(128)
        .u16(1)
        .u16(2)
        .u16(3)
        .u16(4)
        .bytes(bits)
        .toBytes();
  }

  /** Returns an object that the south-west region owns. Its uid is 1000 and its number. */
  static Placement object(int number, int asset, Vec3f at, double yaw, Placement.Joint... links) {
    return new Placement(
        asset, at, -1, (float) yaw, 1000 + number, 0, 0, 0, Fixtures.HOME, List.of(links));
  }

  /** Returns a region with objects, each of which is listed in every cell. */
  static Region withObjects(Region region, List<Placement> objects) {
    List<Integer> all = IntStream.range(0, objects.size()).boxed().toList();
    return region
        .withObjects(objects)
        .withCells(
            region.openCells(),
            region.cells().stream().map(cell -> new Cell(cell.bounds(), all)).toList());
  }
}
