package dev.navsmith.valve;

import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Takes references to what is gone out of areas, and reports them. A repair counts as gone what the
 * file lacks; a deletion counts only what it deletes.
 *
 * @param areaGone tests the id of an area
 * @param targetGone tests an entry of a visibility list
 */
record Pruner(
    IntPredicate areaGone,
    IntPredicate targetGone,
    IntPredicate ladderGone,
    IntPredicate spotGone,
    Flaws flaws) {
  Area prune(Area area) {
    return area.with(
        draft -> {
          draft.connections =
              draft.connections.without(
                  id ->
                      report(
                          areaGone.test(id),
                          area,
                          Flaw.DANGLING_LINK,
                          "It is connected to area ",
                          id));
          IntPredicate missingLadder =
              id -> report(ladderGone.test(id), area, Flaw.MISSING_LADDER, "It lists ladder ", id);
          draft.laddersUp = Ids.without(draft.laddersUp, missingLadder);
          draft.laddersDown = Ids.without(draft.laddersDown, missingLadder);
          pruneApproaches(area, draft);
          pruneEncounters(area, draft);
          pruneVisibility(area, draft);
        });
  }

  /** Returns ladders without the areas that are gone. */
  static List<Ladder> prune(List<Ladder> ladders, IntPredicate areaGone, Flaws flaws) {
    for (Ladder ladder : ladders) {
      ladder
          .areas()
          .filter(areaGone)
          .distinct()
          .forEach(id -> flaws.in(ladder, Flaw.DANGLING_LADDER, missing("It ends at area ", id)));
    }
    return ladders.stream().map(ladder -> ladder.withoutAreas(areaGone)).toList();
  }

  /** Returns the sentence on a reference to something that is not there. */
  static String missing(String start, int id) {
    return start + Fields.text(id) + ", which the file does not have.";
  }

  private void pruneApproaches(Area area, AreaDraft draft) {
    draft.approaches =
        area.approaches().stream()
            .filter(a -> !names(a.area()) && !names(a.before()) && !names(a.after()))
            .toList();
    reportCount(
        area.approaches().size() - draft.approaches.size(),
        area,
        Flaw.DANGLING_APPROACH,
        "Areas that the file does not have are named in ",
        "approach record");
  }

  private void pruneEncounters(Area area, AreaDraft draft) {
    List<Encounter> kept = new ArrayList<>();
    int flawed = 0;
    for (Encounter encounter : area.encounters()) {
      Encounter pruned = encounter.withoutSpots(spotGone);
      boolean stays = !areaGone.test(encounter.from()) && !areaGone.test(encounter.to());
      if (stays) {
        kept.add(pruned);
      }
      flawed += stays && pruned.spots().length == encounter.spots().length ? 0 : 1;
    }
    draft.encounters = flawed == 0 ? area.encounters() : kept;
    List<OldEncounter> old = area.oldEncounters();
    if (old != null) {
      draft.oldEncounters =
          old.stream().filter(e -> !areaGone.test(e.from()) && !areaGone.test(e.to())).toList();
      flawed += old.size() - draft.oldEncounters.size();
    }
    reportCount(
        flawed,
        area,
        Flaw.DANGLING_ENCOUNTER,
        "Areas or hiding spots that the file does not have are named in ",
        "encounter");
  }

  private void pruneVisibility(Area area, AreaDraft draft) {
    Visibility before = area.visibility();
    if (before != null) {
      Visibility after = before.without(targetGone);
      reportCount(
          before.targets().length - after.targets().length,
          area,
          Flaw.DANGLING_VISIBILITY,
          "Its visibility list names ",
          "missing area");
      boolean orphan =
          report(
              names(before.inherits()),
              area,
              Flaw.DANGLING_INHERIT,
              "It inherits visibility from area ",
              before.inherits());
      draft.visibility = orphan ? after.inheriting(0) : after;
    }
  }

  /** Says whether a reference, in which 0 stands for none, names an area that is gone. */
  private boolean names(int reference) {
    return reference != 0 && areaGone.test(reference);
  }

  private boolean report(boolean isGone, Area area, Flaw flaw, String start, int id) {
    if (isGone) {
      flaws.in(area, flaw, missing(start, id));
    }
    return isGone;
  }

  private void reportCount(int count, Area area, Flaw flaw, String start, String noun) {
    if (count > 0) {
      flaws.in(area, flaw, start + Numbers.count(count, noun) + ".");
    }
  }
}
