package dev.navsmith.havok;

import dev.navsmith.io.ByteWriter;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Packs bytes as Yaz0. It finds the longest match at every position, and then picks the cheapest
 * sequence of literals and matches, which a greedy packer such as the game's misses.
 */
final class Yaz0Packer {
  private static final int HASH_BITS = 14;
  private static final int RING = 2 * Yaz0.WINDOW;
  private static final int LITERAL_BITS = 9;
  private static final int SHORT_MATCH_BITS = 17;
  private static final int LONG_MATCH_BITS = 25;

  private final byte[] data;

  /** At each position, the bytes that the next token covers; under 3 means a literal. */
  private final short[] lengths;

  private final short[] distances;

  /** The smaller and the larger child of each position that is still in reach. */
  private final int[] children = new int[2 * RING];

  Yaz0Packer(byte[] data) {
    this.data = data;
    lengths = new short[data.length];
    distances = new short[data.length];
  }

  byte[] pack() {
    findMatches();
    shortenToCheapest();
    return emit();
  }

  private void findMatches() {
    int[] roots = new int[1 << HASH_BITS];
    Arrays.fill(roots, -1);
    for (int at = 0; at + Yaz0.SHORTEST_MATCH <= data.length; at++) {
      int hash = hash(at);
      insert(at, roots[hash]);
      roots[hash] = at;
    }
  }

  /**
   * Makes a position the root of its search tree, which orders the earlier positions by the bytes
   * that follow them. The way down passes the longest match, and splits the tree into two children.
   */
  private void insert(int at, int oldRoot) {
    int most = Math.min(Yaz0.LONGEST_MATCH, data.length - at);
    int smaller = slot(at);
    int larger = smaller + 1;
    int from = oldRoot;
    while (from >= 0 && at - from <= Yaz0.WINDOW) {
      int length = noteMatch(at, from, most);
      if (length == most) {
        children[smaller] = children[slot(from)];
        children[larger] = children[slot(from) + 1];
        return;
      }
      if (data[from + length] < data[at + length]) {
        children[smaller] = from;
        smaller = slot(from) + 1;
        from = children[smaller];
      } else {
        children[larger] = from;
        larger = slot(from);
        from = children[larger];
      }
    }
    children[smaller] = -1;
    children[larger] = -1;
  }

  private static int slot(int position) {
    return 2 * (position & (RING - 1));
  }

  private int hash(int at) {
    int three = (data[at] & 0xFF) << 16 | (data[at + 1] & 0xFF) << 8 | (data[at + 2] & 0xFF);
    return (three * 0x9E3779B1) >>> (Integer.SIZE - HASH_BITS);
  }

  private int noteMatch(int at, int from, int most) {
    int differs = Arrays.mismatch(data, from, from + most, data, at, at + most);
    int length = differs < 0 ? most : differs;
    if (length > lengths[at]) {
      lengths[at] = (short) length;
      distances[at] = (short) (at - from);
    }
    return length;
  }

  /**
   * Works back from the end. Of a long match, only the lengths near its full one are worth a try.
   */
  private void shortenToCheapest() {
    long[] bitsFrom = new long[data.length + 1];
    for (int at = data.length - 1; at >= 0; at--) {
      int best = 1;
      bitsFrom[at] = LITERAL_BITS + bitsFrom[at + 1];
      int shortest = Math.max(Yaz0.SHORTEST_MATCH, lengths[at] - Yaz0.LONG_MATCH);
      for (int length = shortest; length <= lengths[at]; length++) {
        long bits =
            (length < Yaz0.LONG_MATCH ? SHORT_MATCH_BITS : LONG_MATCH_BITS) + bitsFrom[at + length];
        if (bits <= bitsFrom[at]) {
          bitsFrom[at] = bits;
          best = length;
        }
      }
      lengths[at] = (short) best;
    }
  }

  private byte[] emit() {
    ByteWriter out =
        new ByteWriter(ByteOrder.BIG_ENDIAN).text(Yaz0.MAGIC).i32(data.length).zeros(8);
    int at = 0;
    while (at < data.length) {
      out.u8(control(at));
      for (int token = 0; token < Byte.SIZE && at < data.length; token++, at += lengths[at]) {
        if (lengths[at] == 1) {
          out.u8(data[at] & 0xFF);
        } else if (lengths[at] < Yaz0.LONG_MATCH) {
          out.u16((lengths[at] - 2) << 12 | (distances[at] - 1));
        } else {
          out.u16(distances[at] - 1).u8(lengths[at] - Yaz0.LONG_MATCH);
        }
      }
    }
    return out.toBytes();
  }

  /** Returns the byte that tells which of the next eight tokens are literals. */
  private int control(int start) {
    int control = 0;
    for (int bit = 0x80, at = start; bit != 0 && at < data.length; bit >>= 1, at += lengths[at]) {
      control |= lengths[at] == 1 ? bit : 0;
    }
    return control;
  }
}
