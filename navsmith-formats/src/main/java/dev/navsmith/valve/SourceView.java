package dev.navsmith.valve;

import dev.navsmith.format.Details;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patch;
import dev.navsmith.mesh.Surface;
import dev.navsmith.mesh.Tags;
import dev.navsmith.util.Numbers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A GoldSrc or Source file as polygons. */
final class SourceView implements MapView {
  private final SourceFile file;
  private final AreaGraph graph;

  SourceView(SourceFile file) {
    this.file = file;
    graph = new AreaGraph(file);
  }

  @Override
  public int addTo(MeshBuilder mesh, String label, OptionalInt hull) {
    mesh.patch(new Patch(label, "areas", "")).surface(Surface.BILINEAR);
    int[] polygons = new int[file.areas().size()];
    Arrays.setAll(polygons, i -> graph.shape(i).isFinite() ? addPolygon(mesh, i) : -1);
    int leftOut = 0;
    for (int from = 0; from < polygons.length; from++) {
      if (polygons[from] < 0) {
        leftOut++;
        continue;
      }
      for (AreaGraph.Move move : graph.moves(from)) {
        addMove(mesh, from, move, polygons);
      }
    }
    return leftOut;
  }

  private int addPolygon(MeshBuilder mesh, int position) {
    Area area = graph.area(position);
    String place = file.placeOf(area);
    mesh.tags(
        place.isEmpty()
            ? area.allFlags()
            : Stream.concat(area.allFlags().stream(), Stream.of(Tags.PLACE + place)).toList());
    List<Vec3> corners = graph.shape(position).corners();
    int[] vertices = new int[corners.size()];
    Arrays.setAll(vertices, i -> mesh.vertex(corners.get(i)));
    return mesh.polygon(area.id(), vertices);
  }

  /** A connection is a portal where the areas share a stretch of border within a step's height. */
  private void addMove(MeshBuilder mesh, int from, AreaGraph.Move move, int[] polygons) {
    int source = polygons[from];
    int target = polygons[move.to()];
    if (!(move instanceof AreaGraph.Walk walk)) {
      mesh.link(new Link(source, target, move.start(), move.end(), Link.Kind.LADDER, List.of()));
      return;
    }
    Quad here = graph.shape(from);
    Quad there = graph.shape(move.to());
    Side side = walk.side();
    double start = Math.max(here.start(side), there.start(side));
    double end = Math.min(here.end(side), there.end(side));
    Link link = MapView.link(source, target, move.start(), move.end());
    if (link.kind() == Link.Kind.GAP
        && here.gap(side, there) == 0
        && start < end
        && here.hasArea()
        && there.hasArea()) {
      mesh.portal(source, side.number(), target, here.on(side, start), here.on(side, end));
    } else {
      mesh.link(link);
    }
  }

  @Override
  public Summary summary(OptionalInt hull) {
    NavMesh mesh = mesh(hull);
    String variant =
        Game.writing(file.layout()).stream().map(Game::id).collect(Collectors.joining("/"));
    return new Summary(
        variant,
        file.areas().size(),
        mesh.planArea(),
        mesh.bounds(),
        Islands.of(mesh).count(),
        facts());
  }

  private Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("version", file.version());
    if (file.layout().hasSubversion()) {
      facts.put("subversion", file.subversion());
    }
    Optional.ofNullable(file.overwrittenSubversion())
        .ifPresent(value -> facts.put("overwritten_subversion", value));
    Optional.ofNullable(file.mapSize()).ifPresent(size -> facts.put("map_size", size));
    Optional.ofNullable(file.analyzed()).ifPresent(mark -> facts.put("analyzed", mark != 0));
    facts.put("connections", total(area -> area.connections().count()));
    facts.put("ladders", file.ladders().size());
    facts.put("hiding_spots", total(area -> area.hidingSpots().size()));
    facts.put("approach_records", total(area -> area.approaches().size()));
    facts.put("encounter_paths", total(SourceView::encounterCount));
    facts.put("visibility_entries", total(area -> area.sight().targets().length));
    facts.put("places", file.places());
    facts.put("flags", MapView.flagCounts(file.areas().stream().map(Area::allFlags)));
    SourceFile.Left4Dead own = file.left4Dead();
    if (own != null) {
      facts.put("population", own.population());
      facts.put("fog_names", own.fogNames());
      facts.put("view_distance", (double) own.viewDistance());
    }
    facts.put("trailing_bytes", file.tail().length);
    return facts;
  }

  @Override
  public Details details(int id) {
    int position = graph.find(id);
    if (position < 0) {
      return Details.NONE;
    }
    Area area = graph.area(position);
    Map<String, List<String>> related = new LinkedHashMap<>();
    Side.ALL.forEach(
        side -> related.put(side.toString(), MapView.texts(area.connections().on(side))));
    related.put(
        "by ladder",
        graph.moves(position).stream()
            .filter(AreaGraph.Climb.class::isInstance)
            .map(move -> Fields.text(graph.area(move.to()).id()))
            .distinct()
            .toList());
    related.put("sees", MapView.texts(graph.sees(position)));
    related.values().removeIf(List::isEmpty);
    return new Details(fields(area), related);
  }

  private Map<String, String> fields(Area area) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("place", file.placeOf(area));
    fields.put("flags", String.join(", ", area.allFlags()));
    fields.put("north-west corner", area.shape().corners().get(0).toString());
    fields.put("south-east corner", area.shape().corners().get(2).toString());
    fields.put(
        "hiding spots",
        area.hidingSpots().stream()
            .map(spot -> (Fields.text(spot.id()) + " " + String.join(" ", spot.flags())).strip())
            .collect(Collectors.joining(", ")));
    fields.put("approach records", unlessZero(area.approaches().size()));
    fields.put("encounter paths", unlessZero(encounterCount(area)));
    Area.OccupyTimes times = area.occupyTimes();
    if (times != null && !times.equals(Area.OccupyTimes.usual(file.layout()))) {
      fields.put("earliest occupy times", numbers(times.team2(), times.team3()));
    }
    Area.Light light = area.light();
    if (light != null && !light.equals(Area.Light.FULL)) {
      fields.put(
          "light",
          numbers(light.northWest(), light.northEast(), light.southEast(), light.southWest()));
    }
    fields.put("inherits visibility from", unlessZero(area.sight().inherits()));
    fields.values().removeIf(String::isEmpty);
    return fields;
  }

  private long total(ToIntFunction<Area> count) {
    return file.areas().stream().mapToLong(count::applyAsInt).sum();
  }

  private static int encounterCount(Area area) {
    return Objects.<List<?>>requireNonNullElse(area.oldEncounters(), area.encounters()).size();
  }

  private static String unlessZero(int number) {
    return number == 0 ? "" : Fields.text(number);
  }

  private static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Numbers.text(value, 2))
        .collect(Collectors.joining(", "));
  }
}
