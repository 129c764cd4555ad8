package dev.navsmith.valve;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An {@link Area} that is being put together or changed. */
final class AreaDraft {
  final int id;
  List<String> flags;
  Quad shape;
  Connections connections = Connections.NONE;
  List<HidingSpot> hidingSpots = List.of();
  List<Approach> approaches = List.of();
  List<Encounter> encounters = List.of();
  @Nullable List<OldEncounter> oldEncounters;
  int place;
  int[] laddersUp = Fields.NO_IDS;
  int[] laddersDown = Fields.NO_IDS;
  Area.@Nullable OccupyTimes occupyTimes;
  Area.@Nullable Light light;
  Area.@Nullable Spawn spawn;
  @Nullable Visibility visibility;
  @Nullable List<String> tf2Flags;

  AreaDraft(int id, List<String> flags, Quad shape) {
    this.id = id;
    this.flags = flags;
    this.shape = shape;
  }

  AreaDraft(Area area) {
    this(area.id(), area.flags(), area.shape());
    connections = area.connections();
    hidingSpots = area.hidingSpots();
    approaches = area.approaches();
    encounters = area.encounters();
    oldEncounters = area.oldEncounters();
    place = area.place();
    laddersUp = area.laddersUp();
    laddersDown = area.laddersDown();
    occupyTimes = area.occupyTimes();
    light = area.light();
    spawn = area.spawn();
    visibility = area.visibility();
    tf2Flags = area.tf2Flags();
  }

  /**
   * Puts each flag into the field that a layout has for it, and leaves out those that have none.
   */
  void setFlags(Collection<String> names, Layout layout) {
    flags = layout.baseFlags().among(names);
    spawn =
        layout.isLeft4Dead()
            ? new Area.Spawn(FlagNames.SPAWN.among(names), spawn == null ? 0 : spawn.fog())
            : null;
    tf2Flags = layout.hasTf2Flags() ? FlagNames.TF2.among(names) : null;
  }

  /**
   * Gives the area the optional fields of a layout and no others. New ones get their usual values.
   */
  void fitTo(Layout layout) {
    oldEncounters =
        layout.hasOldEncounters() ? Objects.requireNonNullElse(oldEncounters, List.of()) : null;
    occupyTimes =
        layout.hasOccupyTimes()
            ? Objects.requireNonNullElse(occupyTimes, Area.OccupyTimes.usual(layout))
            : null;
    light = layout.hasLight() ? Objects.requireNonNullElse(light, Area.Light.FULL) : null;
    visibility =
        layout.hasVisibility() ? Objects.requireNonNullElse(visibility, Visibility.NONE) : null;
  }

  /** Takes out the connections to some areas, and the encounters that come from or go to them. */
  void disconnect(IntPredicate isGone) {
    connections = connections.without(isGone);
    encounters =
        encounters.stream().filter(e -> !isGone.test(e.from()) && !isGone.test(e.to())).toList();
    if (oldEncounters != null) {
      oldEncounters =
          oldEncounters.stream()
              .filter(e -> !isGone.test(e.from()) && !isGone.test(e.to()))
              .toList();
    }
  }

  /** Lists a ladder as a way up or down, unless it is listed so already. */
  void addLadder(int ladder, boolean up) {
    if (up) {
      laddersUp = Ids.plus(Ids.without(laddersUp, listed -> listed == ladder), ladder);
    } else {
      laddersDown = Ids.plus(Ids.without(laddersDown, listed -> listed == ladder), ladder);
    }
  }

  Area build() {
    return new Area(
        id,
        flags,
        shape,
        connections,
        hidingSpots,
        approaches,
        encounters,
        oldEncounters,
        place,
        laddersUp,
        laddersDown,
        occupyTimes,
        light,
        spawn,
        visibility,
        tf2Flags);
  }
}
