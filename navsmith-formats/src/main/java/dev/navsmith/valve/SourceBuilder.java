package dev.navsmith.valve;

import dev.navsmith.format.Fit;
import dev.navsmith.format.Format;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Tags;
import dev.navsmith.util.Numbers;
import dev.navsmith.valve.cover.Cover;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Builds a GoldSrc or Source file from any mesh. */
final class SourceBuilder {
  /** Source's maps reach this far from the origin on each axis. */
  private static final double WORLD = 16384;

  private final Layout layout;
  private final List<AreaDraft> areas = new ArrayList<>();

  /** The ladders by the positions of their bottom and top areas. */
  private final Map<List<Integer>, Ladder> ladders = new LinkedHashMap<>();

  private SourceBuilder(Layout layout) {
    this.layout = layout;
  }

  /** Builds a file, and notes what it cannot hold. */
  static SourceFile build(NavMesh mesh, Game game, Format<?> format, Options options) {
    if (mesh.polygonCount() == 0) {
      throw new NavsmithException(
          "The mesh has no polygons, and the games refuse a file with no areas.");
    }
    Fit.requireInside(
        mesh,
        new Box(new Vec3(-WORLD, -WORLD, -WORLD), new Vec3(WORLD, WORLD, WORLD)),
        "a Source map",
        options);
    SourceBuilder builder = new SourceBuilder(game.layout());
    Fit.noteLostTags(mesh, format, builder::holds, options.job());
    Fit.noteLostLinks(mesh, format, builder::holds, options.job());
    Cover cover = Cover.of(mesh, Game.GRID, builder::holds, options.job());
    SourceFile file = builder.build(cover);
    noteNarrowAreas(cover, file, options.job());
    return withHidingSpots(file);
  }

  private boolean holds(String tag) {
    if (tag.startsWith(Tags.PLACE)) {
      return Places.isName(tag.substring(Tags.PLACE.length()));
    }
    return !FlagNames.isUnknown(tag)
        && layout.flagFields().stream().anyMatch(field -> field.has(tag));
  }

  private boolean holds(Link link) {
    return link.kind() != Link.Kind.LADDER || layout.hasLadders();
  }

  private SourceFile build(Cover cover) {
    cover.rectangles().forEach(this::addArea);
    cover
        .walks()
        .forEach(
            walk ->
                connect(
                    walk.from(),
                    walk.to(),
                    areas.get(walk.from()).shape.sideFacing(areas.get(walk.to()).shape)));
    for (Link link : cover.links()) {
      if (link.kind() != Link.Kind.LADDER) {
        connect(link.from(), link.to(), sideOf(link.from(), link.start(), link.to()));
      } else if (holds(link)) {
        addLadder(link);
      }
    }
    SourceDraft file = new SourceDraft(layout);
    file.areas = areas.stream().map(AreaDraft::build).toList();
    file.ladders = List.copyOf(ladders.values());
    file.setPlaces(
        cover.rectangles().stream()
            .map(rectangle -> Tags.value(rectangle.tags(), Tags.PLACE).orElse(""))
            .toList(),
        Set.of());
    file.fitTo(layout);
    return file.build();
  }

  private void addArea(Cover.Rectangle rectangle) {
    Vec3f northWest = Vec3f.of(rectangle.northWest());
    Vec3f southEast = Vec3f.of(rectangle.southEast());
    Quad shape =
        new Quad(
            northWest.x(),
            northWest.y(),
            southEast.x(),
            southEast.y(),
            northWest.z(),
            (float) rectangle.northEast().z(),
            southEast.z(),
            (float) rectangle.southWest().z());
    AreaDraft area = new AreaDraft(areas.size() + 1, List.of(), shape);
    area.setFlags(FlagNames.withFlatness(rectangle.tags(), shape), layout);
    area.fitTo(layout);
    areas.add(area);
  }

  private void connect(int from, int to, Side side) {
    AreaDraft area = areas.get(from);
    area.connections = area.connections.plus(side, areas.get(to).id);
  }

  /**
   * Returns the side by which a link leaves an area. Where the other lies under or over it, that is
   * the side nearest to the link.
   */
  private Side sideOf(int from, Vec3 start, int to) {
    Quad here = areas.get(from).shape;
    Quad there = areas.get(to).shape;
    Side facing = here.sideFacing(there);
    return here.gap(facing, there) >= 0
        ? facing
        : Collections.min(
            Side.ALL,
            Comparator.comparingDouble(
                side -> Math.abs(here.edge(side) - (side.runsAlongX() ? start.y() : start.x()))));
  }

  /** The links up and down between two areas share one ladder. */
  private void addLadder(Link link) {
    boolean up = link.end().z() >= link.start().z();
    int lower = up ? link.from() : link.to();
    int upper = up ? link.to() : link.from();
    Vec3 bottom = up ? link.start() : link.end();
    Vec3 top = up ? link.end() : link.start();
    int number = ladders.size() + 1;
    int id =
        ladders
            .computeIfAbsent(
                List.of(lower, upper),
                ends ->
                    new Ladder(
                        number,
                        (float) Game.BODY_WIDTH,
                        Vec3f.of(top),
                        Vec3f.of(bottom),
                        (float) bottom.distanceTo(top),
                        sideOf(upper, top, lower).number(),
                        null,
                        areas.get(upper).id,
                        0,
                        0,
                        0,
                        areas.get(lower).id,
                        null,
                        null))
            .id();
    areas.get(link.from()).addLadder(id, up);
  }

  /**
   * Whether a spot is in cover depends on the map's walls. Bots hide only in cover, so all are
   * marked so until the game's analysis decides.
   */
  private static SourceFile withHidingSpots(SourceFile file) {
    AreaGraph graph = new AreaGraph(file);
    List<Area> areas = new ArrayList<>();
    int nextId = 0;
    for (Area area : file.areas()) {
      List<HidingSpot> spots = new ArrayList<>();
      for (Vec3f position : HidingRule.positions(area, graph)) {
        spots.add(new HidingSpot(nextId++, position, List.of(FlagNames.IN_COVER)));
      }
      areas.add(area.with(draft -> draft.hidingSpots = List.copyOf(spots)));
    }
    return file.with(draft -> draft.areas = List.copyOf(areas));
  }

  private static void noteNarrowAreas(Cover cover, SourceFile file, Job job) {
    List<Area> narrow =
        IntStream.range(0, file.areas().size())
            .filter(i -> cover.rectangles().get(i).narrow())
            .mapToObj(file.areas()::get)
            .toList();
    if (!narrow.isEmpty()) {
      job.note(
          "Passages and ledges narrower than the grid of "
              + Numbers.text(Game.GRID)
              + " units are kept as "
              + Numbers.count(narrow.size(), "small area")
              + ", such as "
              + narrow.get(0).where()
              + " at "
              + narrow.get(0).shape().centre()
              + ". A player, "
              + Numbers.text(Game.BODY_WIDTH)
              + " wide, may not fit there.");
    }
  }
}
