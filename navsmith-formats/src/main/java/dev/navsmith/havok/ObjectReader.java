package dev.navsmith.havok;

import dev.navsmith.io.ByteReader;
import dev.navsmith.job.NavsmithException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Reads the fields of a packfile's objects in the order of their declaration. Each is aligned as a
 * compiler would, so one description of a class serves both consoles.
 *
 * <p>No byte is read twice, which keeps the document no larger than the file. What is never read
 * must be zero, so nothing is lost.
 */
final class ObjectReader {
  static final int CAPACITY_FLAG = 0x80000000;
  static final int LONGEST_STRING = 255;

  private final ByteReader image;
  private final int pointerSize;
  private final Map<Integer, Integer> unusedLocal;
  private final Map<Integer, Integer> unusedGlobal;
  private final Map<Integer, HavokClass> unreadObjects;
  private final Map<Integer, String> strings = new HashMap<>();
  private final BitSet read = new BitSet();
  private int at;

  private ObjectReader(Packfile file) {
    image = file.image();
    pointerSize = file.platform().pointerSize;
    unusedLocal = new LinkedHashMap<>(file.local());
    unusedGlobal = new LinkedHashMap<>(file.global());
    unreadObjects = new LinkedHashMap<>(file.objects());
  }

  /** Reads the root object, and refuses a file that holds more than that leads to. */
  static <T> T root(Packfile file, Function<ObjectReader, T> fields) {
    ObjectReader in = new ObjectReader(file);
    T root = in.object(0, HavokClass.ROOT, fields);
    in.requireNothingLeft();
    return root;
  }

  <T> T object(int offset, HavokClass type, Function<ObjectReader, T> fields) {
    if (unreadObjects.remove(offset) != type || offset % Packfile.ALIGNMENT != 0) {
      throw damaged("expected a pointer to an " + type.title + " of its own");
    }
    return visit(offset, () -> fields.apply(this));
  }

  /** Passes the virtual table and the reference count that most objects start with. */
  ObjectReader referenced() {
    slot();
    return unused(Integer.BYTES);
  }

  /** Passes a field that is not stored. */
  ObjectReader unused(int size) {
    at += size;
    return this;
  }

  int u8() {
    return field(1, 1).u8();
  }

  int i32() {
    return field(4, 4).i32();
  }

  float f32() {
    return field(4, 4).f32();
  }

  /** Reads an unsigned integer that is as wide as a pointer. */
  long word() {
    ByteReader in = field(pointerSize, pointerSize);
    return pointerSize == Long.BYTES ? in.i64() : in.u32();
  }

  Aabb aabb() {
    return Aabb.read(field(2 * Vec4.SIZE, Vec4.SIZE));
  }

  /** Reads a pointer to an object, and returns that object's offset. */
  int pointer() {
    return target(unusedGlobal, slot(), "an object");
  }

  String string() {
    int offset = target(unusedLocal, slot(), "a name");
    return strings.computeIfAbsent(offset, this::stringAt);
  }

  /** Reads an array whose elements have no pointers. */
  <T> List<T> values(int size, String things, Function<ByteReader, T> element) {
    int slot = slot();
    int count = count(slot);
    if (count == 0) {
      return List.of();
    }
    int offset = target(unusedLocal, slot, "the " + things);
    ByteReader in = image.slice(offset, (long) count * size, "the " + things);
    claim(offset, in.size());
    return in.list(count, size, things, element);
  }

  /** Reads an array whose elements have pointers. */
  <T> List<T> structs(String things, Function<ObjectReader, T> element) {
    int slot = slot();
    int count = count(slot);
    if (count == 0) {
      return List.of();
    }
    return visit(
        target(unusedLocal, slot, "the " + things),
        () -> image.list(count, pointerSize, things, unused -> element.apply(this)));
  }

  /** Returns the error for a file that contradicts itself at the present field. */
  NavsmithException damaged(String problem) {
    return error(at, problem + ". The file is damaged.");
  }

  private <T> T visit(int offset, Supplier<T> fields) {
    int back = at;
    at = image.seek(offset).position();
    T result = fields.get();
    at = back;
    return result;
  }

  private String stringAt(int offset) {
    String text = image.seek(offset).zeroEndedText();
    if (text.length() > LONGEST_STRING) {
      throw damaged("expected a name of at most " + LONGEST_STRING + " letters");
    }
    claim(offset, text.length() + 1);
    return text;
  }

  private int count(int slot) {
    int count = i32();
    if (count < 0 || i32() != (count | CAPACITY_FLAG)) {
      throw damaged("an array's size and capacity disagree");
    }
    if (count == 0) {
      unusedLocal.remove(slot);
    }
    return count;
  }

  private int slot() {
    at = Packfile.alignUp(at, pointerSize) + pointerSize;
    return at - pointerSize;
  }

  private int target(Map<Integer, Integer> fixups, int slot, String what) {
    Integer target = fixups.remove(slot);
    if (target == null) {
      throw damaged("expected a pointer to " + what + ", but found none");
    }
    return target;
  }

  private ByteReader field(int size, int alignment) {
    int start = Packfile.alignUp(at, alignment);
    ByteReader in = image.slice(start, size, "an object");
    claim(start, size);
    at = start + size;
    return in;
  }

  private void claim(int start, int size) {
    if (!read.get(start, start + size).isEmpty()) {
      throw damaged("two objects or arrays lie in the same place");
    }
    read.set(start, start + size);
  }

  private void requireNothingLeft() {
    for (Map<Integer, ?> left : List.of(unreadObjects, unusedLocal, unusedGlobal)) {
      if (!left.isEmpty()) {
        throw error(
            left.keySet().iterator().next(),
            "found an object or a pointer that is no part of a navmesh. navsmith cannot keep it.");
      }
    }
    for (int i = read.nextClearBit(0); i < image.size(); i = read.nextClearBit(i + 1)) {
      if (image.seek(i).u8() != 0) {
        throw error(i, "expected zero between the known fields. navsmith cannot keep this value.");
      }
    }
  }

  private NavsmithException error(int offset, String problem) {
    return image.seek(Math.max(0, Math.min(offset, image.size()))).error(problem);
  }
}
