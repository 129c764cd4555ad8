package dev.navsmith.valve;

import dev.navsmith.format.Edit;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An edit in the terms of a Valve file: the common changes, with those from {@link ValveOptions}.
 *
 * @param place the name to give, or an empty string to take it away
 * @param removedPlaces the places that selected areas leave
 */
record Wishes(
    List<String> addedFlags,
    List<String> removedFlags,
    Optional<String> place,
    List<String> removedPlaces,
    Optional<String> population,
    Optional<Vec3> move,
    boolean delete,
    List<Pair> disconnect,
    List<Pair> connect,
    List<Renaming> renamings) {
  static final String PLACE = "place";
  static final String POPULATION = "population";

  private static final Pattern PAIR =
      Pattern.compile("\\s*#?([0-9]{1,10})\\s*[,;\\s]\\s*#?([0-9]{1,10})\\s*");

  /** The ids of two areas. */
  record Pair(int from, int to) {
    Pair reversed() {
      return new Pair(to, from);
    }
  }

  record Renaming(String from, String to) {}

  static Wishes of(Edit edit, Options options) {
    List<Pair> connect = new ArrayList<>(pairs(ValveOptions.CONNECT_ONE_WAY, options));
    pairs(ValveOptions.CONNECT, options)
        .forEach(pair -> connect.addAll(List.of(pair, pair.reversed())));
    Optional<String> place =
        Optional.ofNullable(edit.settings().get(PLACE))
            .or(() -> places(edit.addedTags()).stream().reduce((earlier, later) -> later));
    return new Wishes(
        flags(edit.addedTags()),
        flags(edit.removedTags()),
        place.map(name -> name.isEmpty() ? name : Places.requireName(name)),
        places(edit.removedTags()),
        Optional.ofNullable(edit.settings().get(POPULATION)).map(Places::requireName),
        edit.movement(),
        edit.deletes(),
        pairs(ValveOptions.DISCONNECT, options),
        connect,
        options.values(ValveOptions.RENAME_PLACE).stream().map(Wishes::renaming).toList());
  }

  /** Returns the ids that connections are made or removed between. */
  IntStream namedIds() {
    return Stream.concat(connect.stream(), disconnect.stream())
        .flatMapToInt(pair -> IntStream.of(pair.from, pair.to));
  }

  /** Returns the areas that an area is to be disconnected from, in either direction. */
  Set<Integer> cutFrom(int id) {
    return disconnect.stream()
        .filter(pair -> pair.from == id || pair.to == id)
        .map(pair -> pair.from == id ? pair.to : pair.from)
        .collect(Collectors.toSet());
  }

  /** Returns some flags with those added and removed. */
  List<String> retagged(List<String> flags) {
    return Stream.concat(flags.stream(), addedFlags.stream())
        .filter(flag -> !removedFlags.contains(flag))
        .toList();
  }

  /** Names the first flag that none of some fields has, with those that they do have. */
  Optional<String> flagNotIn(List<FlagNames> fields) {
    return Stream.concat(addedFlags.stream(), removedFlags.stream())
        .filter(flag -> fields.stream().noneMatch(field -> field.has(flag)))
        .findFirst()
        .map(
            flag ->
                "the tag "
                    + flag
                    + " (its flags are "
                    + fields.stream()
                        .flatMap(field -> field.known().stream())
                        .collect(Collectors.joining(", "))
                    + ")");
  }

  boolean namesPlaces() {
    return place.filter(name -> !name.isEmpty()).isPresent();
  }

  private static List<String> flags(List<String> tags) {
    return tags.stream()
        .filter(tag -> !isPlace(tag))
        .map(tag -> tag.toLowerCase(Locale.ROOT).replace('_', '-'))
        .toList();
  }

  private static List<String> places(List<String> tags) {
    return tags.stream()
        .filter(Wishes::isPlace)
        .map(tag -> tag.substring(Tags.PLACE.length()))
        .toList();
  }

  private static boolean isPlace(String tag) {
    return tag.regionMatches(true, 0, Tags.PLACE, 0, Tags.PLACE.length());
  }

  private static List<Pair> pairs(String option, Options options) {
    return options.values(option).stream()
        .map(
            text -> {
              Matcher ids = PAIR.matcher(text);
              long from = ids.matches() ? Long.parseLong(ids.group(1)) : -1;
              long to = ids.matches() ? Long.parseLong(ids.group(2)) : -1;
              if (from == to || (from | to) >>> Integer.SIZE != 0) {
                throw new UsageException(
                    "--"
                        + option
                        + " takes the ids of two different areas, such as 12,40, not \""
                        + text
                        + "\".");
              }
              return new Pair((int) from, (int) to);
            })
        .toList();
  }

  private static Renaming renaming(String text) {
    String[] names = text.split(text.contains("=") ? "=" : ",", -1);
    if (names.length != 2) {
      throw new UsageException("--rename-place takes OLD=NEW, not \"" + text + "\".");
    }
    return new Renaming(names[0].strip(), Places.requireName(names[1].strip()));
  }
}
