package dev.navsmith.valve;

import dev.navsmith.util.Numbers;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Finds the flaws of a GoldSrc or Source file that a repair cannot mend. */
final class SourceCheck {
  /** The engine reads 256 bytes of a name at most, and one of them is the closing zero. */
  static final int LONGEST_NAME = 255;

  private SourceCheck() {}

  static void run(SourceFile file, Flaws flaws) {
    if (file.areas().isEmpty()) {
      flaws.inFile(Flaw.NO_AREAS, "The mesh has no areas.");
    }
    if (Objects.equals(file.analyzed(), 0)) {
      flaws.inFile(Flaw.NOT_ANALYZED, "The mesh is marked as not analysed.");
    }
    SourceFile.Left4Dead own = file.left4Dead();
    Stream.concat(file.places().stream(), own == null ? Stream.empty() : own.fogNames().stream())
        .filter(name -> name.length() > LONGEST_NAME)
        .forEach(
            name ->
                flaws.inFile(
                    Flaw.LONG_NAME,
                    "The name that starts with \""
                        + name.substring(0, 20)
                        + "\" has "
                        + name.length()
                        + " letters."));
    CommonCheck.ids(file.areas(), Area::id, "area", true, flaws);
    if (file.layout().hasSpotIds()) {
      CommonCheck.ids(
          file.areas().stream().flatMap(area -> area.hidingSpots().stream()).toList(),
          HidingSpot::id,
          "hiding spot",
          false,
          flaws);
    }
    CommonCheck.ladders(file.ladders(), flaws);
    Ids ids = file.areaIds();
    for (Area area : file.areas()) {
      shape(area, flaws);
      encounters(area, ids, flaws);
      int parent = ids.resolve(area.sight().inherits());
      if (parent >= 0 && file.areas().get(parent).sight().inherits() != 0) {
        flaws.in(
            area,
            Flaw.INHERIT_CHAIN,
            "It inherits visibility from "
                + file.areas().get(parent).where()
                + ", which inherits its own.");
      }
    }
    Reach.check(
        file.view().mesh(OptionalInt.empty()),
        Game.writing(file.layout()).get(0).crouchJumpHeight(),
        flaws);
  }

  private static void shape(Area area, Flaws flaws) {
    Quad shape = area.shape();
    if (!shape.isFinite()) {
      flaws.in(area, Flaw.NOT_FINITE, "A corner is not a finite position.");
    } else if (!shape.hasArea()) {
      flaws.in(
          area,
          Flaw.NO_WIDTH,
          "It measures "
              + Numbers.text((double) shape.east() - shape.west())
              + " by "
              + Numbers.text((double) shape.south() - shape.north())
              + ".");
    }
  }

  /** An encounter that names a missing area is a flaw of another kind. */
  private static void encounters(Area area, Ids ids, Flaws flaws) {
    if (area.encounters().isEmpty()) {
      return;
    }
    int[][] neighbours =
        Side.ALL.stream()
            .map(side -> Arrays.stream(area.connections().on(side)).sorted().toArray())
            .toArray(int[][]::new);
    long stale =
        area.encounters().stream()
            .filter(
                e ->
                    !lies(neighbours, e.fromSide(), e.from())
                        || !lies(neighbours, e.toSide(), e.to()))
            .filter(e -> ids.resolve(e.from()) >= 0 && ids.resolve(e.to()) >= 0)
            .count();
    if (stale > 0) {
      flaws.in(
          area,
          Flaw.STALE_ENCOUNTER,
          "Its connections disagree with " + Numbers.count(stale, "encounter") + ".");
    }
  }

  private static boolean lies(int[][] neighbours, int side, int id) {
    return side < neighbours.length && Arrays.binarySearch(neighbours[side], id) >= 0;
  }
}
