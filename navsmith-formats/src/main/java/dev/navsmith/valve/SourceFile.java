package dev.navsmith.valve;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file of GoldSrc or Source. Where its {@link Layout} lacks a field, that is null or empty.
 *
 * @param subversion the one that the areas are laid out by; 0 before version 10
 * @param overwrittenSubversion what stands in its place, if a tool wrote the map's size there
 * @param mapSize the size of the {@code .bsp} in bytes
 * @param analyzed 1 if the game's analysis was run
 * @param hasUnplacedAreas 1 if some area has no place
 * @param tail bytes after the end, which the GoldSrc saver leaves of an older, longer file
 */
record SourceFile(
    int version,
    int subversion,
    @Nullable Long overwrittenSubversion,
    @Nullable Long mapSize,
    @Nullable Integer analyzed,
    List<String> places,
    @Nullable Integer hasUnplacedAreas,
    @Nullable Left4Dead left4Dead,
    List<Area> areas,
    List<Ladder> ladders,
    byte[] tail)
    implements NavFile {
  /** No map is smaller than its header, and no subversion is as large. */
  private static final long SMALLEST_MAP = 1036;

  /**
   * Left 4 Dead's own data.
   *
   * @param population picks the set of infected models
   * @param viewDistance the range within which visibility was computed
   */
  record Left4Dead(String population, List<String> fogNames, float viewDistance) {
    static final Left4Dead USUAL = new Left4Dead("default", List.of(), 0);
  }

  /** Reads what follows the version. */
  static SourceFile read(ByteReader in, int version) {
    Layout first = new Layout(version, Layout.PORTABLE);
    long stored = first.hasSubversion() ? in.u32() : Layout.PORTABLE;
    Layout layout = new Layout(version, (int) stored);
    if (layout.isKnown()) {
      return read(in, layout, null);
    }
    int start = in.position();
    return Layout.of(version).stream()
        .filter(candidate -> stored >= SMALLEST_MAP)
        .flatMap(candidate -> readToLastByte(in.seek(start), candidate, stored).stream())
        .findFirst()
        .orElseThrow(() -> in.seek(start - 4L).error(layout.refusal()));
  }

  private static Optional<SourceFile> readToLastByte(ByteReader in, Layout layout, long stored) {
    try {
      return Optional.of(read(in, layout, stored)).filter(file -> file.tail.length == 0);
    } catch (NavsmithException wrongLayout) {
      return Optional.empty();
    }
  }

  private static SourceFile read(ByteReader in, Layout layout, @Nullable Long overwritten) {
    SourceDraft file = new SourceDraft(layout);
    file.overwrittenSubversion = overwritten;
    file.mapSize = layout.hasMapSize() ? in.u32() : null;
    file.analyzed = layout.hasAnalyzedMark() ? in.u8() : null;
    file.places = layout.hasPlaces() ? Fields.readNames(in.in("the place names")) : List.of();
    file.hasUnplacedAreas = layout.hasUnplacedMark() ? in.u8() : null;
    String population = layout.isLeft4Dead() ? in.in("the population").zeroEndedText() : "";
    List<String> fogNames =
        layout.isLeft4Dead() ? Fields.readNames(in.in("the fog names")) : List.of();
    file.areas =
        in.in("the areas").list(in.u32(), Area.LEAST_BYTES, "areas", r -> Area.read(r, layout));
    file.ladders = layout.hasLadders() ? Ladder.readList(in, layout.version()) : List.of();
    file.left4Dead =
        layout.isLeft4Dead()
            ? new Left4Dead(population, fogNames, in.in("the view distance").f32())
            : null;
    file.tail = in.bytes(in.remaining());
    return file.build();
  }

  @Override
  public byte[] toBytes() {
    Layout layout = layout();
    if (!layout.isKnown()) {
      throw new NavsmithException(
          Layout.knowsVersion(version)
              ? layout.refusal()
              : "\"source1\" holds versions 1 to 16, not " + version + ".");
    }
    ByteWriter out = new ByteWriter().in("the header").i32(MAGIC).i32(version);
    Fields.writeIf(
        layout.hasSubversion(),
        overwrittenSubversion == null,
        "overwrittenSubversion",
        () -> out.u32(storedSubversion()));
    Fields.writeIf(layout.hasMapSize(), mapSize, "mapSize", out::u32);
    Fields.writeIf(layout.hasAnalyzedMark(), analyzed, "analyzed", out::u8);
    Fields.writeIf(
        layout.hasPlaces(), places.isEmpty(), "places", () -> Fields.writeNames(out, places));
    Fields.writeIf(layout.hasUnplacedMark(), hasUnplacedAreas, "hasUnplacedAreas", out::u8);
    Fields.writeIf(
        layout.isLeft4Dead(),
        left4Dead,
        "left4Dead",
        own -> Fields.writeNames(out.zeroEndedText(own.population), own.fogNames));
    out.u32(areas.size());
    areas.forEach(area -> Fields.writeRecord("area", area.id(), () -> area.write(out, layout)));
    Fields.writeIf(
        layout.hasLadders(),
        ladders.isEmpty(),
        "ladders",
        () -> Ladder.writeList(out, ladders, version));
    if (left4Dead != null) {
      out.f32(left4Dead.viewDistance);
    }
    return out.bytes(tail).toBytes();
  }

  private long storedSubversion() {
    if (overwrittenSubversion != null && overwrittenSubversion < SMALLEST_MAP) {
      throw new NavsmithException(
          "\"overwrittenSubversion\" must be the size of a map, not "
              + overwrittenSubversion
              + ".");
    }
    return overwrittenSubversion == null ? subversion : overwrittenSubversion;
  }

  @Override
  public Ids areaIds() {
    return new Ids(areas, Area::id);
  }

  @Override
  public SourceView view() {
    return new SourceView(this);
  }

  @Override
  public void check(Flaws flaws) {
    SourceCheck.run(this, flaws);
  }

  @Override
  public SourceFile repaired(Flaws flaws) {
    return SourceRepair.run(this, flaws);
  }

  Layout layout() {
    return new Layout(version, subversion);
  }

  /** Returns the name of an area's place, or an empty string. */
  String placeOf(Area area) {
    return area.place() >= 1 && area.place() <= places.size() ? places.get(area.place() - 1) : "";
  }

  /** Returns a changed copy. */
  SourceFile with(Consumer<SourceDraft> change) {
    SourceDraft draft = new SourceDraft(this);
    change.accept(draft);
    return draft.build();
  }
}
