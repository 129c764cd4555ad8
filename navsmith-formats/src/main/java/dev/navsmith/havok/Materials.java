package dev.navsmith.havok;

import dev.navsmith.io.Numerals;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.Tags;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;

/** The surface materials of faces, and the tags that stand for them. */
final class Materials {
  static final String SETTING = "material";
  static final int GROUND = 0;

  private static final String NUMBERED = "material:";
  private static final int MASK = 0xFFFF;
  private static final int WATER = 6;
  private static final int HARMFUL_WATER = 7;
  private static final SortedMap<Integer, String> NAMES =
      new TreeMap<>(
          Map.of(
              WATER,
              Tags.WATER,
              HARMFUL_WATER,
              "harmful-water",
              15,
              "liftable",
              16,
              "fire",
              17,
              "curse",
              18,
              "npc-only",
              19,
              "giant-no-entry",
              20,
              "pass"));

  private Materials() {}

  static int of(Mesh mesh, int face) {
    List<Integer> words = mesh.faceData().of(face);
    return words.isEmpty() ? GROUND : words.get(0) & MASK;
  }

  /** Returns a face's first word of data with another material in it. */
  static int inWord(int word, int material) {
    return (word & ~MASK) | material;
  }

  static List<String> tags(int material) {
    if (material == GROUND) {
      return List.of();
    }
    String name = NAMES.getOrDefault(material, NUMBERED + material);
    return material == HARMFUL_WATER ? List.of(Tags.WATER, name) : List.of(name);
  }

  static OptionalInt ofTag(String tag) {
    String name = tag.toLowerCase(Locale.ROOT);
    return name.startsWith(NUMBERED)
        ? Numerals.u16(name.substring(NUMBERED.length()))
        : NAMES.keySet().stream()
            .filter(known -> name.equals(NAMES.get(known)))
            .mapToInt(known -> known)
            .findFirst();
  }

  /** Returns the material that tags name. Of several, the highest is the most particular. */
  static OptionalInt ofTags(List<String> tags) {
    return tags.stream().flatMapToInt(tag -> ofTag(tag).stream()).max();
  }

  /** Says whether tags name materials that one face cannot have together. */
  static boolean areAtOdds(List<String> tags) {
    int kept = ofTags(tags).orElse(GROUND);
    return tags.stream()
        .flatMapToInt(tag -> ofTag(tag).stream())
        .anyMatch(named -> !implies(kept, named));
  }

  /** Says whether a face of one material has the tag of another. */
  static boolean implies(int material, int other) {
    return material == other || (material == HARMFUL_WATER && other == WATER);
  }

  /** Returns what is left of a material when the tag of another is taken away. */
  static int without(int material, int other) {
    if (!implies(material, other)) {
      return material;
    }
    return other == HARMFUL_WATER ? WATER : GROUND;
  }

  /** Returns the material that {@code --set} names, by number or by tag. */
  static OptionalInt ofSetting(Map<String, String> settings) {
    String value = settings.get(SETTING);
    if (value == null) {
      return OptionalInt.empty();
    }
    OptionalInt number = Numerals.u16(value);
    OptionalInt material = number.isPresent() ? number : ofTag(value.strip());
    if (material.isEmpty()) {
      throw new UsageException(
          "--set material takes a number from 0 to 65535 or one of "
              + names()
              + ", not \""
              + value
              + "\".");
    }
    return material;
  }

  static String names() {
    return String.join(", ", NAMES.values());
  }
}
