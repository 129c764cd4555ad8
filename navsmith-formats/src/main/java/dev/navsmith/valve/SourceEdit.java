package dev.navsmith.valve;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Edits a GoldSrc or Source file. Flaws that the edit does not concern stay as they are. */
final class SourceEdit {
  private final SourceFile file;
  private final IntPredicate isSelected;
  private final Wishes wishes;
  private final AreaGraph graph;

  /** Makes an edit of the areas whose ids pass a test. */
  SourceEdit(SourceFile file, IntPredicate isSelected, Wishes wishes) {
    this.file = file;
    this.isSelected = isSelected;
    this.wishes = wishes;
    graph = new AreaGraph(file);
  }

  /** Names a change that this file cannot take. */
  Optional<String> obstacle() {
    if (wishes.namesPlaces() && !file.layout().hasPlaces()) {
      return Optional.of("a place before version 5 (convert it --as nav:cs16 first)");
    }
    if (wishes.population().isPresent() && !file.layout().isLeft4Dead()) {
      return Optional.of("a population");
    }
    return wishes.flagNotIn(file.layout().flagFields());
  }

  SourceFile result(Job job) {
    SourceFile edited =
        file.with(
            draft -> {
              draft.changeAreas(
                  area -> {
                    if (isSelected.test(area.id)) {
                      area.setFlags(wishes.retagged(area.build().allFlags()), file.layout());
                      wishes.move().ifPresent(by -> move(area, by));
                    }
                    disconnect(area);
                  });
              draft.areas = connected(draft.areas);
              wishes
                  .move()
                  .ifPresent(
                      by ->
                          draft.ladders =
                              file.ladders().stream()
                                  .map(ladder -> movesAlong(ladder) ? ladder.moved(by) : ladder)
                                  .toList());
              SourceFile.Left4Dead own = file.left4Dead();
              if (own != null) {
                draft.left4Dead =
                    new SourceFile.Left4Dead(
                        wishes.population().orElse(own.population()),
                        own.fogNames(),
                        own.viewDistance());
              }
            });
    edited = withPlaces(edited);
    note(edited, job);
    return wishes.delete() ? Deletion.of(edited, isSelected, job) : edited;
  }

  private static void move(AreaDraft area, Vec3 by) {
    area.shape = area.shape.moved(by);
    area.hidingSpots = area.hidingSpots.stream().map(spot -> spot.moved(by)).toList();
    if (area.oldEncounters != null) {
      area.oldEncounters =
          area.oldEncounters.stream().map(encounter -> encounter.moved(by)).toList();
    }
  }

  /** A ladder moves if all its areas do. One that has none moves with the whole mesh. */
  private boolean movesAlong(Ladder ladder) {
    int[] own = ladder.areas().filter(id -> graph.find(id) >= 0).toArray();
    return (own.length > 0 ? Arrays.stream(own) : file.areas().stream().mapToInt(Area::id))
        .allMatch(isSelected);
  }

  private void disconnect(AreaDraft area) {
    Set<Integer> cut = wishes.cutFrom(area.id);
    if (!cut.isEmpty()) {
      area.disconnect(cut::contains);
    }
    for (Wishes.Pair pair : wishes.disconnect()) {
      if (areConnected(pair)) {
        area.approaches =
            area.approaches.stream()
                .filter(approach -> !approach.stepsBetween(pair.from(), pair.to()))
                .toList();
      }
    }
  }

  /** The way back is on the opposite side, even between areas that lie exactly over one another. */
  private List<Area> connected(List<Area> before) {
    List<Area> areas = new ArrayList<>(before);
    for (Wishes.Pair pair : wishes.connect()) {
      Area from = areas.get(graph.find(pair.from()));
      Area to = areas.get(graph.find(pair.to()));
      Side side =
          Side.ALL.stream()
              .filter(back -> to.connections().has(back, from.id()))
              .findFirst()
              .map(Side::opposite)
              .orElseGet(() -> from.shape().ordered().sideFacing(to.shape().ordered()));
      areas.set(
          graph.find(pair.from()),
          from.with(area -> area.connections = area.connections.plus(side, to.id())));
    }
    return List.copyOf(areas);
  }

  private SourceFile withPlaces(SourceFile before) {
    Optional<String> given = wishes.place().map(name -> Places.find(before, name).orElse(name));
    SourceFile after =
        Places.assign(
            before,
            position -> {
              Area area = before.areas().get(position);
              String own = before.placeOf(area);
              return isSelected.test(area.id())
                  ? given.orElse(
                      wishes.removedPlaces().stream().anyMatch(own::equalsIgnoreCase) ? "" : own)
                  : own;
            });
    for (Wishes.Renaming renaming : wishes.renamings()) {
      after = Places.rename(after, renaming.from(), renaming.to());
    }
    return after;
  }

  private void note(SourceFile edited, Job job) {
    edited.places().stream()
        .filter(name -> Places.find(file, name).isEmpty())
        .forEach(
            name ->
                job.note(
                    "the place \""
                        + name
                        + "\" is new. The game must know it too (NavPlace.db), or it gives later places wrong names."));
    wishes.disconnect().stream()
        .filter(pair -> !areConnected(pair))
        .forEach(
            pair ->
                job.note(
                    "areas "
                        + Fields.text(pair.from())
                        + " and "
                        + Fields.text(pair.to())
                        + " have no connection to remove. Ladders are left as they are."));
  }

  private boolean areConnected(Wishes.Pair pair) {
    return Stream.of(pair, pair.reversed())
        .anyMatch(way -> graph.area(graph.find(way.from())).connections().has(way.to()));
  }
}
