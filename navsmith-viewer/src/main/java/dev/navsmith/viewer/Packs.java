package dev.navsmith.viewer;

import dev.navsmith.format.Details;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.json.JsonLine;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patch;
import dev.navsmith.mesh.Patches;
import dev.navsmith.util.DoubleList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that the page reads of a scene, by name. The server sends what is asked for, and an export
 * holds everything. {@code model.ts} has the types of the headers. Files go by their names alone,
 * since a shared page should not give their folders away.
 */
final class Packs {
  /** The polygons in one pack of details. */
  private static final int BATCH = 256;

  private static final int LEGEND_SAMPLES = 24;
  private static final int HEIGHT_SAMPLES = 1023;

  private final Scene scene;
  private final NavMesh mesh;
  private final Vec3 origin;
  private final Map<String, Supplier<Pack>> makers = new LinkedHashMap<>();

  /** Packs the mesh at once, so that it fails here if at all, and all else when it is wanted. */
  Packs(Scene scene, Vec3 origin, Optional<ColourBy> colours) {
    this.scene = scene;
    this.mesh = scene.mesh();
    this.origin = origin;
    Pack first = mesh(colours.orElseGet(() -> Colouring.usualFor(mesh)));
    makers.put("mesh", () -> first);
    makers.put("overlays", this::overlays);
    makers.put("findings", this::findings);
    for (ColourBy by : ColourBy.values()) {
      makers.put("colours/" + by, () -> colours(by));
    }
    for (int batch = 0; batch * BATCH < mesh.polygonCount(); batch++) {
      int from = batch * BATCH;
      makers.put("details/" + batch, () -> details(from));
    }
  }

  /** Returns a point in plan space from which a mesh's points are best counted. */
  static Vec3 originFor(NavMesh mesh) {
    return mesh.cornerBox().isEmpty() ? Vec3.ZERO : mesh.cornerBox().centre();
  }

  List<String> names() {
    return List.copyOf(makers.keySet());
  }

  Optional<Pack> get(String name) {
    return Optional.ofNullable(makers.get(name)).map(Supplier::get);
  }

  private Pack mesh(ColourBy colours) {
    Pack pack = new Pack();
    DoubleList ground = new DoubleList();
    int[] firstTriangle = new int[mesh.polygonCount() + 1];
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      ground.addAll(mesh.triangles(polygon));
      firstTriangle[polygon + 1] = ground.size() / 9;
    }
    List<JsonLine> layers = new ArrayList<>();
    scene.level().ifPresent(level -> layers.add(layer(level, pack).with("solid", true)));
    double grain = Math.sqrt(mesh.planArea() / Math.max(1, mesh.polygonCount()));
    borders()
        .forEach(
            (kind, lines) -> {
              Layer border = new Layer(kind.style(), Overlay.Shape.LINES, lines.toArray());
              layers.add(layer(border, pack).with("grain", kind.fades() ? grain : 0));
            });
    Arrows.of(mesh).forEach(arrows -> layers.add(layer(arrows, pack)));
    return pack.withHeader(
        new JsonLine()
            .with("title", scene.title())
            .with("facts", scene.facts())
            .with("frame", frame())
            .with("colourings", List.of(ColourBy.values()))
            .with("colouring", colours)
            .with("batch", BATCH)
            .with("triangles", pack.add(ground.toArray(), origin))
            .with("firstTriangle", pack.add(firstTriangle))
            .with("numbers", pack.add(eachPolygon(mesh::number)))
            .with("patchOf", pack.add(eachPolygon(mesh::patchOf)))
            .with("patches", mesh.patches().stream().map(Packs::patch).toList())
            .with("places", Place.of(mesh, polygon -> true).stream().map(this::place).toList())
            .with("layers", layers));
  }

  /** Gives the game's axes as directions in plan space, which is all that the page must know. */
  private JsonLine frame() {
    Stream<Vec3> axes = Stream.of(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1));
    return new JsonLine()
        .with("origin", origin)
        .with("axes", axes.map(mesh.frame()::toPlan).toList())
        .with("metre", 1 / mesh.frame().metresPerUnit());
  }

  /** Returns the borders. What two polygons have in common is given once. */
  private Map<Border, DoubleList> borders() {
    Map<Border, DoubleList> lines = new EnumMap<>(Border.class);
    for (int i = 0; i < mesh.polygonCount(); i++) {
      int polygon = i;
      Border.trace(
          mesh,
          polygon,
          (kind, beyond, line) -> {
            if (beyond < polygon || mesh.portals().between(beyond, polygon) < 0) {
              lines.computeIfAbsent(kind, first -> new DoubleList()).addAll(line);
            }
          });
    }
    return lines;
  }

  private Pack overlays() {
    Pack pack = new Pack();
    List<JsonLine> layers =
        Layer.of(scene.world().overlays(), mesh.frame(), style -> true).stream()
            .map(layer -> layer(layer, pack))
            .toList();
    return pack.withHeader(new JsonLine().with("layers", layers));
  }

  private Pack colours(ColourBy by) {
    Colouring colouring = Colouring.of(mesh, by, Slice.ALL);
    Pack pack = new Pack();
    JsonLine header = new JsonLine();
    if (colouring instanceof Groups groups) {
      header
          .with("kind", "groups")
          .with("groupOf", pack.add(groups.groupOf()))
          .with("labels", groups.legend().stream().map(Groups.Group::label).toList())
          .with("colours", groups.legend().stream().map(Groups.Group::colour).toList())
          .with("counts", groups.legend().stream().map(Groups.Group::polygons).toList());
    } else if (colouring instanceof Ramp ramp) {
      header
          .with("kind", "ramp")
          .with("levels", Arrays.stream(ramp.levels()).boxed().toList())
          .with("legend", sample(LEGEND_SAMPLES, Ramp::at))
          .with(
              "colours",
              sample(
                  HEIGHT_SAMPLES,
                  up -> ramp.colour(0, ramp.low() + up * (ramp.high() - ramp.low()))));
    }
    return pack.withHeader(header);
  }

  /** Returns colours at even steps from 0 to 1. */
  private static List<Integer> sample(int steps, DoubleToIntFunction colour) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> colour.applyAsInt((double) i / steps))
        .toList();
  }

  private Pack findings() {
    List<JsonLine> findings = scene.world().check().stream().map(this::finding).toList();
    return Pack.of(new JsonLine().with("findings", findings));
  }

  private Pack details(int from) {
    int end = Math.min(mesh.polygonCount(), from + BATCH);
    List<JsonLine> polygons = IntStream.range(from, end).mapToObj(this::polygon).toList();
    return Pack.of(new JsonLine().with("polygons", polygons));
  }

  private JsonLine polygon(int polygon) {
    Details details = scene.world().details(polygon);
    return new JsonLine()
        .with("tags", mesh.tags(polygon))
        .with("centre", scene.world().describe(mesh.centre(polygon)).orElse(null))
        .with("fields", details.fields())
        .with("related", details.related());
  }

  private JsonLine finding(Finding finding) {
    return new JsonLine()
        .with("file", Patches.fileName(finding.file()))
        .with("severity", finding.severity())
        .with("colour", Style.of(finding).colour())
        .with("code", finding.code())
        .with("message", finding.message())
        .with("where", finding.where())
        .with("position", finding.position().orElse(null));
  }

  private JsonLine layer(Layer layer, Pack pack) {
    return layer(layer, pack, origin);
  }

  static JsonLine layer(Layer layer, Pack pack, Vec3 origin) {
    return new JsonLine()
        .with("name", layer.style().name())
        .with("colour", layer.style().colour())
        .with("opacity", layer.style().opacity())
        .with("width", layer.style().width())
        .with("shown", layer.style().shown())
        .with("shape", layer.shape())
        .with("points", pack.add(layer.points(), origin));
  }

  private JsonLine place(Place place) {
    return new JsonLine().with("name", place.name()).with("label", place.label().minus(origin));
  }

  private static JsonLine patch(Patch patch) {
    return new JsonLine()
        .with("file", Patches.fileName(patch.file()))
        .with("name", patch.name())
        .with("prefix", patch.idPrefix());
  }

  private int[] eachPolygon(IntUnaryOperator value) {
    return IntStream.range(0, mesh.polygonCount()).map(value).toArray();
  }
}
