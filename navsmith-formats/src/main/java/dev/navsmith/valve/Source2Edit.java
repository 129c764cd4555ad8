package dev.navsmith.valve;

import dev.navsmith.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;

/** Edits a Source 2 file, as far as that can be done without decoding its KV3 documents. */
final class Source2Edit {
  private final Source2File file;
  private final Wishes wishes;
  private final Ids selected;
  private final boolean allSelected;

  /** Makes an edit of the areas whose ids pass a test, in one hull or in all. */
  Source2Edit(Source2File file, IntPredicate isSelected, OptionalInt hull, Wishes wishes) {
    this.file = file;
    this.wishes = wishes;
    List<Source2Area> areas =
        file.areas().stream()
            .filter(area -> isSelected.test(area.id()) && hull.orElse(area.hull()) == area.hull())
            .toList();
    selected = new Ids(areas, Source2Area::id);
    allSelected = areas.size() == file.areas().size();
  }

  /** Names a change that this file cannot take. */
  Optional<String> obstacle() {
    if (wishes.namesPlaces() || wishes.population().isPresent() || !wishes.connect().isEmpty()) {
      return Optional.of("places, a population or new connections for Source 2");
    }
    if (file.gameDataKv3() != null && (wishes.delete() || wishes.move().isPresent())) {
      return Optional.of(
          "--delete or --move while its game data, which navsmith does not decode, lists every area");
    }
    if (wishes.move().isPresent()
        && !(allSelected && file.boxes().isEmpty() && file.movableMeshes().isEmpty())) {
      return Optional.of(
          "a --move of only some areas, or of a mesh with moving parts, for Source 2");
    }
    return wishes.flagNotIn(List.of(FlagNames.SOURCE2));
  }

  Source2File result() {
    IntPredicate areaGone = id -> wishes.delete() && selected.find(id) >= 0;
    Ids laddersGone =
        new Ids(
            file.ladders().stream().filter(ladder -> ladder.losesAnEnd(areaGone)).toList(),
            Ladder::id);
    Vec3 by = wishes.move().orElse(Vec3.ZERO);
    List<Source2Area> areas = new ArrayList<>();
    for (Source2Area area : file.areas()) {
      if (!areaGone.test(area.id())) {
        Set<Integer> cut = wishes.cutFrom(area.id());
        areas.add(
            area.withFlags(
                    selected.find(area.id()) < 0
                        ? area.flags()
                        : FlagNames.SOURCE2.among(wishes.retagged(area.flags())))
                .withoutConnections(
                    connection ->
                        areaGone.test(connection.area()) || cut.contains(connection.area()))
                .withoutLadders(id -> laddersGone.find(id) >= 0)
                .moved(by));
      }
    }
    List<Ladder> ladders =
        file.ladders().stream()
            .filter(ladder -> laddersGone.find(ladder.id()) < 0)
            .map(ladder -> ladder.withoutAreas(areaGone).moved(by))
            .toList();
    Source2Polygons shared = file.shared();
    return file.with(shared == null ? null : shared.moved(by), areas, ladders, file.tail());
  }
}
