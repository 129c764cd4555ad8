package dev.navsmith.valve;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An area of GoldSrc or Source. Where the file's {@link Layout} lacks a field, it is null, empty or
 * 0.
 *
 * @param place a position in the file's place names, from 1; 0 for none
 * @param laddersUp the ids of the ladders that can be climbed up from here
 */
record Area(
    int id,
    List<String> flags,
    Quad shape,
    Connections connections,
    List<HidingSpot> hidingSpots,
    List<Approach> approaches,
    List<Encounter> encounters,
    @Nullable List<OldEncounter> oldEncounters,
    int place,
    int[] laddersUp,
    int[] laddersDown,
    @Nullable OccupyTimes occupyTimes,
    @Nullable Light light,
    @Nullable Spawn spawn,
    @Nullable Visibility visibility,
    @Nullable List<String> tf2Flags) {
  static final int LEAST_BYTES = 59;

  /** The earliest time, in seconds, at which each team can be in the area. */
  record OccupyTimes(float team2, float team3) {
    private static final OccupyTimes ZERO = new OccupyTimes(0, 0);
    private static final OccupyTimes NEVER = new OccupyTimes(120, 120);

    /** Returns what a game stores where nothing was computed. */
    static OccupyTimes usual(Layout layout) {
      return layout.hasApproaches() || layout.isLeft4Dead() ? NEVER : ZERO;
    }

    static OccupyTimes read(ByteReader in, Layout layout) {
      OccupyTimes times = new OccupyTimes(in.f32(), in.f32());
      return times.equals(usual(layout)) ? usual(layout) : times;
    }

    void write(ByteWriter out) {
      out.f32(team2).f32(team3);
    }
  }

  /** The light at each corner, from 0 to 1. */
  record Light(float northWest, float northEast, float southEast, float southWest) {
    static final Light FULL = new Light(1, 1, 1, 1);

    static Light read(ByteReader in) {
      Light light = new Light(in.f32(), in.f32(), in.f32(), in.f32());
      return light.equals(FULL) ? FULL : light;
    }

    void write(ByteWriter out) {
      out.f32(northWest).f32(northEast).f32(southEast).f32(southWest);
    }
  }

  /**
   * Left 4 Dead's own data.
   *
   * @param fog a position in the file's fog names, from 1; 0 for none
   */
  record Spawn(List<String> flags, int fog) {
    static final Spawn NONE = new Spawn(List.of(), 0);

    static Spawn read(ByteReader in) {
      return new Spawn(FlagNames.SPAWN.read(in), in.u16());
    }

    void write(ByteWriter out) {
      FlagNames.SPAWN.write(out, flags);
      out.u16(fog);
    }
  }

  static Area read(ByteReader in, Layout layout) {
    AreaDraft area = new AreaDraft(in.i32(), layout.baseFlags().read(in), Quad.read(in));
    area.connections = Connections.read(in);
    area.hidingSpots =
        in.list(in.u8(), HidingSpot.LEAST_BYTES, "hiding spots", r -> HidingSpot.read(r, layout));
    if (layout.hasEarlyApproaches()) {
      area.approaches = Approach.readList(in);
    }
    if (layout.hasOldEncounters()) {
      area.oldEncounters =
          in.list(in.u32(), OldEncounter.LEAST_BYTES, "encounters", OldEncounter::read);
    } else {
      area.encounters = Encounters.read(in);
    }
    area.place = layout.hasPlaces() ? in.u16() : 0;
    if (layout.hasLadderLists()) {
      area.laddersUp = Fields.readIds(in);
      area.laddersDown = Fields.readIds(in);
    }
    area.occupyTimes = layout.hasOccupyTimes() ? OccupyTimes.read(in, layout) : null;
    area.light = layout.hasLight() ? Light.read(in) : null;
    area.spawn = layout.isLeft4Dead() ? Spawn.read(in) : null;
    area.visibility = layout.hasVisibility() ? Visibility.read(in) : null;
    if (layout.hasLateApproaches()) {
      area.approaches = Approach.readList(in);
    }
    area.tf2Flags = layout.hasTf2Flags() ? FlagNames.TF2.read(in) : null;
    return area.build();
  }

  void write(ByteWriter out, Layout layout) {
    layout.baseFlags().write(out.i32(id), flags);
    shape.write(out);
    connections.write(out);
    Fields.writeSmallCount(out, hidingSpots.size(), "hidingSpots");
    hidingSpots.forEach(spot -> spot.write(out, layout));
    Fields.requireField(layout.hasApproaches() || approaches.isEmpty(), "approaches");
    if (layout.hasEarlyApproaches()) {
      Approach.writeList(out, approaches);
    }
    Fields.writeIf(
        layout.hasOldEncounters(),
        oldEncounters,
        "oldEncounters",
        old -> {
          out.u32(old.size());
          old.forEach(encounter -> encounter.write(out));
        });
    Fields.writeIf(
        !layout.hasOldEncounters(),
        encounters.isEmpty(),
        "encounters",
        () -> {
          out.u32(encounters.size());
          encounters.forEach(encounter -> encounter.write(out));
        });
    Fields.writeIf(layout.hasPlaces(), place == 0, "place", () -> out.u16(place));
    Fields.writeIf(
        layout.hasLadderLists(),
        laddersUp.length == 0,
        "laddersUp",
        () -> Fields.writeIds(out, laddersUp));
    Fields.writeIf(
        layout.hasLadderLists(),
        laddersDown.length == 0,
        "laddersDown",
        () -> Fields.writeIds(out, laddersDown));
    Fields.writeIf(layout.hasOccupyTimes(), occupyTimes, "occupyTimes", value -> value.write(out));
    Fields.writeIf(layout.hasLight(), light, "light", value -> value.write(out));
    Fields.writeIf(layout.isLeft4Dead(), spawn, "spawn", value -> value.write(out));
    Fields.writeIf(layout.hasVisibility(), visibility, "visibility", value -> value.write(out));
    if (layout.hasLateApproaches()) {
      Approach.writeList(out, approaches);
    }
    Fields.writeIf(
        layout.hasTf2Flags(), tf2Flags, "tf2Flags", value -> FlagNames.TF2.write(out, value));
  }

  /** Returns the flags of all fields. */
  List<String> allFlags() {
    List<String> own =
        spawn != null ? spawn.flags : Objects.requireNonNullElse(tf2Flags, List.of());
    return own.isEmpty() ? flags : Stream.concat(flags.stream(), own.stream()).toList();
  }

  /** Returns the visibility, or an empty one if the file has none. */
  Visibility sight() {
    return Objects.requireNonNullElse(visibility, Visibility.NONE);
  }

  String where() {
    return "area " + Fields.text(id);
  }

  /** Returns a changed copy. */
  Area with(Consumer<AreaDraft> change) {
    AreaDraft draft = new AreaDraft(this);
    change.accept(draft);
    return draft.build();
  }
}
