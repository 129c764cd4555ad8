package dev.navsmith.havok;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.Arrays;
import java.util.List;

/**
 * A section of a packfile, as readers of its stretches.
 *
 * @param end the offset in the file after it
 */
record Section(
    ByteReader payload, ByteReader local, ByteReader global, ByteReader virtual, long end) {
  static final int HEADER_SIZE = 64;
  static final int FILLER = 0xFF;

  private static final int NAME_SIZE = 19;
  private static final int OFFSETS = 6;

  /**
   * Reads the section header at which {@code in} stands. The section must start at {@code start}.
   */
  static Section read(ByteReader in, String name, long start) {
    if (!in.in("the section headers").text(NAME_SIZE).startsWith(name + "\0")) {
      throw in.error("expected the header of the section " + name + ". The file is damaged.");
    }
    if (in.skip(1).u32() != start) {
      throw in.error(
          "expected the section " + name + " to follow what is before it. The file is damaged.");
    }
    long[] ends = new long[OFFSETS];
    Arrays.setAll(ends, i -> in.u32());
    in.skip(Packfile.ALIGNMENT);
    if (ends[3] != ends[4] || ends[3] != ends[5]) {
      throw in.error(
          "the section " + name + " has exports or imports, which navsmith cannot keep.");
    }
    return new Section(
        in.slice(start, ends[0], "the section " + name),
        in.slice(start + ends[0], ends[1] - ends[0], "the local fixups"),
        in.slice(start + ends[1], ends[2] - ends[1], "the global fixups"),
        in.slice(start + ends[2], ends[3] - ends[2], "the virtual fixups"),
        start + ends[3]);
  }

  /** Writes the header of a section with these stretches, and returns where the section ends. */
  static int writeHeader(ByteWriter out, String name, int start, List<byte[]> stretches) {
    out.text(name).zeros(NAME_SIZE - name.length()).u8(FILLER).i32(start);
    int size = 0;
    for (int i = 0; i < OFFSETS; i++) {
      size += i < stretches.size() ? stretches.get(i).length : 0;
      out.i32(size);
    }
    out.i64(-1).i64(-1);
    return start + size;
  }

  boolean hasFixups() {
    return local.size() + global.size() + virtual.size() > 0;
  }
}
