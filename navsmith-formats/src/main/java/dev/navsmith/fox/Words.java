package dev.navsmith.fox;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;

/** The packed words that several blocks of a file share. */
final class Words {
  /** An index that names nothing. */
  static final int NONE = -1;

  static final int ALIGNMENT = 16;
  private static final int NO_U16 = 0xFFFF;
  private static final int INDEX_BITS = 15;

  private Words() {}

  /** Reads a u16 in which all bits set mean {@link #NONE}. */
  static int optional(ByteReader in) {
    int value = in.u16();
    return value == NO_U16 ? NONE : value;
  }

  static void optional(ByteWriter out, int value) {
    out.u16(value == NONE ? NO_U16 : value);
  }

  static long uid(ByteWriter out, int tile, int index) {
    return (long) out.bits(tile, Integer.SIZE - INDEX_BITS) << INDEX_BITS
        | out.bits(index, INDEX_BITS);
  }

  static int tileOf(long uid) {
    return (int) (uid >> INDEX_BITS);
  }

  static int indexOf(long uid) {
    return (int) (uid & ((1 << INDEX_BITS) - 1));
  }

  /** Reads an id word that must be of the file's own tile, and returns its group. */
  static int group(ByteReader in, int tile) {
    long uid = in.u32();
    if (tileOf(uid) != tile) {
      throw in.error(
          "expected a group of tile "
              + tile
              + ", as in the header, but found one of tile "
              + tileOf(uid)
              + ". The file is damaged.");
    }
    return indexOf(uid);
  }

  static int[] u8s(ByteReader in, int count) {
    int[] values = new int[count];
    for (int i = 0; i < count; i++) {
      values[i] = in.u8();
    }
    return values;
  }

  static int[] u16s(ByteReader in, long count, String things) {
    int[] values = new int[in.count(count, 2, things)];
    u16s(in, values, 0, values.length);
    return values;
  }

  static void u16s(ByteReader in, int[] into, int at, int count) {
    for (int i = at; i < at + count; i++) {
      into[i] = in.u16();
    }
  }

  static void u8s(ByteWriter out, int[] values) {
    for (int value : values) {
      out.u8(value);
    }
  }

  static void u16s(ByteWriter out, int[] values) {
    for (int value : values) {
      out.u16(value);
    }
  }

  /** Pads a block, and returns where the next one starts. */
  static int pad(ByteWriter out) {
    return out.pad(ALIGNMENT, 0).position();
  }

  /**
   * Goes to the next of several lists that follow each other. Lists that overlap are refused, since
   * they would let a small file stand for a huge one.
   */
  static ByteReader next(ByteReader in, long offset, String owner, int number) {
    if (offset < in.position()) {
      throw in.error(
          "the list of "
              + owner
              + " "
              + number
              + " starts inside an earlier one, so it would get"
              + " the links of others. Obj2Nav2 lets these offsets wrap past about 5,000"
              + " triangles. Build the file again from its OBJ.");
    }
    return in.seek(offset);
  }

  /** Refuses to write a list that does not have the length which the format gives it. */
  static void requireLength(int length, int wanted, String where, String things) {
    if (length != wanted) {
      throw new NavsmithException(
          where, "expected " + wanted + " " + things + ", but found " + length + ".");
    }
  }
}
