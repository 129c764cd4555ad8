package dev.navsmith.valve;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The names of the bits of one flag field. A document holds flags as lists of these names, which
 * also serve as tags. A name means the same in every field, whatever its bit; a bit of unknown
 * meaning has a name such as {@code bit-28}.
 */
final class FlagNames {
  static final String JUMP = "jump";
  static final String DONT_HIDE = "dont-hide";
  static final String MOSTLY_FLAT = "mostly-flat";
  static final String CROUCH_HEIGHT = "crouch-height";
  static final String IN_COVER = "in-cover";
  static final String EXPOSED = "exposed";

  // In these tables, a number sets the bit of the name after it, and further names count on.
  private static final String FIRST_FOUR = "0 crouch jump precise no-jump ";
  private static final String SINCE_SOURCE =
      "4 stop run walk avoid transient dont-hide stand no-hostages stairs no-merge obstacle-top ";
  private static final String BASE =
      FIRST_FOUR + SINCE_SOURCE + "cliff 29 func-cost has-elevator nav-blocker ";
  private static final String L4D_BASE =
      BASE + "16 tank-only mob-only playerclip breakable-wall 27 flow-blocked outside-world ";

  static final FlagNames GOLDSRC = new FlagNames(8, "", FIRST_FOUR);
  static final FlagNames SOURCE_8 = new FlagNames(8, "", BASE);
  static final FlagNames SOURCE_16 = new FlagNames(16, "", BASE);
  static final FlagNames SOURCE = new FlagNames(32, "", BASE);
  static final FlagNames L4D = new FlagNames(32, "", L4D_BASE);
  static final FlagNames L4D2 = new FlagNames(32, "", L4D_BASE + "29 mostly-flat");
  static final FlagNames SPAWN =
      new FlagNames(
          32,
          "spawn-",
          """
          1 empty stop-scan 5 battlestation finale player-start battlefield ignore-visibility
          not-clearable checkpoint obscured no-mobs threat rescue-vehicle rescue-closet escape-route
          destroyed-door no-threat lying-down
          """);
  static final FlagNames TF2 =
      new FlagNames(
          32,
          "tf2-",
          """
          0 blocked spawn-room-red spawn-room-blue spawn-room-exit has-ammo has-health control-point
          blue-sentry-danger red-sentry-danger 11 blue-setup-gate red-setup-gate
          blocked-after-point-capture blocked-until-point-capture blue-one-way-door red-one-way-door
          with-second-point with-third-point with-fourth-point with-fifth-point sniper-spot
          sentry-spot escape-route escape-route-visible no-spawning rescue-closet bomb-can-drop-here
          door-never-blocks door-always-blocks unblockable
          """);
  static final FlagNames SPOT =
      new FlagNames(8, "", "0 in-cover good-sniping ideal-sniping exposed");
  static final FlagNames SOURCE2 =
      new FlagNames(
          64,
          "",
          "1 jump 3 no-jump "
              + SINCE_SOURCE
              + "non-z-up crouch-height non-z-up-transition crawl-height");
  static final FlagNames SOURCE2_FILE = new FlagNames(32, "", "0 analyzed");

  private final String[] names;
  private final Map<String, Integer> bits = new HashMap<>();

  /** The list of each name alone, for documents to share. */
  private final List<List<String>> singles;

  private FlagNames(int width, String prefix, String table) {
    names = new String[width];
    Arrays.setAll(names, bit -> prefix + "bit-" + bit);
    int next = 0;
    for (String word : table.strip().split("\\s+", -1)) {
      if (Character.isDigit(word.charAt(0))) {
        next = Integer.parseInt(word);
      } else if (next < width) {
        names[next++] = word;
      }
    }
    for (int bit = 0; bit < width; bit++) {
      bits.put(names[bit], bit);
    }
    singles = Arrays.stream(names).map(List::of).toList();
  }

  /** Says whether a name stands for a bit whose meaning is not known. */
  static boolean isUnknown(String name) {
    return name.contains("bit-");
  }

  /** Returns flags with the one that follows from an area's shape set or cleared. */
  static List<String> withFlatness(List<String> flags, Quad shape) {
    Stream<String> others = flags.stream().filter(flag -> !flag.equals(MOSTLY_FLAT));
    return (shape.isMostlyFlat() ? Stream.concat(others, Stream.of(MOSTLY_FLAT)) : others).toList();
  }

  boolean has(String name) {
    return bits.containsKey(name);
  }

  /** Returns the names of the bits whose meaning is known. */
  List<String> known() {
    return Arrays.stream(names).filter(name -> !isUnknown(name)).toList();
  }

  /** Returns those of some names that this field has, in the order of their bits. */
  List<String> among(Collection<String> wanted) {
    return wanted.isEmpty()
        ? List.of()
        : namesOf(bitsOf(wanted.stream().filter(this::has).toList()));
  }

  List<String> read(ByteReader in) {
    return namesOf(
        switch (names.length) {
          case 8 -> in.u8();
          case 16 -> in.u16();
          case 32 -> in.u32();
          default -> in.i64();
        });
  }

  void write(ByteWriter out, List<String> flags) {
    long value = bitsOf(flags);
    switch (names.length) {
      case 8 -> out.u8((int) value);
      case 16 -> out.u16((int) value);
      case 32 -> out.u32(value);
      default -> out.i64(value);
    }
  }

  private List<String> namesOf(long value) {
    if (Long.bitCount(value) <= 1) {
      return value == 0 ? List.of() : singles.get(Long.numberOfTrailingZeros(value));
    }
    String[] set = new String[Long.bitCount(value)];
    long rest = value;
    for (int i = 0; i < set.length; i++) {
      set[i] = names[Long.numberOfTrailingZeros(rest)];
      rest &= rest - 1;
    }
    return List.of(set);
  }

  private long bitsOf(List<String> flags) {
    long value = 0;
    for (String flag : flags) {
      Integer bit = bits.get(flag);
      if (bit == null) {
        throw new NavsmithException(
            "there is no flag \""
                + flag
                + "\" in this field. It has: "
                + String.join(", ", known())
                + ".");
      }
      value |= 1L << bit;
    }
    return value;
  }
}
