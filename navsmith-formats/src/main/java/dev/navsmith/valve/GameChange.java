package dev.navsmith.valve;

import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * Turns a GoldSrc or Source file into another game's. Ids, geometry and connections stay as they
 * are.
 */
final class GameChange {
  private final SourceFile file;
  private final Layout from;
  private final Layout to;
  private final AreaGraph graph;
  private int spotsNumbered;

  GameChange(SourceFile file, Game game) {
    this.file = file;
    from = file.layout();
    to = game.layout();
    graph = new AreaGraph(file);
  }

  SourceFile result() {
    spotsNumbered = 0;
    return file.with(
        draft -> {
          draft.overwrittenSubversion = null;
          draft.tail = new byte[0];
          if (!from.equals(to)) {
            draft.areas =
                file.areas().stream().map(area -> area.with(next -> convert(area, next))).toList();
            if (to.hasLadderLists() && !from.hasLadderLists()) {
              draft.areas = withLadderLists(draft.areas);
            }
            draft.ladders =
                to.hasLadders() ? file.ladders().stream().map(Ladder::plain).toList() : List.of();
            draft.analyzed = keepsAnalysis() ? file.analyzed() : null;
            draft.fitTo(to);
          }
        });
  }

  /** Returns what the result lacks, such as "3 ladders". */
  List<String> losses() {
    List<String> losses = new ArrayList<>();
    MapView.flagCounts(file.areas().stream().map(Area::allFlags))
        .forEach(
            (flag, count) -> {
              if (!keeps(flag) && !flag.equals(FlagNames.MOSTLY_FLAT)) {
                losses.add("the flag " + flag + " on " + Numbers.count(count, "area"));
              }
            });
    count(losses, to.hasLadders() ? 0 : file.ladders().size(), "ladder");
    count(
        losses,
        total(area -> area.approaches().size() - approaches(area).size()),
        "approach record");
    count(
        losses,
        total(area -> Objects.requireNonNullElse(area.oldEncounters(), List.of()).size()),
        "old-style encounter");
    count(losses, total(this::lostSightings), "visibility record");
    if (!to.hasOccupyTimes() && has(area -> area.occupyTimes() != null && !hasUsualTimes(area))) {
      losses.add("the occupy times");
    }
    if (!to.hasLight()
        && has(area -> area.light() != null && !Area.Light.FULL.equals(area.light()))) {
      losses.add("the light levels");
    }
    if (from.isLeft4Dead() && !to.isLeft4Dead()) {
      losses.add("the population, fog names and view distance");
    }
    count(losses, file.tail().length, "stale trailing byte");
    return losses;
  }

  /** Says whether the analysis that the source has is the one that the target's bots use. */
  private boolean keepsAnalysis() {
    return to.hasApproaches()
        ? from.hasApproaches() && from.hasVisibility()
        : has(area -> area.sight().targets().length > 0);
  }

  private void convert(Area area, AreaDraft next) {
    next.setFlags(
        FlagNames.withFlatness(area.allFlags().stream().filter(this::keeps).toList(), area.shape()),
        to);
    next.hidingSpots = area.hidingSpots().stream().map(this::convert).toList();
    next.approaches =
        approaches(area).stream().map(approach -> approach.converted(from, to)).toList();
    if (!to.hasLadderLists()) {
      next.laddersUp = Fields.NO_IDS;
      next.laddersDown = Fields.NO_IDS;
    }
    if (hasUsualTimes(area)) {
      next.occupyTimes = null;
    }
    if (renumbersSightings()) {
      next.visibility =
          area.sight()
              .without(target -> graph.seen(target) < 0)
              .renumbered(
                  target -> to.seesByPosition() ? graph.seen(target) : graph.area(target).id());
    }
    next.fitTo(to);
  }

  /**
   * Source marks a spot that is not in cover as exposed, and GoldSrc does not. Version 1 has only
   * spots in cover.
   */
  private HidingSpot convert(HidingSpot spot) {
    List<String> flags =
        new ArrayList<>(from.hasSpotIds() ? spot.flags() : List.of(FlagNames.IN_COVER));
    if (to.isGoldSrc()) {
      flags.remove(FlagNames.EXPOSED);
    } else if (from.isGoldSrc() && !flags.contains(FlagNames.IN_COVER)) {
      flags.add(FlagNames.EXPOSED);
    }
    return new HidingSpot(
        from.hasSpotIds() ? spot.id() : spotsNumbered++,
        spot.position(),
        FlagNames.SPOT.among(flags));
  }

  /** A bit of unknown meaning may mean something else to another game. */
  private boolean keeps(String flag) {
    return (!FlagNames.isUnknown(flag) || Game.writing(from).equals(Game.writing(to)))
        && to.flagFields().stream().anyMatch(field -> field.has(flag));
  }

  private List<Approach> approaches(Area area) {
    int most = to.isGoldSrc() ? Approach.MOST_IN_GOLDSRC : Integer.MAX_VALUE;
    return to.hasApproaches()
        ? area.approaches().subList(0, Math.min(most, area.approaches().size()))
        : List.of();
  }

  /** In version 6 only the ladders know their areas. */
  private List<Area> withLadderLists(List<Area> before) {
    List<AreaDraft> areas = before.stream().map(AreaDraft::new).toList();
    for (Ladder ladder : file.ladders()) {
      for (int position :
          ladder.areas().map(graph::find).filter(i -> i >= 0).distinct().toArray()) {
        areas.get(position).addLadder(ladder.id(), areas.get(position).id == ladder.bottomArea());
      }
    }
    return areas.stream().map(AreaDraft::build).toList();
  }

  private boolean hasUsualTimes(Area area) {
    return Area.OccupyTimes.usual(from).equals(area.occupyTimes());
  }

  private boolean renumbersSightings() {
    return to.hasVisibility() && from.seesByPosition() != to.seesByPosition();
  }

  private int lostSightings(Area area) {
    int[] targets = area.sight().targets();
    if (renumbersSightings()) {
      return targets.length - Ids.without(targets, target -> graph.seen(target) < 0).length;
    }
    return to.hasVisibility() ? 0 : targets.length;
  }

  private boolean has(Predicate<Area> test) {
    return file.areas().stream().anyMatch(test);
  }

  private long total(ToIntFunction<Area> count) {
    return file.areas().stream().mapToLong(count::applyAsInt).sum();
  }

  private static void count(List<String> losses, long count, String noun) {
    if (count > 0) {
      losses.add(Numbers.count(count, noun));
    }
  }
}
