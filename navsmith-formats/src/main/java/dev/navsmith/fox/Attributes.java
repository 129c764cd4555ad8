package dev.navsmith.fox;

import dev.navsmith.io.Numerals;
import dev.navsmith.job.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** A segment's attribute word, and the tags and settings that stand for it. */
final class Attributes {
  static final String SETTING = "attributes";
  static final String PRESET = "preset";
  static final String SAHELANTHROPUS = "sahelanthropus";

  /** Ordinary ground, for soldiers and animals. */
  static final int GROUND = 0x04E1;

  /** What Sahelanthropus walks on. */
  static final int GIANT = 1;

  /** Most of a soldier's queries take a segment that has one of these bits. */
  static final int SOLDIER_MASK = 0x0201;

  private static final String WORD_TAG = "attributes:";
  private static final String BIT_TAG = "bit-";

  private Attributes() {}

  /** Returns a tag for the whole word, and one for each bit that is set. */
  static List<String> tags(int attributes) {
    List<String> tags = new ArrayList<>(List.of(WORD_TAG + attributes));
    for (int bit = 0; bit < Short.SIZE; bit++) {
      if ((attributes >> bit & 1) != 0) {
        tags.add(BIT_TAG + bit);
      }
    }
    return List.copyOf(tags);
  }

  /** Returns the word that tags stand for: the whole word, else the bits, else ordinary ground. */
  static int of(List<String> tags) {
    int bits = 0;
    for (String tag : tags) {
      if (word(tag).isPresent()) {
        return word(tag).getAsInt();
      }
      bits |= bit(tag).orElse(0);
    }
    return bits == 0 ? GROUND : bits;
  }

  static boolean isOwn(String tag) {
    return word(tag).isPresent() || bit(tag).isPresent();
  }

  /** Returns the word in a tag such as {@code attributes:1249}. */
  static OptionalInt word(String tag) {
    return startsWith(tag, WORD_TAG)
        ? Numerals.u16(tag.substring(WORD_TAG.length()))
        : OptionalInt.empty();
  }

  /** Returns the mask of a tag such as {@code bit-3}. */
  static OptionalInt bit(String tag) {
    int bit =
        startsWith(tag, BIT_TAG) ? Numerals.u16(tag.substring(BIT_TAG.length())).orElse(-1) : -1;
    return bit >= 0 && bit < Short.SIZE ? OptionalInt.of(1 << bit) : OptionalInt.empty();
  }

  /** Says whether the settings ask for the preset. */
  static boolean forGiant(Map<String, String> settings) {
    String preset = settings.get(PRESET);
    if (preset != null && !preset.strip().equalsIgnoreCase(SAHELANTHROPUS)) {
      throw new UsageException(
          "There is no preset \"" + preset + "\". The only one is " + SAHELANTHROPUS + ".");
    }
    return preset != null;
  }

  /** Returns the word that the settings ask for, if they do. */
  static OptionalInt chosen(Map<String, String> settings) {
    boolean giant = forGiant(settings);
    String text = settings.get(SETTING);
    if (text == null) {
      return giant ? OptionalInt.of(GIANT) : OptionalInt.empty();
    }
    OptionalInt word = Numerals.u16(text);
    if (word.isEmpty()) {
      throw new UsageException(
          "--set attributes takes a number from 0 to 65535, such as 1249 or 0x04E1, not \""
              + text
              + "\".");
    }
    return word;
  }

  static String describe(int attributes) {
    return String.format(Locale.ROOT, "%d (0x%04X)", attributes, attributes);
  }

  private static boolean startsWith(String text, String prefix) {
    return text.regionMatches(true, 0, prefix, 0, prefix.length());
  }
}
