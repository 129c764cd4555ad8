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
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Source 2 file as polygons. */
final class Source2View implements MapView {
  private final Source2File file;
  private final Ids areaIds;
  private final Ids ladderIds;
  private final List<Optional<Outline>> outlines;

  Source2View(Source2File file) {
    this.file = file;
    areaIds = file.areaIds();
    ladderIds = new Ids(file.ladders(), Ladder::id);
    outlines = file.areas().stream().map(area -> Outline.of(area.outline(file.shared()))).toList();
  }

  /** Returns the outline of the area at a position, if it has a finite one. */
  Optional<Outline> outline(int position) {
    return outlines.get(position);
  }

  @Override
  public int addTo(MeshBuilder mesh, String label, OptionalInt hull) {
    int[] polygons = new int[outlines.size()];
    Arrays.fill(polygons, -1);
    int[] wanted = inHull(hull).toArray();
    int[] placed = Arrays.stream(wanted).filter(i -> outline(i).isPresent()).toArray();
    for (int position : placed) {
      Source2Area area = file.areas().get(position);
      mesh.patch(new Patch(label, "hull " + area.hull(), ""))
          .surface(Surface.FLAT)
          .tags(tags(area));
      polygons[position] =
          mesh.polygon(
              area.id(), shape(position).polygon().stream().mapToInt(mesh::vertex).toArray());
    }
    for (int position : placed) {
      Source2Area area = file.areas().get(position);
      area.connections().stream()
          .distinct()
          .forEach(connection -> connect(mesh, position, connection, polygons));
      climb(mesh, position, area.laddersUp(), true, polygons);
      climb(mesh, position, area.laddersDown(), false, polygons);
    }
    return wanted.length - placed.length;
  }

  private static List<String> tags(Source2Area area) {
    return area.flags().contains(FlagNames.CROUCH_HEIGHT)
        ? Stream.concat(area.flags().stream(), Stream.of(Tags.CROUCH)).toList()
        : area.flags();
  }

  /** A connection is a portal where its two edges share a stretch within a step's height. */
  private void connect(
      MeshBuilder mesh, int from, Source2Area.Connection connection, int[] polygons) {
    int to = areaIds.resolve(connection.area());
    if (!canEnter(from, to, polygons)) {
      return;
    }
    Outline here = shape(from);
    Outline there = shape(to);
    Vec3 a = here.corner(connection.edge());
    Vec3 b = here.corner(connection.edge() + 1);
    Vec3 c = there.corner(connection.areaEdge());
    Vec3 d = there.corner(connection.areaEdge() + 1);
    double first = Outline.along(a, b, d);
    double last = Outline.along(a, b, c);
    Vec3 one = first == 0 ? a : d;
    Vec3 other = last == 1 ? b : c;
    Vec3 start = a.towards(b, (first + last) / 2);
    Link link =
        MapView.link(
            polygons[from], polygons[to], start, there.onEdge(connection.areaEdge(), start));
    boolean inLine =
        Stream.of(one, other)
            .allMatch(
                end ->
                    Math.max(
                            Math.abs(Outline.leftOf(a, b, end)),
                            Math.abs(Outline.leftOf(c, d, end)))
                        <= Outline.TOLERANCE);
    if (first < last
        && inLine
        && link.kind() == Link.Kind.GAP
        && here.isProper()
        && there.isProper()) {
      mesh.portal(polygons[from], connection.edge(), polygons[to], one, other);
    } else {
      mesh.link(link);
    }
  }

  private void climb(MeshBuilder mesh, int from, int[] ladders, boolean up, int[] polygons) {
    for (int position :
        Arrays.stream(ladders).map(ladderIds::find).filter(i -> i >= 0).distinct().toArray()) {
      Ladder ladder = file.ladders().get(position);
      Arrays.stream(ladder.exits(up))
          .map(areaIds::resolve)
          .filter(to -> canEnter(from, to, polygons))
          .distinct()
          .forEach(
              to ->
                  mesh.link(
                      new Link(
                          polygons[from],
                          polygons[to],
                          shape(from).onBorder(ladder.end(!up)),
                          shape(to).onBorder(ladder.end(up)),
                          Link.Kind.LADDER,
                          List.of())));
    }
  }

  private boolean canEnter(int from, int to, int[] polygons) {
    return to >= 0
        && to != from
        && polygons[to] >= 0
        && file.areas().get(to).hull() == file.areas().get(from).hull();
  }

  private Outline shape(int position) {
    return outline(position).orElseThrow();
  }

  private IntStream inHull(OptionalInt hull) {
    return IntStream.range(0, outlines.size())
        .filter(i -> hull.isEmpty() || file.areas().get(i).hull() == hull.getAsInt());
  }

  @Override
  public Summary summary(OptionalInt hull) {
    List<Source2Area> areas = inHull(hull).mapToObj(file.areas()::get).toList();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("version", file.version());
    facts.put("subversion", file.subversion());
    facts.put("analyzed", file.flags().contains("analyzed"));
    facts.put("generator_version", file.generator().version());
    facts.put("hulls", file.hulls());
    facts.put("connections", areas.stream().mapToLong(area -> area.connections().size()).sum());
    facts.put("ladders", file.ladders().size());
    facts.put("flags", MapView.flagCounts(areas.stream().map(Source2Area::flags)));
    facts.put("trailing_bytes", file.tail().length);
    NavMesh mesh = mesh(hull);
    return new Summary(
        "source2", areas.size(), mesh.planArea(), mesh.bounds(), Islands.of(mesh).count(), facts);
  }

  @Override
  public Details details(int id) {
    int position = areaIds.find(id);
    if (position < 0) {
      return Details.NONE;
    }
    Source2Area area = file.areas().get(position);
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("hull", Integer.toString(area.hull()));
    fields.put("flags", String.join(", ", area.flags()));
    fields.values().removeIf(String::isEmpty);
    List<String> neighbours =
        area.connections().stream()
            .map(connection -> Fields.text(connection.area()))
            .distinct()
            .toList();
    return new Details(fields, neighbours.isEmpty() ? Map.of() : Map.of("leads to", neighbours));
  }
}
