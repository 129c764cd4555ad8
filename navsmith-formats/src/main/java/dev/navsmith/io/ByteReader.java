package dev.navsmith.io;

import dev.navsmith.job.NavsmithException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * Reads numbers from bytes, and never past their end. A method names its width and sign. Errors
 * name the offset in the file and the part that is being read.
 */
public final class ByteReader {
  private final ByteBuffer buffer;
  private final byte[] array;

  /** Which of the two bytes of a u16 is the less significant. */
  private final int lowByte;

  private final int start;
  private final int end;
  private int at;
  private String part = "the file";

  /** Reads little-endian numbers. */
  public ByteReader(byte[] bytes) {
    this(bytes, ByteOrder.LITTLE_ENDIAN);
  }

  public ByteReader(byte[] bytes, ByteOrder order) {
    this(bytes, ByteBuffer.wrap(bytes).order(order), 0, bytes.length);
  }

  private ByteReader(byte[] array, ByteBuffer buffer, int start, int end) {
    this.buffer = buffer;
    this.array = array;
    this.lowByte = buffer.order() == ByteOrder.LITTLE_ENDIAN ? 0 : 1;
    this.start = start;
    this.end = end;
    this.at = start;
  }

  /** Names what is read from here on, such as "the ladders", for errors. */
  public ByteReader in(String name) {
    part = name;
    return this;
  }

  /**
   * Returns a reader of a stretch of this one. Its own positions count from the stretch's start.
   */
  public ByteReader slice(long position, long length, String name) {
    if (position < 0 || length < 0 || position > size() || length > size() - position) {
      throw error(
          "expected "
              + name
              + " in "
              + length
              + " bytes at offset "
              + hex(start + position)
              + ", but the data ends at "
              + hex(end)
              + ". The file is cut short or damaged.");
    }
    return new ByteReader(array, buffer, start + (int) position, start + (int) (position + length))
        .in(name);
  }

  /** Returns a reader of all that follows a position. */
  public ByteReader from(long position, String name) {
    return slice(position, Math.max(0, size() - position), name);
  }

  public int position() {
    return at - start;
  }

  public int size() {
    return end - start;
  }

  public int remaining() {
    return end - at;
  }

  public ByteReader seek(long position) {
    if (position < 0 || position > size()) {
      throw error(
          "an offset in "
              + part
              + " points to "
              + hex(start + position)
              + ", but the data ends at "
              + hex(end)
              + ". The file is cut short or damaged.");
    }
    at = start + (int) position;
    return this;
  }

  public ByteReader skip(long count) {
    take(count);
    return this;
  }

  public int u8() {
    return array[take(1)] & 0xFF;
  }

  public int u16() {
    // A buffer takes many calls for this, which is slow until the JVM has warmed up.
    int from = take(2);
    return (array[from + lowByte] & 0xFF) | (array[from + 1 - lowByte] & 0xFF) << Byte.SIZE;
  }

  public int i16() {
    return buffer.getShort(take(2));
  }

  public int i32() {
    return buffer.getInt(take(4));
  }

  public long u32() {
    return i32() & 0xFFFFFFFFL;
  }

  public long i64() {
    return buffer.getLong(take(8));
  }

  public float f32() {
    return buffer.getFloat(take(4));
  }

  public Vec3f vec3f() {
    return new Vec3f(f32(), f32(), f32());
  }

  public byte[] bytes(long count) {
    int from = take(count);
    byte[] bytes = new byte[at - from];
    buffer.get(from, bytes);
    return bytes;
  }

  /** Takes the next bytes as a buffer in this reader's byte order, for reading in bulk. */
  public ByteBuffer view(long count) {
    int from = take(count);
    return buffer.slice(from, at - from).order(buffer.order());
  }

  /** Reads text of a known length as ISO-8859-1, which keeps any byte. */
  public String text(long length) {
    return new String(bytes(length), StandardCharsets.ISO_8859_1);
  }

  /** Reads text up to a zero byte, and takes that byte too. */
  public String zeroEndedText() {
    StringBuilder text = new StringBuilder();
    for (int letter = u8(); letter != 0; letter = u8()) {
      text.append((char) letter);
    }
    return text.toString();
  }

  /** Holds a count from the file against the bytes that remain, before anything is sized by it. */
  public int count(long count, int leastBytesEach, String things) {
    if (count < 0 || count > remaining() / Math.max(1, leastBytesEach)) {
      throw error(
          "expected "
              + count
              + " "
              + things
              + " of at least "
              + leastBytesEach
              + " bytes each, but found only "
              + remaining()
              + " more bytes in "
              + part
              + ". The file is cut short or damaged.");
    }
    return (int) count;
  }

  /** Reads an immutable list, whose length is held against the bytes that remain. */
  public <T> List<T> list(
      long count, int leastBytesEach, String things, Function<ByteReader, T> read) {
    int size = count(count, leastBytesEach, things);
    if (size == 0) {
      return List.of();
    }
    List<T> list = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      list.add(read.apply(this));
    }
    return List.copyOf(list);
  }

  /** Returns an error at the present offset. */
  public NavsmithException error(String problem) {
    return new NavsmithException("offset " + hex(at), problem);
  }

  /** Says whether bytes start with the given ISO-8859-1 text. */
  public static boolean startsWith(byte[] bytes, String signature) {
    int length = signature.length();
    return bytes.length >= length
        && new String(bytes, 0, length, StandardCharsets.ISO_8859_1).equals(signature);
  }

  private int take(long count) {
    if (count < 0 || count > end - at) {
      throw cutShort(count);
    }
    int from = at;
    at += (int) count;
    return from;
  }

  private NavsmithException cutShort(long count) {
    return error(
        "expected "
            + count
            + " more bytes of "
            + part
            + ", but found "
            + remaining()
            + ". The file is cut short or damaged.");
  }

  private static String hex(long offset) {
    return "0x" + Long.toHexString(offset).toUpperCase(Locale.ROOT);
  }
}
