package dev.navsmith.valve;

import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.util.Buckets;
import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Deletes areas from a GoldSrc or Source file, with all that refers to them. Those that remain see
 * what they saw.
 */
final class Deletion {
  private Deletion() {}

  /** Deletes the areas whose ids pass a test. */
  static SourceFile of(SourceFile file, IntPredicate isSelected, Job job) {
    Map<Boolean, List<Area>> areas =
        file.areas().stream()
            .collect(Collectors.partitioningBy(area -> isSelected.test(area.id())));
    List<Area> deleted = areas.getOrDefault(true, List.of());
    if (deleted.isEmpty()) {
      return file;
    }
    Ids deletedIds = new Ids(deleted, Area::id);
    IntPredicate areaGone = id -> deletedIds.find(id) >= 0;
    Ids spots =
        new Ids(
            deleted.stream().flatMap(area -> area.hidingSpots().stream()).toList(), HidingSpot::id);
    Ids ladders =
        new Ids(
            file.ladders().stream().filter(ladder -> ladder.losesAnEnd(areaGone)).toList(),
            Ladder::id);
    AreaGraph graph = new AreaGraph(file);
    IntPredicate targetGone =
        target -> graph.seen(target) >= 0 && areaGone.test(graph.area(graph.seen(target)).id());
    Pruner pruner =
        new Pruner(
            areaGone,
            targetGone,
            id -> ladders.find(id) >= 0,
            id -> spots.find(id) >= 0,
            Flaws.IGNORED);

    SourceFile unplaced =
        Places.assign(
            file,
            position ->
                areaGone.test(graph.area(position).id()) ? "" : file.placeOf(graph.area(position)));
    return unplaced.with(
        draft -> {
          draft.areas =
              withOwnLists(unplaced, areaGone, job).stream()
                  .filter(area -> !areaGone.test(area.id()))
                  .map(pruner::prune)
                  .toList();
          draft.ladders =
              Pruner.prune(
                  file.ladders().stream().filter(ladder -> ladders.find(ladder.id()) < 0).toList(),
                  areaGone,
                  Flaws.IGNORED);
          draft.markUnplacedAreas();
          if (file.layout().seesByPosition()) {
            renumberSightings(file, draft, areaGone);
          }
        });
  }

  /**
   * Expands the visibility lists that inherit from a deleted area. The engine looks only one level
   * up, so the lists that inherit from an expanded one would gain entries, and are expanded too.
   */
  private static List<Area> withOwnLists(SourceFile file, IntPredicate areaGone, Job job) {
    AreaGraph graph = new AreaGraph(file);
    List<Area> areas = new ArrayList<>(file.areas());
    Buckets heirs =
        Buckets.of(
            IntStream.range(0, areas.size()).map(i -> graph.parent(i) + 1).toArray(),
            areas.size() + 1);
    IntList changed = new IntList();
    IntStream.range(0, areas.size())
        .filter(i -> areaGone.test(graph.area(i).id()))
        .forEach(changed::add);
    long entries = 0;
    while (!changed.isEmpty()) {
      for (int heir : heirs.get(changed.removeLast() + 1)) {
        if (!areaGone.test(graph.area(heir).id())) {
          Visibility whole = graph.wholeSight(heir);
          entries += whole.targets().length;
          job.require(
              Limit.UNPACKED_SIZE,
              (double) entries * Visibility.ENTRY_BYTES,
              "The visibility that areas inherit");
          areas.set(heir, areas.get(heir).with(area -> area.visibility = whole));
          changed.add(heir);
        }
      }
    }
    return areas;
  }

  private static void renumberSightings(
      SourceFile before, SourceDraft draft, IntPredicate areaGone) {
    int[] positions = new int[before.areas().size()];
    for (int i = 1; i < positions.length; i++) {
      positions[i] = positions[i - 1] + (areaGone.test(before.areas().get(i - 1).id()) ? 0 : 1);
    }
    draft.changeAreas(
        area ->
            area.visibility =
                Objects.requireNonNull(area.visibility)
                    .renumbered(at -> at >= 0 && at < positions.length ? positions[at] : at));
  }
}
