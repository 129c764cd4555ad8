package dev.navsmith.format;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import dev.navsmith.util.Internal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A change to polygons. Immutable; each method names its command-line flag. */
public final class Edit {
  private static final Edit NONE = new Edit(List.of(), List.of(), Map.of(), false, Vec3.ZERO);

  private final List<String> added;
  private final List<String> removed;
  private final Map<String, String> settings;
  private final boolean delete;
  private final Vec3 move;

  private Edit(
      List<String> added,
      List<String> removed,
      Map<String, String> settings,
      boolean delete,
      Vec3 move) {
    this.added = added;
    this.removed = removed;
    this.settings = settings;
    this.delete = delete;
    this.move = move;
  }

  /** Returns the edit that changes nothing. */
  public static Edit none() {
    return NONE;
  }

  /** Also adds a tag ({@code --add-tag}). */
  public Edit addTag(String tag) {
    return new Edit(plus(added, tag), removed, settings, delete, move);
  }

  /** Also removes a tag ({@code --remove-tag}). */
  public Edit removeTag(String tag) {
    return new Edit(added, plus(removed, tag), settings, delete, move);
  }

  /** Also sets a field of the game's, such as Valve's "place" ({@code --set}). */
  public Edit set(String key, String value) {
    Map<String, String> all = new TreeMap<>(settings);
    all.put(key.toLowerCase(Locale.ROOT), value);
    return new Edit(added, removed, Collections.unmodifiableMap(all), delete, move);
  }

  /** Also sets each of some fields. */
  @Internal
  public Edit setAll(Map<String, String> values) {
    Edit all = this;
    for (Map.Entry<String, String> value : values.entrySet()) {
      all = all.set(value.getKey(), value.getValue());
    }
    return all;
  }

  /**
   * Also deletes the polygons, or blocks them where a format must cover its ground ({@code
   * --delete}).
   */
  public Edit delete() {
    return new Edit(added, removed, settings, true, move);
  }

  /** Also moves the polygons, in the game's coordinates ({@code --move}). */
  public Edit move(Vec3 by) {
    return new Edit(added, removed, settings, delete, move.plus(by));
  }

  @Internal
  public List<String> addedTags() {
    return added;
  }

  @Internal
  public List<String> removedTags() {
    return removed;
  }

  @Internal
  public Map<String, String> settings() {
    return settings;
  }

  @Internal
  public boolean deletes() {
    return delete;
  }

  /** Returns the move, or nothing if there is none. */
  @Internal
  public Optional<Vec3> movement() {
    return move.length() == 0 ? Optional.empty() : Optional.of(move);
  }

  /** Returns the error for a change, such as "the tag lava", that a format cannot hold. */
  @Internal
  public static UsageException refusal(GameFormat<?> format, String change) {
    return new UsageException(
        "A " + format.title() + " cannot take " + change + ". It takes " + format.editHelp() + ".");
  }

  private static List<String> plus(List<String> list, String more) {
    return Stream.concat(list.stream(), Stream.of(more)).toList();
  }
}
