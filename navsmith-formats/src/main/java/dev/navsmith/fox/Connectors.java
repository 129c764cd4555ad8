package dev.navsmith.fox;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;
import java.util.Arrays;
import java.util.List;

/**
 * Named sides at which other meshes attach. A name has some infos, and an info some sides. No
 * sample is known, so the three tables are kept as they are.
 *
 * @param alignment the multiple of bytes at which each table starts
 */
record Connectors(int alignment, List<Name> names, List<Info> infos, List<Side> sides) {
  private static final int COUNT_BITS = 5;
  private static final int FACE_BITS = 14;

  /** A name, as the engine's 32-bit hash of it, and its range of the infos. */
  record Name(long hash, Range infos) {}

  /** A group, and its range of the sides. */
  record Info(int group, Range sides) {}

  /** Some rows of the next table. */
  record Range(int first, int count) {
    int end() {
      return first + count;
    }

    private static Range read(ByteReader in) {
      int word = in.u16();
      return new Range(word >> COUNT_BITS, word & ((1 << COUNT_BITS) - 1));
    }

    private void write(ByteWriter out) {
      out.u16(out.bits(first, Short.SIZE - COUNT_BITS) << COUNT_BITS | out.bits(count, COUNT_BITS));
    }
  }

  /** A side of a face, and its graph node. */
  record Side(int node, int face, int side) {
    private static Side read(ByteReader in) {
      int node = in.u16();
      int word = in.u16();
      return new Side(node, word & ((1 << FACE_BITS) - 1), word >> FACE_BITS);
    }
  }

  static Connectors read(ByteReader in) {
    int[] at = {2 * in.u16(), 2 * in.u16(), 2 * in.u16()};
    return new Connectors(
        Integer.lowestOneBit(at[0] | at[1] | at[2] | Words.ALIGNMENT),
        in.from(at[0], "the connector names")
            .list(in.u16(), 6, "names", row -> new Name(row.u32(), Range.read(row))),
        in.from(at[1], "the connector infos")
            .list(in.u16(), 4, "infos", row -> new Info(row.u16(), Range.read(row))),
        in.from(at[2], "the connector sides").list(in.u16(), 4, "sides", Side::read));
  }

  byte[] write() {
    if (alignment < 2 || Words.ALIGNMENT % alignment != 0) {
      throw new NavsmithException("the connectors", "the alignment must be 2, 4, 8 or 16.");
    }
    ByteWriter out = new ByteWriter().in("the connectors");
    ByteWriter.Slot namesAt = out.reserveU16();
    ByteWriter.Slot infosAt = out.reserveU16();
    ByteWriter.Slot sidesAt = out.reserveU16();
    out.u16(names.size()).u16(infos.size()).u16(sides.size());
    namesAt.fill(out.pad(alignment, 0).position() / 2);
    names.forEach(name -> name.infos.write(out.u32(name.hash)));
    infosAt.fill(out.pad(alignment, 0).position() / 2);
    infos.forEach(info -> info.sides.write(out.u16(info.group)));
    sidesAt.fill(out.pad(alignment, 0).position() / 2);
    for (Side side : sides) {
      out.u16(side.node).u16(out.bits(side.side, 2) << FACE_BITS | out.bits(side.face, FACE_BITS));
    }
    Words.pad(out);
    return out.toBytes();
  }

  /** Returns the group of each side, or -1 where no info names the side. */
  int[] groupOfSides() {
    int[] groups = new int[sides.size()];
    Arrays.fill(groups, Words.NONE);
    for (Info info : infos) {
      int end = Math.min(info.sides.end(), groups.length);
      Arrays.fill(groups, Math.min(info.sides.first, end), end, info.group);
    }
    return groups;
  }
}
