package dev.navsmith.havok;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Writes objects field by field, as {@link ObjectReader} reads them, and in the order of Havok's
 * own writer: an object's fixed part, then its arrays and strings, then the objects that it points
 * to.
 */
final class ObjectWriter {
  /** An object to write. Pointers to the same instance lead to the same place in the file. */
  static final class Target {
    private final HavokClass type;
    private final Consumer<ObjectWriter> fields;
    private int offset = -1;

    Target(HavokClass type, Consumer<ObjectWriter> fields) {
      this.type = type;
      this.fields = fields;
    }

    HavokClass type() {
      return type;
    }
  }

  private record Pointer(int slot, Target target) {}

  private final ByteWriter out;
  private final int pointerSize;
  private final Map<Integer, Integer> local = new LinkedHashMap<>();
  private final List<Pointer> pointers = new ArrayList<>();
  private final Map<Integer, HavokClass> objects = new LinkedHashMap<>();
  private List<Runnable> contents = new ArrayList<>();

  private ObjectWriter(Platform platform) {
    out = new ByteWriter(platform.order());
    pointerSize = platform.pointerSize;
  }

  static Packfile root(Platform platform, Header header, Consumer<ObjectWriter> fields) {
    ObjectWriter writer = new ObjectWriter(platform);
    writer.write(new Target(HavokClass.ROOT, fields));
    Map<Integer, Integer> global = new LinkedHashMap<>();
    writer.pointers.forEach(pointer -> global.put(pointer.slot, pointer.target.offset));
    ByteReader image = new ByteReader(writer.out.toBytes(), platform.order());
    return new Packfile(platform, header, image, writer.local, global, writer.objects);
  }

  ObjectWriter referenced() {
    slot();
    return unused(Integer.BYTES);
  }

  ObjectWriter unused(int size) {
    out.zeros(size);
    return this;
  }

  ObjectWriter u8(String name, int value) {
    out.in(name).u8(value);
    return this;
  }

  ObjectWriter i32(int value) {
    out.pad(4, 0).i32(value);
    return this;
  }

  ObjectWriter f32(float value) {
    out.pad(4, 0).f32(value);
    return this;
  }

  ObjectWriter word(String name, long value) {
    out.in(name).pad(pointerSize, 0);
    if (pointerSize == Long.BYTES) {
      out.i64(value);
    } else {
      out.u32(value);
    }
    return this;
  }

  ObjectWriter aabb(Aabb box) {
    box.write(out.pad(Vec4.SIZE, 0));
    return this;
  }

  ObjectWriter pointer(Target target) {
    pointers.add(new Pointer(slot(), target));
    return this;
  }

  ObjectWriter string(String text) {
    if (text.length() > ObjectReader.LONGEST_STRING) {
      throw new NavsmithException(
          "the variants", "a name has more than " + ObjectReader.LONGEST_STRING + " letters.");
    }
    later(slot(), 1, () -> out.in("the variants").zeroEndedText(text));
    return this;
  }

  <T> ObjectWriter values(String things, List<T> items, BiConsumer<T, ByteWriter> element) {
    return structs(items, (item, same) -> element.accept(item, out.in(things)));
  }

  <T> ObjectWriter structs(List<T> items, BiConsumer<T, ObjectWriter> element) {
    int slot = slot();
    out.i32(items.size()).i32(items.size() | ObjectReader.CAPACITY_FLAG);
    if (!items.isEmpty()) {
      later(slot, Packfile.ALIGNMENT, () -> items.forEach(item -> element.accept(item, this)));
    }
    return this;
  }

  private void later(int slot, int alignment, Runnable content) {
    contents.add(
        () -> {
          local.put(slot, out.pad(alignment, 0).position());
          withContents(content);
        });
  }

  private void write(Target target) {
    target.offset = out.position();
    objects.put(target.offset, target.type);
    int firstPointer = pointers.size();
    withContents(() -> target.fields.accept(this));
    for (Pointer pointer : List.copyOf(pointers.subList(firstPointer, pointers.size()))) {
      if (pointer.target.offset < 0) {
        write(pointer.target);
      }
    }
  }

  /** Writes fields, and then the arrays and strings among them. */
  private void withContents(Runnable fields) {
    List<Runnable> own = new ArrayList<>();
    contents = own;
    fields.run();
    own.forEach(Runnable::run);
    out.pad(Packfile.ALIGNMENT, 0);
  }

  private int slot() {
    return out.pad(pointerSize, 0).zeros(pointerSize).position() - pointerSize;
  }
}
