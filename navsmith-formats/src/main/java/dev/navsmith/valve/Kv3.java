package dev.navsmith.valve;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;

/** Carries Source 2's binary KeyValues3 documents along, undecoded. */
final class Kv3 {
  private static final int ALIGNMENT = 8;
  private static final int SIGNATURE = 0x4B5633;
  private static final int COMPRESSION_AT = 20;
  private static final int SIZES_AT = 48;

  private Kv3() {}

  /** Reads a document that more follows. */
  static byte[] read(ByteReader in) {
    long length = length(aligned(in));
    if (length < 0) {
      throw in.error(
          "expected a KV3 document of version 2 to 5 with no binary blobs. The end of any other cannot be found.");
    }
    return in.bytes(length);
  }

  /**
   * Reads the document that ends the file. If its header does not say how long it is, it takes all.
   */
  static byte[] readLast(ByteReader in) {
    long length = length(aligned(in));
    return in.bytes(length < 0 ? in.remaining() : length);
  }

  static void write(ByteWriter out, byte[] document) {
    long length = length(new ByteReader(document).in("a KV3 document"));
    if (length >= 0 && length != document.length) {
      throw new NavsmithException(
          "a KV3 document has " + document.length + " bytes, but its header says " + length + ".");
    }
    out.pad(ALIGNMENT, 0).bytes(document);
  }

  private static ByteReader aligned(ByteReader in) {
    return in.in("a KV3 document").skip(Math.floorMod(-in.position(), ALIGNMENT));
  }

  /** Returns the length of the document that comes next, or -1 if its header does not tell. */
  private static long length(ByteReader in) {
    ByteReader header = in.from(in.position(), "a KV3 document");
    int magic = header.i32();
    int headerBytes =
        switch (magic >>> 8 == SIGNATURE ? magic & 0xFF : 0) {
          case 2, 3 -> 64;
          case 4 -> 72;
          case 5 -> 120;
          default -> -1;
        };
    if (headerBytes < 0) {
      return -1;
    }
    boolean compressed = header.seek(COMPRESSION_AT).i32() != 0;
    long plainSize = header.seek(SIZES_AT).u32();
    long packedSize = header.u32();
    boolean hasBlobs = header.i32() != 0;
    return hasBlobs ? -1 : headerBytes + (compressed ? packedSize : plainSize);
  }
}
