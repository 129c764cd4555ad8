package dev.navsmith.bake;

import dev.navsmith.mesh.Soup;
import dev.navsmith.mesh.Tags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns the names of a level's ground into tags. Ground with the same tags is of one <b>kind</b>, a
 * small number; kind 0 has none.
 *
 * <p>Some words mean a tag wherever they stand. Other names become tags only if they are few, since
 * hundreds of names are a modeller's bookkeeping, and each change of tags cuts the mesh.
 */
final class NameTags {
  /** The kind of ground that its name forbids. It is the highest, so it wins where grounds meet. */
  static final short FORBIDDEN = Short.MAX_VALUE;

  private static final int MOST_OWN_NAMES = 16;
  private static final int MOST_KINDS = 4096;
  private static final String MARK = "tag";
  private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Set<String> FORBIDDING = Set.of("nowalk", "unwalkable", "nonav");
  private static final Set<String> WATER = Set.of("river", "lake", "pond", "sea", "ocean");
  private static final Set<String> STAIRS = Set.of("stair", "staircase", "stairway", "steps");
  private static final Set<String> KNOWN =
      Set.of(
          Tags.WATER,
          Tags.STAIRS,
          Tags.ICE,
          Tags.CROUCH,
          "grass",
          "road",
          "mud",
          "sand",
          "snow",
          "lava");
  private static final Set<String> EMPTY_WORDS =
      Set.of(
          ("default none null generic untitled material mat mtl mi sm shader lambert blinn phong sg "
                  + "initial shading texture textured mesh model mdl object obj group node scene level lod "
                  + "surface poly shape cube box plane grid circle cylinder sphere icosphere cone torus")
              .split(" ", -1));

  private final Map<Soup.Label, Short> kinds = new LinkedHashMap<>();
  private final List<List<String>> tags = new ArrayList<>(List.of(List.of()));

  /** Reads the labels of the triangles that are ground. If not wanted, names only forbid. */
  NameTags(BitSet ground, IntFunction<Soup.Label> labels, boolean wanted) {
    ground.stream().forEach(triangle -> kinds.putIfAbsent(labels.apply(triangle), (short) 0));
    boolean ownMaterials = areFew(Soup.Label::material);
    boolean ownGroups = !ownMaterials && areFew(Soup.Label::group);
    Map<List<String>, Short> numbers = new HashMap<>(Map.of(List.of(), (short) 0));
    kinds.replaceAll(
        (label, none) -> {
          if (forbids(label.material()) || forbids(label.group())) {
            return FORBIDDEN;
          }
          Set<String> found = new TreeSet<>(tagsIn(label.material(), ownMaterials));
          found.addAll(tagsIn(label.group(), ownGroups));
          return wanted ? numbers.computeIfAbsent(List.copyOf(found), this::newKind) : none;
        });
  }

  short kind(Soup.Label label) {
    return kinds.getOrDefault(label, (short) 0);
  }

  /** Returns the tags of a kind of ground, with crouch among them if the room is low. */
  List<String> tags(int kind, boolean low) {
    List<String> own = tags.get(kind);
    return low ? Stream.concat(Stream.of(Tags.CROUCH), own.stream()).distinct().toList() : own;
  }

  private short newKind(List<String> found) {
    if (tags.size() == MOST_KINDS) {
      return 0;
    }
    tags.add(found);
    return (short) (tags.size() - 1);
  }

  /** Says whether names tell grounds apart, and are few enough to be meant so. */
  private boolean areFew(Function<Soup.Label, String> name) {
    long count =
        kinds.keySet().stream()
            .map(name)
            .distinct()
            .map(NameTags::stem)
            .distinct()
            .limit(MOST_OWN_NAMES + 1)
            .count();
    return count > 1 && count <= MOST_OWN_NAMES;
  }

  private static boolean forbids(String name) {
    return Arrays.stream(name.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
        .anyMatch(FORBIDDING::contains);
  }

  private static List<String> tagsIn(String name, boolean own) {
    List<String> words = words(name);
    List<String> found = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      String meant = WATER.contains(word) ? Tags.WATER : STAIRS.contains(word) ? Tags.STAIRS : word;
      if (KNOWN.contains(meant) || (i > 0 && words.get(i - 1).equals(MARK))) {
        found.add(meant);
      }
    }
    return found.isEmpty() && own && !stem(name).isEmpty() ? List.of(stem(name)) : found;
  }

  /**
   * Returns a name without its numbers and what programs add: "M_RoofTiles.002" is "roof-tiles".
   */
  private static String stem(String name) {
    return words(name).stream()
        .filter(word -> word.length() > 1 && !EMPTY_WORDS.contains(word))
        .collect(Collectors.joining("-"));
  }

  private static List<String> words(String name) {
    return BETWEEN_WORDS
        .splitAsStream(name)
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .toList();
  }
}
