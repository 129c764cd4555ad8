package dev.navsmith.valve;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Finds and mends the flaws of a GoldSrc or Source file that need no guess. {@code check} runs this
 * too, so it promises exactly what {@code repair} does.
 */
final class SourceRepair {
  private SourceRepair() {}

  static SourceFile run(SourceFile file, Flaws flaws) {
    Ids areas = file.areaIds();
    Ids ladders = new Ids(file.ladders(), Ladder::id);
    Ids spots =
        new Ids(
            file.areas().stream().flatMap(area -> area.hidingSpots().stream()).toList(),
            HidingSpot::id);
    IntPredicate areaGone = id -> areas.resolve(id) < 0;
    IntPredicate targetGone =
        file.layout().seesByPosition() ? at -> at < 0 || at >= file.areas().size() : areaGone;
    Pruner pruner =
        new Pruner(
            areaGone, targetGone, id -> ladders.find(id) < 0, id -> spots.find(id) < 0, flaws);
    return file.with(
        draft -> {
          if (file.overwrittenSubversion() != null) {
            flaws.inFile(
                Flaw.OVERWRITTEN_SUBVERSION,
                "The subversion is "
                    + file.overwrittenSubversion()
                    + ", probably a map size that an old tool wrote there. The areas are laid out as version "
                    + file.layout()
                    + ".");
            draft.overwrittenSubversion = null;
          }
          draft.tail = CommonCheck.withoutTail(file.tail(), flaws);
          draft.areas =
              file.areas().stream()
                  .map(area -> tidied(pruner.prune(area), file.layout(), flaws))
                  .toList();
          draft.ladders = Pruner.prune(file.ladders(), areaGone, flaws);
          mendPlaces(file, draft, flaws);
        });
  }

  private static Area tidied(Area area, Layout layout, Flaws flaws) {
    return area.with(
        draft -> {
          if (area.connections().has(area.id())) {
            flaws.in(area, Flaw.SELF_LINK, "It is connected to itself.");
            draft.disconnect(id -> id == area.id());
          }
          Connections others = draft.connections;
          draft.connections =
              Connections.of(side -> withoutRepeats(others.on(side), side, area, flaws));
          if (layout.isGoldSrc() && area.approaches().size() > Approach.MOST_IN_GOLDSRC) {
            flaws.in(
                area,
                Flaw.TOO_MANY_APPROACHES,
                "It has " + area.approaches().size() + " approach records.");
            draft.approaches = area.approaches().subList(0, Approach.MOST_IN_GOLDSRC);
          }
        });
  }

  private static int[] withoutRepeats(int[] ids, Side side, Area area, Flaws flaws) {
    Set<Integer> met = new HashSet<>();
    return Ids.without(
        ids,
        id -> {
          boolean repeated = !met.add(id);
          if (repeated) {
            flaws.in(
                area,
                Flaw.DOUBLED_LINK,
                "It lists area " + Fields.text(id) + " twice on its " + side + " side.");
          }
          return repeated;
        });
  }

  private static void mendPlaces(SourceFile file, SourceDraft draft, Flaws flaws) {
    Set<String> met = new HashSet<>();
    List<String> repeated = file.places().stream().filter(name -> !met.add(name)).toList();
    repeated.forEach(
        name -> flaws.inFile(Flaw.REPEATED_PLACE, "The place \"" + name + "\" is listed twice."));
    List<Area> lost =
        file.areas().stream().filter(area -> area.place() > file.places().size()).toList();
    lost.forEach(
        area ->
            flaws.in(area, Flaw.MISSING_PLACE, Pruner.missing("It lies in place ", area.place())));
    draft.markUnplacedAreas();
    if (!Objects.equals(draft.hasUnplacedAreas, file.hasUnplacedAreas())) {
      flaws.inFile(
          Flaw.UNPLACED_MARK,
          "The mark that says whether some area has no place is "
              + file.hasUnplacedAreas()
              + ", but should be "
              + draft.hasUnplacedAreas
              + ".");
    }
    if (!repeated.isEmpty() || !lost.isEmpty()) {
      draft.setPlaces(file.areas().stream().map(file::placeOf).toList(), Set.of());
    }
  }
}
