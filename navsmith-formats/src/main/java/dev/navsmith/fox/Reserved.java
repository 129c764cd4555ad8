package dev.navsmith.fox;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a header that are zero in all known files. A document keeps them only if they are
 * not.
 *
 * @param spans the offset and length of each stretch
 */
record Reserved(int... spans) {
  byte @Nullable [] read(ByteReader header) {
    ByteWriter all = new ByteWriter();
    for (int i = 0; i < spans.length; i += 2) {
      all.bytes(header.from(spans[i], "a header").bytes(spans[i + 1]));
    }
    byte[] bytes = all.toBytes();
    return Arrays.equals(bytes, new byte[bytes.length]) ? null : bytes;
  }

  /** Returns a finished block with the kept bytes in their places. */
  byte[] restore(ByteWriter block, byte @Nullable [] kept) {
    byte[] bytes = block.toBytes();
    if (kept != null) {
      int length = IntStream.range(0, spans.length / 2).map(i -> spans[2 * i + 1]).sum();
      Words.requireLength(kept.length, length, "reserved", "bytes");
      ByteBuffer source = ByteBuffer.wrap(kept);
      for (int i = 0; i < spans.length; i += 2) {
        source.get(bytes, spans[i], spans[i + 1]);
      }
    }
    return bytes;
  }
}
