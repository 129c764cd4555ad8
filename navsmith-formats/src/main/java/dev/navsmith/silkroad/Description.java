package dev.navsmith.silkroad;

import dev.navsmith.format.Details;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Box;
import dev.navsmith.mesh.Origin;
import dev.navsmith.util.Numbers;
import dev.navsmith.util.UnionFind;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What there is to say of a region, a cell and an object's triangle. */
final class Description {
  private Description() {}

  /** Describes one file by itself. Objects are counted, but take nothing from its area. */
  static Summary summary(Site site) {
    Region region = site.region();
    CellMap cells = new CellMap(region);
    Ground ground = new Ground(region.heights(), site.id(), Planes.Level.DRY);
    Box bounds = Box.EMPTY;
    double area = 0;
    for (int cell = 0; cell < cells.openCount(); cell++) {
      Area tiles = cells.area(cell).orElse(null);
      if (tiles != null) {
        Rect rect = tiles.rect();
        double[] range = ground.range(tiles);
        area += (double) tiles.tileCount() * Tiles.SIZE * Tiles.SIZE;
        bounds =
            bounds
                .including(site.id().toWorld(rect.x0(), range[0], rect.z0()))
                .including(site.id().toWorld(rect.x1(), range[1], rect.z1()));
      }
    }
    return new Summary(
        region.layout(), region.openCount(), area, bounds, islands(region), counts(site, ground));
  }

  private static int islands(Region region) {
    int open = region.openCount();
    UnionFind sets = new UnionFind(open);
    int islands = open;
    for (Edge edge : region.internalEdges()) {
      if (!edge.blocks()
          && edge.cell0() < open
          && edge.cell1() < open
          && sets.union(edge.cell0(), edge.cell1())) {
        islands--;
      }
    }
    return islands;
  }

  private static Map<String, Object> counts(Site site, Ground ground) {
    Region region = site.region();
    List<Placement.Joint> links =
        region.objects().stream().flatMap(object -> object.links().stream()).toList();
    double[] range = ground.range(new Area(0, 0, Tiles.PER_SIDE, Tiles.PER_SIDE));
    Map<String, Object> counts = new LinkedHashMap<>();
    counts.put("region", site.id().toString());
    counts.put("objects", region.objects().size());
    counts.put("link_edges", links.size());
    counts.put("link_edges_unset", links.stream().filter(link -> !link.isSet()).count());
    counts.put("cells", region.cells().size());
    counts.put("open_cells", region.openCells());
    counts.put("global_edges", region.globalEdges().size());
    counts.put("internal_edges", region.internalEdges().size());
    counts.put("wall_edges", region.internalEdges().stream().filter(Edge::blocks).count());
    counts.put(
        "blocked_tiles", IntStream.range(0, Tiles.COUNT).filter(region.tiles()::isBlocked).count());
    counts.put("height_min", range[0]);
    counts.put("height_max", range[1]);
    counts.put("water_planes", planes(region, Planes.WATER));
    counts.put("ice_planes", planes(region, Planes.ICE));
    if (region.tail().length > 0) {
      counts.put("tail_bytes", region.tail().length);
    }
    return counts;
  }

  private static long planes(Region region, int kind) {
    return IntStream.range(0, Planes.COUNT)
        .filter(block -> region.planesOrNone().stored(block).has(kind))
        .count();
  }

  /** Returns a look-up of cells and of objects' triangles by their ids. */
  static Function<Origin, Details> details(List<Atlas> worlds) {
    Map<Origin, IntFunction<Details>> byPrefix = new HashMap<>();
    for (Atlas world : worlds) {
      for (Site site : world.sites()) {
        byPrefix.put(new Origin(site.label(), MeshView.idPrefix(site)), cell -> cell(site, cell));
      }
      Scene scene = new Scene(world);
      for (Scene.Item item : scene.items()) {
        byPrefix.put(
            new Origin(item.site().label(), ObjectLayer.idPrefix(item.placement())),
            triangle -> object(item, scene.models()));
      }
    }
    return origin -> {
      int number = origin.id().indexOf(':') + 1;
      IntFunction<Details> found =
          byPrefix.get(new Origin(origin.file(), origin.id().substring(0, number)));
      return found == null
          ? Details.NONE
          : found.apply(Integer.parseInt(origin.id().substring(number)));
    };
  }

  private static Details cell(Site site, int number) {
    Region region = site.region();
    Cell cell = region.cells().get(number);
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put(
        "region", site.id() + " (column " + site.id().column() + ", row " + site.id().row() + ")");
    fields.put("cell", Integer.toString(number));
    fields.put("bounds", cell.bounds().toString());
    putList(
        fields,
        "objects",
        cell.objects().stream()
            .filter(i -> i < region.objects().size())
            .map(i -> region.objects().get(i).identity()));
    putList(
        fields,
        "crossings",
        region.globalEdges().stream()
            .filter(crossing -> crossing.edge().cell0() == number)
            .map(crossing -> crossing.region1() + ":" + crossing.edge().cell1()));
    List<String> beside =
        region.internalEdges().stream()
            .filter(edge -> !edge.blocks() && (edge.cell0() == number || edge.cell1() == number))
            .map(
                edge ->
                    MeshView.idPrefix(site)
                        + (edge.cell0() == number ? edge.cell1() : edge.cell0()))
            .distinct()
            .toList();
    return new Details(fields, Map.of("passages", beside));
  }

  private static Details object(Scene.Item item, Models models) {
    Placement object = item.placement();
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("object", object.identity());
    fields.put("asset", Long.toString(object.asset()));
    fields.put("model", models.of(object).path());
    fields.put("position", item.site().id() + ":" + object.position().toVec3());
    fields.put("yaw", Numbers.text(object.yaw()));
    putList(
        fields, "linked to", item.links().values().stream().map(Scene.Target::identity).distinct());
    return new Details(fields, Map.of());
  }

  private static void putList(Map<String, String> fields, String name, Stream<String> values) {
    String list = values.collect(Collectors.joining(", "));
    if (!list.isEmpty()) {
      fields.put(name, list);
    }
  }
}
