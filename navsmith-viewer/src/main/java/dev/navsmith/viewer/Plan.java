package dev.navsmith.viewer;

import dev.navsmith.World;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Options;
import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Output;
import dev.navsmith.io.SafeSave;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A picture of a world from above, with a legend, a scale bar and the names of places. Immutable;
 * each method names its command-line flag.
 *
 * <pre>{@code
 * Plan.of(Navsmith.open(Path.of("de_nuke.nav"))).withSlice(-800, -500).save(Path.of("lower.png"));
 * }</pre>
 */
public final class Plan {
  private static final int LEAST_WIDTH = 400;
  private static final int MOST_WIDTH = 8192;

  private Scene scene;
  private @Nullable ColourBy colourBy;
  private int width = 1600;
  private Slice slice = Slice.ALL;
  private List<String> layers = List.of();
  private List<Finding> findings = List.of();
  private List<Vec3> route = List.of();

  private Plan(Scene scene) {
    this.scene = scene;
  }

  /** Returns the usual plan of a world. */
  public static Plan of(World world) {
    return new Plan(new Scene(world, Optional.empty()));
  }

  /** Sets what colours stand for ({@code --colour}). Else: places if any, or else heights. */
  public Plan withColours(ColourBy value) {
    return copy(plan -> plan.colourBy = value);
  }

  /** Sets the width in pixels ({@code --width}). The height follows from the mesh. */
  public Plan withWidth(int pixels) {
    if (pixels < LEAST_WIDTH || pixels > MOST_WIDTH) {
      throw new UsageException(
          "--width must be from " + LEAST_WIDTH + " to " + MOST_WIDTH + ", not " + pixels + ".");
    }
    return copy(plan -> plan.width = pixels);
  }

  /** Shows only what lies between two heights, which may be infinite ({@code --above --below}). */
  public Plan withSlice(double low, double high) {
    if (!(low <= high)) {
      throw new UsageException(
          "Nothing lies above " + Numbers.text(low) + " and below " + Numbers.text(high) + ".");
    }
    return copy(plan -> plan.slice = new Slice(low, high));
  }

  /** Adds layers by name, or "all"; "no-" before a name leaves one out ({@code --layer}). */
  public Plan withLayers(List<String> names) {
    return copy(plan -> plan.layers = List.copyOf(names));
  }

  /** Marks those findings that have a position ({@code --findings}). */
  public Plan withFindings(List<Finding> value) {
    return copy(plan -> plan.findings = List.copyOf(value));
  }

  /** Draws a route through points in the game's coordinates ({@code --from --to}). */
  public Plan withRoute(List<Vec3> points) {
    return copy(plan -> plan.route = List.copyOf(points));
  }

  /** Reads level geometry, with the scale and up axis of the options ({@code --level}). */
  public Plan withLevel(Path file, Options options) {
    return copy(plan -> plan.scene = Scene.of(scene.world(), Optional.of(file), options));
  }

  /** Writes a new file, as PNG or SVG by its extension. */
  public void save(Path output) {
    save(output, Options.defaults());
  }

  /** Writes a file, as PNG or SVG by its extension. The options say whether it may replace one. */
  public void save(Path output, Options options) {
    boolean svg = Disk.hasEnding(output, ".svg");
    if (!svg && !Disk.hasEnding(output, ".png")) {
      throw new UsageException("A plan is a .png or .svg file, which " + output + " is not.");
    }
    SafeSave.requireFree(output, options.overwrite());
    int[] polygons = shownPolygons();
    Sheet sheet = new Sheet(extent(polygons), width);
    Canvas canvas = svg ? new SvgCanvas(sheet, scene.title()) : new PngCanvas(sheet);
    paint(canvas, sheet, polygons);
    SafeSave.save(List.of(new Output(output, canvas::writeTo)), options.overwrite());
  }

  private void paint(Canvas canvas, Sheet sheet, int[] polygons) {
    NavMesh mesh = scene.mesh();
    ColourBy by = colourBy == null ? Colouring.usualFor(mesh) : colourBy;
    Colouring colouring = Colouring.of(mesh, by, slice);
    LayerChoice choice = LayerChoice.of(scene, layers);
    canvas.rectangle(0, 0, sheet.width(), sheet.height(), Type.BACKGROUND);

    GroundPainter ground = new GroundPainter(canvas, sheet, slice);
    scene.level().ifPresent(ground::paintLevel);
    MarkPainter marks = new MarkPainter(canvas, sheet, slice);
    choice.surfaces().forEach(marks::paint); // Where there is no ground for them to tint.
    MarginPainter margin = new MarginPainter(canvas, sheet, scene);
    margin.clear();

    List<Style> drawn = new ArrayList<>();
    ground.paint(mesh, polygons, colouring, choice).forEach(kind -> drawn.add(kind.style()));
    choice.surfaces().forEach(surface -> drawn.add(surface.style()));

    for (Layer layer : Stream.concat(choice.marks().stream(), findingLayers()).toList()) {
      marks.paint(layer);
      drawn.add(layer.style());
    }
    if (!route.isEmpty()) {
      marks.paintRoute(route.stream().map(mesh.frame()::toPlan).toList());
      drawn.add(Style.ROUTE);
    }
    marks.paintNames(Place.of(mesh, this::isSeenFromAbove));

    margin.paintTitle(facts());
    margin.paintLegend(by, colouring, polygons, drawn);
    margin.paintScale();
  }

  private int[] shownPolygons() {
    NavMesh mesh = scene.mesh();
    int[] shown =
        IntStream.range(0, mesh.polygonCount())
            .filter(
                polygon ->
                    slice.equals(Slice.ALL)
                        || slice.cut(GroundPainter.corners(mesh, polygon)).length > 0)
            .toArray();
    if (shown.length == 0 && mesh.polygonCount() > 0) {
      Ramp heights = Ramp.of(mesh, Slice.ALL);
      throw new UsageException(
          "The slice holds nothing. The mesh lies at heights from "
              + Numbers.text(heights.low())
              + " to "
              + Numbers.text(heights.high())
              + ".");
    }
    return shown;
  }

  /** Says whether the middle of a polygon is in the slice, with no other ground of it above. */
  private boolean isSeenFromAbove(int polygon) {
    NavMesh mesh = scene.mesh();
    Vec3 middle = mesh.frame().toPlan(mesh.centre(polygon));
    DoubleList heights = new DoubleList();
    mesh.index()
        .forEachAt(
            middle.x(),
            middle.y(),
            other -> heights.add(mesh.heightAt(other, middle.x(), middle.y())));
    return slice.holds(middle.z())
        && Arrays.stream(heights.toArray())
            .noneMatch(height -> height > middle.z() && slice.holds(height));
  }

  /** Returns the box, in plan space, around the polygons and the route. */
  private Box extent(int[] polygons) {
    NavMesh mesh = scene.mesh();
    Box box = polygons.length == mesh.polygonCount() ? mesh.bounds() : Box.EMPTY;
    if (box.isEmpty()) {
      for (int polygon : polygons) {
        for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
          box = box.including(mesh.position(mesh.vertex(polygon, corner)));
        }
      }
    }
    for (Vec3 point : route) {
      box = box.including(point);
    }
    return mesh.frame().toPlan(box);
  }

  private Stream<Layer> findingLayers() {
    return Stream.of(Style.WARNING, Style.ERROR)
        .map(
            style -> {
              DoubleList points = new DoubleList();
              findings.stream()
                  .filter(finding -> Style.of(finding).equals(style))
                  .flatMap(finding -> finding.position().stream())
                  .forEach(point -> Layer.add(points, scene.mesh().frame().toPlan(point)));
              return new Layer(style, Overlay.Shape.POINTS, points.toArray());
            })
        .filter(layer -> layer.count() > 0);
  }

  private List<String> facts() {
    List<String> facts = new ArrayList<>(scene.facts());
    if (Double.isFinite(slice.low())) {
      facts.add("above " + Numbers.text(slice.low()));
    }
    if (Double.isFinite(slice.high())) {
      facts.add("below " + Numbers.text(slice.high()));
    }
    if (!route.isEmpty()) {
      facts.add("route of " + scene.length(route));
    }
    return facts;
  }

  private Plan copy(Consumer<Plan> change) {
    Plan copy = new Plan(scene);
    copy.colourBy = colourBy;
    copy.width = width;
    copy.slice = slice;
    copy.layers = layers;
    copy.findings = findings;
    copy.route = route;
    change.accept(copy);
    return copy;
  }
}
