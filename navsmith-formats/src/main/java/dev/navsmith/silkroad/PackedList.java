package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;

/** Records of one size that are decoded on each use. As objects they would take thrice the room. */
final class PackedList<T> extends AbstractList<T> implements RandomAccess {
  private final ByteReader records;
  private final int bytesEach;
  private final Function<ByteReader, T> decode;

  /** Reads a u32 count and as many records. */
  PackedList(ByteReader in, int bytesEach, String things, Function<ByteReader, T> decode) {
    int count = in.in("the " + things).count(in.u32(), bytesEach, things);
    this.records = new ByteReader(in.bytes((long) count * bytesEach));
    this.bytesEach = bytesEach;
    this.decode = decode;
  }

  @Override
  public T get(int index) {
    long start = (long) Objects.checkIndex(index, size()) * bytesEach;
    return decode.apply(records.slice(start, bytesEach, "a record"));
  }

  @Override
  public int size() {
    return records.size() / bytesEach;
  }
}
