package dev.navsmith.valve;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads and writes the kinds of field that many records have. */
final class Fields {
  static final int[] NO_IDS = {};

  private Fields() {}

  /** Returns an id as the games print it. */
  static String text(int id) {
    return Integer.toUnsignedString(id);
  }

  static int[] readIds(ByteReader in) {
    int count = in.count(in.u32(), 4, "ids");
    int[] ids = count == 0 ? NO_IDS : new int[count];
    for (int i = 0; i < count; i++) {
      ids[i] = in.i32();
    }
    return ids;
  }

  static void writeIds(ByteWriter out, int[] ids) {
    out.u32(ids.length);
    for (int id : ids) {
      out.i32(id);
    }
  }

  /** Reads a table of names, each of which has a length that counts its closing zero byte. */
  static List<String> readNames(ByteReader in) {
    return in.list(
        in.u16(),
        2,
        "names",
        entry -> {
          String name = entry.text(entry.u16());
          return name.endsWith("\0") ? name.substring(0, name.length() - 1) : name;
        });
  }

  static void writeNames(ByteWriter out, List<String> names) {
    out.u16(names.size());
    names.forEach(name -> out.u16(name.length() + 1).text(name).u8(0));
  }

  /** Writes the count of a list that has one byte for it. */
  static void writeSmallCount(ByteWriter out, int count, String key) {
    if (count > 0xFF) {
      throw new NavsmithException(
          "\"" + key + "\" has " + count + " entries, but the format holds 255 at most.");
    }
    out.u8(count);
  }

  /** Writes a value that must be there exactly when the file's version has the field. */
  static <T> void writeIf(boolean hasField, @Nullable T value, String key, Consumer<T> write) {
    if (value != null) {
      requireField(hasField, key);
      write.accept(value);
    } else if (hasField) {
      throw new NavsmithException(
          "\"" + key + "\" is missing, and a file of this version must have it.");
    }
  }

  /** Writes a value that must be empty if the file's version lacks the field. */
  static void writeIf(boolean hasField, boolean isEmpty, String key, Runnable write) {
    requireField(hasField || isEmpty, key);
    if (hasField) {
      write.run();
    }
  }

  static void requireField(boolean hasField, String key) {
    if (!hasField) {
      throw new NavsmithException(
          "a file of this version cannot hold \""
              + key
              + "\". Take it out, or change the game with convert --as.");
    }
  }

  static void requireSameLength(String key, int length, String otherKey, int otherLength) {
    if (length != otherLength) {
      throw new NavsmithException(
          "\""
              + key
              + "\" has "
              + length
              + " entries and \""
              + otherKey
              + "\" has "
              + otherLength
              + ", but they go in pairs.");
    }
  }

  /** Writes a record, and names it in any error. */
  static void writeRecord(String kind, int id, Runnable write) {
    try {
      write.run();
    } catch (NavsmithException e) {
      throw new NavsmithException("", kind + " " + text(id), e.problem(), e);
    }
  }
}
