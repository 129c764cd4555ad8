package dev.navsmith.valve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link SourceFile} that is being put together or changed. */
final class SourceDraft {
  Layout layout;
  @Nullable Long overwrittenSubversion;
  @Nullable Long mapSize;
  @Nullable Integer analyzed;
  List<String> places = List.of();
  @Nullable Integer hasUnplacedAreas;
  SourceFile.@Nullable Left4Dead left4Dead;
  List<Area> areas = List.of();
  List<Ladder> ladders = List.of();
  byte[] tail = {};

  SourceDraft(Layout layout) {
    this.layout = layout;
  }

  SourceDraft(SourceFile file) {
    this(file.layout());
    overwrittenSubversion = file.overwrittenSubversion();
    mapSize = file.mapSize();
    analyzed = file.analyzed();
    places = file.places();
    hasUnplacedAreas = file.hasUnplacedAreas();
    left4Dead = file.left4Dead();
    areas = file.areas();
    ladders = file.ladders();
    tail = file.tail();
  }

  void changeAreas(Consumer<AreaDraft> change) {
    areas = areas.stream().map(area -> area.with(change)).toList();
  }

  /**
   * Takes on a layout, with its optional header fields and no others. New ones get their usual
   * values.
   */
  void fitTo(Layout next) {
    layout = next;
    mapSize = layout.hasMapSize() ? Objects.requireNonNullElse(mapSize, 0L) : null;
    analyzed = layout.hasAnalyzedMark() ? Objects.requireNonNullElse(analyzed, 0) : null;
    left4Dead =
        layout.isLeft4Dead()
            ? Objects.requireNonNullElse(left4Dead, SourceFile.Left4Dead.USUAL)
            : null;
    markUnplacedAreas();
  }

  void markUnplacedAreas() {
    int mark = areas.stream().anyMatch(area -> area.place() == 0) ? 1 : 0;
    hasUnplacedAreas = layout.hasUnplacedMark() ? mark : null;
  }

  /**
   * Gives each area the place that is named at its position, or none for an empty name. The table
   * keeps its order, but loses repeated names and those that this leaves unused.
   */
  void setPlaces(List<String> names, Set<String> usedBefore) {
    Set<String> used = new HashSet<>(names);
    places =
        Stream.concat(places.stream(), names.stream())
            .filter(name -> !name.isEmpty() && (used.contains(name) || !usedBefore.contains(name)))
            .distinct()
            .toList();
    Map<String, Integer> numbers = new HashMap<>();
    places.forEach(name -> numbers.put(name, numbers.size() + 1));
    areas =
        IntStream.range(0, areas.size())
            .mapToObj(
                i -> areas.get(i).with(area -> area.place = numbers.getOrDefault(names.get(i), 0)))
            .toList();
    markUnplacedAreas();
  }

  SourceFile build() {
    return new SourceFile(
        layout.version(),
        layout.subversion(),
        overwrittenSubversion,
        mapSize,
        analyzed,
        places,
        hasUnplacedAreas,
        left4Dead,
        areas,
        ladders,
        tail);
  }
}
