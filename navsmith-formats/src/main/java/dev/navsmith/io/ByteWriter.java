package dev.navsmith.io;

import dev.navsmith.job.NavsmithException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Writes numbers into a growing array. A value that does not fit its field is an error, never
 * wrapped, and so is a reserved field that was never filled.
 */
public final class ByteWriter {
  private ByteBuffer buffer;
  private String part = "the file";
  private int unfilled;

  /** Writes little-endian numbers. */
  public ByteWriter() {
    this(ByteOrder.LITTLE_ENDIAN);
  }

  public ByteWriter(ByteOrder order) {
    buffer = ByteBuffer.allocate(1024).order(order);
  }

  /** Names what is written from here on, such as "area 12", for errors. */
  public ByteWriter in(String name) {
    part = name;
    return this;
  }

  public int position() {
    return buffer.position();
  }

  public ByteWriter u8(int value) {
    room(1).put((byte) fit(value, 0, 0xFF));
    return this;
  }

  public ByteWriter u16(int value) {
    room(2).putShort((short) fit(value, 0, 0xFFFF));
    return this;
  }

  public ByteWriter i16(int value) {
    room(2).putShort((short) fit(value, Short.MIN_VALUE, Short.MAX_VALUE));
    return this;
  }

  public ByteWriter i32(int value) {
    room(4).putInt(value);
    return this;
  }

  public ByteWriter u32(long value) {
    return i32((int) fit(value, 0, 0xFFFFFFFFL));
  }

  public ByteWriter i64(long value) {
    room(8).putLong(value);
    return this;
  }

  public ByteWriter f32(float value) {
    return i32(Float.floatToRawIntBits(value));
  }

  public ByteWriter vec3f(Vec3f value) {
    return f32(value.x()).f32(value.y()).f32(value.z());
  }

  public ByteWriter bytes(byte[] value) {
    room(value.length).put(value);
    return this;
  }

  /**
   * Appends zeros, and returns them as a buffer in this writer's byte order, to be filled at once.
   */
  public ByteBuffer view(int count) {
    return zeros(count).buffer.slice(position() - count, count).order(buffer.order());
  }

  /** Writes text as ISO-8859-1, with no length and no end mark. */
  public ByteWriter text(String value) {
    if (value.chars().anyMatch(c -> c > 0xFF)) {
      throw new NavsmithException(
          part,
          "\""
              + value
              + "\" has letters that the format cannot hold. Use Western European letters only.");
    }
    return bytes(value.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Writes text and a zero byte. */
  public ByteWriter zeroEndedText(String value) {
    if (value.indexOf('\0') >= 0) {
      throw new NavsmithException(part, "a name holds a zero byte, which would end it early.");
    }
    return text(value).u8(0);
  }

  public ByteWriter zeros(int count) {
    room(count).position(position() + count);
    return this;
  }

  /** Fills up to the next multiple of {@code boundary} with a byte. */
  public ByteWriter pad(int boundary, int filler) {
    while (position() % boundary != 0) {
      u8(filler);
    }
    return this;
  }

  /** Leaves room for a u16 that is known later. */
  public Slot reserveU16() {
    return new Slot(2);
  }

  /** Leaves room for a u32 that is known later. */
  public Slot reserveU32() {
    return new Slot(4);
  }

  /** Returns a value if it fits a field of so many bits, for packing several into one word. */
  public int bits(int value, int width) {
    return (int) fit(value, 0, (1L << width) - 1);
  }

  public byte[] toBytes() {
    if (unfilled != 0) {
      throw new IllegalStateException(unfilled + " reserved fields were never filled");
    }
    return Arrays.copyOf(buffer.array(), position());
  }

  /** A field that is written later, exactly once. */
  public final class Slot {
    private final int at = position();
    private final int width;

    private Slot(int width) {
      this.width = width;
      zeros(width);
      unfilled++;
    }

    public void fill(long value) {
      if (width == 2) {
        buffer.putShort(at, (short) fit(value, 0, 0xFFFF));
      } else {
        buffer.putInt(at, (int) fit(value, 0, 0xFFFFFFFFL));
      }
      unfilled--;
    }
  }

  private long fit(long value, long least, long most) {
    if (value < least || value > most) {
      throw new NavsmithException(
          part,
          "the value "
              + value
              + " does not fit its field, which holds "
              + least
              + " to "
              + most
              + ".");
    }
    return value;
  }

  private ByteBuffer room(int count) {
    if (buffer.remaining() < count) {
      int capacity = Math.max(2 * buffer.capacity(), Math.addExact(position(), count));
      buffer =
          ByteBuffer.wrap(Arrays.copyOf(buffer.array(), capacity))
              .order(buffer.order())
              .position(position());
    }
    return buffer;
  }
}
