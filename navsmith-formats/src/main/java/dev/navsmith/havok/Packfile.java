package dev.navsmith.havok;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Quotes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * A Havok packfile: a memory image whose pointers are zero, and the tables that fill them in. All
 * offsets count from the start of the image, and the root object is at 0. The maps are in the order
 * of the file's tables.
 *
 * @param local for each slot, the string or array that it points to
 * @param global for each slot, the object that it points to
 * @param objects for each object, its class
 */
record Packfile(
    Platform platform,
    Header header,
    ByteReader image,
    Map<Integer, Integer> local,
    Map<Integer, Integer> global,
    Map<Integer, HavokClass> objects) {
  static final int ALIGNMENT = 16;
  static final String SDK_VERSION = "hk_2014.2.0-r1";

  private static final int VERSION = 11;
  private static final int LAYOUT_OFFSET = 0x10;
  private static final int SDK_VERSION_OFFSET = 0x28;
  private static final int SDK_VERSION_SIZE = 16;
  private static final int SECTIONS = 3;
  private static final int NAMES_SECTION = 0;
  private static final int DATA_SECTION = 2;
  private static final int NAME_MARK = 9;

  static int alignUp(int offset, int boundary) {
    return (offset + boundary - 1) & -boundary;
  }

  static Packfile read(byte[] bytes) {
    Signatures.requirePackfile(bytes);
    Platform platform = platform(bytes);
    ByteReader in = new ByteReader(bytes, platform.order()).in("the header");
    int userTag = in.skip(Signatures.PACKFILE.length()).i32();
    expect(in, VERSION, "the packfile version");
    expect(in.skip(4), SECTIONS, "the number of sections");
    expect(in, DATA_SECTION, "the root's section");
    expect(in, 0, "the root's offset");
    expect(in, NAMES_SECTION, "the section of the root's class name");
    int rootName = in.i32();
    Header header = new Header(userTag, in.skip(SDK_VERSION_SIZE).i32(), in.i16(), predicates(in));

    Section names =
        Section.read(in, "__classnames__", in.position() + SECTIONS * Section.HEADER_SIZE);
    Map<Integer, HavokClass> classes = classes(names.payload());
    Section types = Section.read(in, "__types__", names.end());
    Section data = Section.read(in, "__data__", types.end());
    if (names.hasFixups() || types.end() != names.end()) {
      throw in.error("the file describes its own types, which navsmith cannot keep.");
    }
    if (classes.get(rootName) != HavokClass.ROOT) {
      throw in.error(
          "expected a root of class " + HavokClass.ROOT.title + ". The file is damaged.");
    }
    requireZeros(in.seek(data.end()));

    Map<Integer, HavokClass> objects = new LinkedHashMap<>();
    table(data.virtual(), NAMES_SECTION)
        .forEach((object, name) -> objects.put(object, classAt(name, classes, data.virtual())));
    return new Packfile(
        platform,
        header,
        data.payload(),
        table(data.local(), -1),
        table(data.global(), DATA_SECTION),
        objects);
  }

  byte[] write() {
    ByteWriter names = writer();
    Map<HavokClass, Integer> nameOffsets = new EnumMap<>(HavokClass.class);
    Function<HavokClass, Integer> list =
        type -> nameOffsets.computeIfAbsent(type, unlisted -> writeName(names, unlisted));
    List<Integer> always = HavokClass.alwaysListed().stream().map(list).toList();
    Map<Integer, Integer> virtual = new LinkedHashMap<>();
    objects.forEach((object, type) -> virtual.put(object, list.apply(type)));
    List<byte[]> classNames = List.of(names.pad(ALIGNMENT, Section.FILLER).toBytes());
    List<byte[]> data =
        List.of(
            image.seek(0).bytes(image.size()),
            table(local, -1),
            table(global, DATA_SECTION),
            table(virtual, NAMES_SECTION));

    ByteWriter out = writeHeader(always.get(always.size() - 1));
    int start = out.position() + SECTIONS * Section.HEADER_SIZE;
    start = Section.writeHeader(out, "__classnames__", start, classNames);
    start = Section.writeHeader(out, "__types__", start, List.of());
    Section.writeHeader(out, "__data__", start, data);
    classNames.forEach(out::bytes);
    data.forEach(out::bytes);
    return out.toBytes();
  }

  private ByteWriter writeHeader(int rootName) {
    ByteWriter out = writer().in("the header");
    out.text(Signatures.PACKFILE).i32(header.userTag()).i32(VERSION);
    out.bytes(ByteBuffer.allocate(4).putInt(platform.layout).array());
    out.i32(SECTIONS).i32(DATA_SECTION).i32(0).i32(NAMES_SECTION).i32(rootName);
    out.zeroEndedText(SDK_VERSION).u8(Section.FILLER);
    out.i32(header.flags()).i16(header.maxPredicate());
    out.u16(alignUp(Short.BYTES * header.predicates().size(), ALIGNMENT));
    header.predicates().forEach(out::u16);
    return out.pad(ALIGNMENT, 0);
  }

  private static Platform platform(byte[] bytes) {
    ByteReader in = new ByteReader(bytes, ByteOrder.BIG_ENDIAN).in("the header");
    int layout = in.seek(LAYOUT_OFFSET).i32();
    String version = in.seek(SDK_VERSION_OFFSET).text(SDK_VERSION_SIZE).split("\0", -1)[0];
    if (!version.equals(SDK_VERSION)) {
      throw Signatures.otherGame("of version " + Quotes.excerpt(version) + ", not " + SDK_VERSION);
    }
    return Arrays.stream(Platform.values())
        .filter(platform -> platform.layout == layout)
        .findFirst()
        .orElseThrow(
            () ->
                Signatures.otherGame(
                    "laid out for neither Wii U nor Switch (layout bytes "
                        + HexFormat.of().toHexDigits(layout)
                        + ")"));
  }

  private static List<Integer> predicates(ByteReader in) {
    int size = in.u16();
    if (size % Short.BYTES != 0) {
      throw in.error("expected an even size for the predicates, but found " + size + ".");
    }
    List<Integer> padded = in.list(size / Short.BYTES, Short.BYTES, "predicates", ByteReader::u16);
    int count = padded.size();
    while (count > 0 && padded.get(count - 1) == 0) {
      count--;
    }
    return List.copyOf(padded.subList(0, count));
  }

  /** Reads the class names by their offsets, and refuses a file that is about something else. */
  private static Map<Integer, HavokClass> classes(ByteReader in) {
    Map<Integer, HavokClass> known = new HashMap<>();
    List<String> others = new ArrayList<>();
    while (in.remaining() > Integer.BYTES) {
      int signature = in.i32();
      if (in.u8() != NAME_MARK) {
        break;
      }
      int offset = in.position();
      String name = in.zeroEndedText();
      Optional<HavokClass> type = HavokClass.titled(name);
      if (type.isEmpty()) {
        others.add(Quotes.excerpt(name));
      } else if (type.get().signature == signature) {
        known.put(offset, type.get());
      } else {
        throw in.error("the class " + name + " has another signature than the game's own.");
      }
    }
    if (!others.isEmpty() && !known.containsValue(HavokClass.NAV_MESH)) {
      throw Signatures.otherClasses(others);
    }
    if (!others.isEmpty()) {
      throw in.error("the file has the class " + others.get(0) + ", which navsmith cannot keep.");
    }
    return known;
  }

  private static int writeName(ByteWriter out, HavokClass type) {
    int offset = out.i32(type.signature).u8(NAME_MARK).position();
    out.zeroEndedText(type.title);
    return offset;
  }

  private static HavokClass classAt(int offset, Map<Integer, HavokClass> classes, ByteReader in) {
    HavokClass type = classes.get(offset);
    if (type == null) {
      throw in.error("a virtual fixup names no class. The file is damaged.");
    }
    return type;
  }

  /** Reads a fixup table. Its entries name a section in the middle, unless that is given as -1. */
  private static Map<Integer, Integer> table(ByteReader in, int section) {
    Map<Integer, Integer> entries = new LinkedHashMap<>();
    int words = section < 0 ? 2 : 3;
    while (in.remaining() >= words * Integer.BYTES) {
      int key = in.i32();
      if (key == -1) {
        in.skip((words - 1L) * Integer.BYTES);
        continue;
      }
      if (section >= 0) {
        expect(in, section, "a fixup's section");
      }
      if (entries.put(key, in.i32()) != null) {
        throw in.error("two fixups are for the same place. The file is damaged.");
      }
    }
    return entries;
  }

  private byte[] table(Map<Integer, Integer> entries, int section) {
    ByteWriter out = writer();
    entries.forEach(
        (key, value) -> (section < 0 ? out.i32(key) : out.i32(key).i32(section)).i32(value));
    return out.pad(ALIGNMENT, Section.FILLER).toBytes();
  }

  private static void requireZeros(ByteReader rest) {
    while (rest.remaining() > 0) {
      if (rest.u8() != 0) {
        throw rest.error("data follows the last section, and navsmith cannot keep it.");
      }
    }
  }

  private static void expect(ByteReader in, int wanted, String what) {
    int found = in.i32();
    if (found != wanted) {
      throw in.seek(in.position() - 4L)
          .error("expected " + wanted + " as " + what + ", but found " + found + ".");
    }
  }

  private ByteWriter writer() {
    return new ByteWriter(platform.order());
  }
}
