package dev.navsmith.havok;

import dev.navsmith.format.Container;
import dev.navsmith.format.Format;
import dev.navsmith.io.ByteReader;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Nintendo's compression, in which the game keeps its navmeshes. */
final class Yaz0 implements Container.Compression {
  static final String ENDING = ".shknm2";
  static final String MAGIC = "Yaz0";
  static final int WINDOW = 4096;
  static final int SHORTEST_MATCH = 3;

  /** From this length on, a match takes three bytes in place of two. */
  static final int LONG_MATCH = 18;

  static final int LONGEST_MATCH = LONG_MATCH + 0xFF;

  private static final int HINT_OFFSET = 8;
  private static final int HEADER_SIZE = 16;

  @Override
  public String id() {
    return "yaz0";
  }

  @Override
  public List<String> extensions() {
    return List.of(ENDING);
  }

  @Override
  public boolean recognises(byte[] head) {
    return ByteReader.startsWith(head, MAGIC);
  }

  @Override
  public byte[] unpack(byte[] bytes, Path file, Job job) {
    long size = new ByteReader(bytes, ByteOrder.BIG_ENDIAN).in("the Yaz0 header").skip(4).u32();
    // A mod's models and archives are Yaz0 too, and large: a look at the start is enough for them.
    byte[] head = decode(bytes, Math.min(size, Format.HEAD));
    if (!Signatures.isHavok(head)) {
      throw Signatures.otherPacked(head);
    }
    job.require(Limit.UNPACKED_SIZE, (double) size, "The Yaz0 stream");
    ByteReader in = afterHeader(bytes);
    byte[] content = decode(in, size);
    if (!isZero(in.bytes(in.remaining()))
        || !isZero(in.seek(HINT_OFFSET).bytes(HEADER_SIZE - HINT_OFFSET))) {
      job.note(
          file + " has an alignment hint or bytes after its Yaz0 stream. navsmith writes neither.");
    }
    return content;
  }

  @Override
  public byte[] pack(byte[] mesh) {
    return new Yaz0Packer(mesh).pack();
  }

  /** Returns the first {@code size} bytes that a stream unpacks to. */
  static byte[] decode(byte[] bytes, long size) {
    return decode(afterHeader(bytes), size);
  }

  private static byte[] decode(ByteReader in, long size) {
    if (size > Math.min(Integer.MAX_VALUE - 8, (long) in.remaining() * LONGEST_MATCH / 3)) {
      throw in.error(
          "expected a Yaz0 stream that unpacks to "
              + size
              + " bytes, but found only "
              + in.remaining()
              + " bytes of it. The file is cut short or damaged.");
    }
    byte[] out = new byte[(int) size];
    int at = 0;
    while (at < out.length) {
      int control = in.u8();
      for (int bit = 0x80; bit != 0 && at < out.length; bit >>= 1) {
        if ((control & bit) != 0) {
          out[at++] = (byte) in.u8();
        } else {
          at = copyMatch(in, out, at);
        }
      }
    }
    return out;
  }

  private static ByteReader afterHeader(byte[] bytes) {
    return new ByteReader(bytes, ByteOrder.BIG_ENDIAN).in("the Yaz0 stream").skip(HEADER_SIZE);
  }

  private static boolean isZero(byte[] bytes) {
    return Arrays.equals(bytes, new byte[bytes.length]);
  }

  private static int copyMatch(ByteReader in, byte[] out, int start) {
    int word = in.u16();
    int distance = (word & (WINDOW - 1)) + 1;
    int length = word >> 12 == 0 ? in.u8() + LONG_MATCH : (word >> 12) + 2;
    if (distance > start) {
      throw in.error("the Yaz0 stream refers to data before its start. The file is damaged.");
    }
    int end = start + Math.min(length, out.length - start);
    for (int at = start; at < end; at++) {
      out[at] = out[at - distance];
    }
    return end;
  }
}
