package dev.navsmith.valve.pack;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMAInputStream;

/**
 * An entry of a map's pakfile, still packed. The ZIP libraries cannot step over an LZMA entry in a
 * stream, nor unpack one.
 */
record PakEntry(Header header, byte[] packed) {
  private static final int STORED = 0;
  private static final int DEFLATED = 8;
  private static final int LZMA = 14;

  /** The local header of a ZIP entry, and the bytes that it was read from. */
  record Header(String name, int method, long crc, long packedSize, long size, byte[] bytes) {
    private static final int FIXED_BYTES = 30;
    private static final int SIZES_FOLLOW_DATA = 8;

    /**
     * Reads the header at an offset of the map, or returns null where the archive's directory
     * starts.
     */
    static @Nullable Header read(InputStream in, long at, long end) throws IOException {
      byte[] fixed = in.readNBytes(FIXED_BYTES);
      if (ByteReader.startsWith(fixed, "PK\1\2") || ByteReader.startsWith(fixed, "PK\5\6")) {
        return null;
      }
      if (fixed.length < FIXED_BYTES || !ByteReader.startsWith(fixed, "PK\3\4")) {
        throw new IOException("no ZIP entry starts at offset " + at);
      }
      ByteReader fields = new ByteReader(fixed).skip(6);
      int flags = fields.u16();
      int method = fields.u16();
      long crc = fields.skip(4).u32();
      long packedSize = fields.u32();
      long size = fields.u32();
      int nameLength = fields.u16();
      byte[] rest = readExactly(in, nameLength + fields.u16());
      String name = new String(rest, 0, nameLength, StandardCharsets.UTF_8);
      if ((flags & SIZES_FOLLOW_DATA) != 0) {
        throw new NavsmithException(
            name,
            "this entry of the pakfile does not state its size, as those of Valve's tools do. Extract the mesh with a ZIP tool.");
      }
      if (at + FIXED_BYTES + rest.length + packedSize > end) {
        throw new IOException("the entry at offset " + at + " runs past its end");
      }
      return new Header(
          name, method, crc, packedSize, size, new ByteWriter().bytes(fixed).bytes(rest).toBytes());
    }
  }

  /** Reads the data that follows a header. */
  static PakEntry read(InputStream in, Header header, Job job) throws IOException {
    job.require(
        Limit.UNPACKED_SIZE, (double) Math.max(header.size, header.packedSize), header.name);
    return new PakEntry(header, readExactly(in, header.packedSize));
  }

  String name() {
    return header.name;
  }

  byte[] unpack(Job job) throws IOException {
    byte[] content =
        switch (header.method) {
          case STORED -> packed;
          case DEFLATED -> inflate(job);
          case LZMA -> unpackLzma(job);
          default ->
              throw new NavsmithException(
                  name(),
                  "it is packed by ZIP method "
                      + header.method
                      + ", but the games know only 0 (stored) and 14 (LZMA).");
        };
    return Packs.verified(content, header.crc, name());
  }

  private byte[] inflate(Job job) throws IOException {
    Inflater inflater = new Inflater(true);
    try {
      return Packs.readAll(
          new InflaterInputStream(new ByteArrayInputStream(packed), inflater), job);
    } finally {
      inflater.end();
    }
  }

  /** The raw stream follows 2 version bytes, the length of the properties, and those 5 bytes. */
  private byte[] unpackLzma(Job job) throws IOException {
    ByteReader in = new ByteReader(packed).in(name()).skip(4);
    byte properties = (byte) in.u8();
    int dictionary = (int) Math.min(Math.min(in.u32(), header.size), LZMAInputStream.DICT_SIZE_MAX);
    try (LZMAInputStream stream =
        new LZMAInputStream(
            new ByteArrayInputStream(packed, in.position(), in.remaining()),
            header.size,
            properties,
            dictionary)) {
      stream.enableRelaxedEndCondition();
      return Packs.readAll(stream, job);
    }
  }

  private static byte[] readExactly(InputStream in, long count) throws IOException {
    byte[] bytes = in.readNBytes((int) Math.min(count, Integer.MAX_VALUE));
    if (bytes.length < count) {
      throw new EOFException("it ends within an entry");
    }
    return bytes;
  }
}
