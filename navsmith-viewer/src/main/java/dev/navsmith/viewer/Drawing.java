package dev.navsmith.viewer;

import dev.navsmith.format.Finding;
import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a {@link Plan} shows, and the order in which that is painted.
 *
 * @param layers the wishes of {@code --layer}
 * @param route points in the game's coordinates; none if there is no route
 */
record Drawing(
    Scene scene,
    ColourBy by,
    Slice slice,
    List<String> layers,
    List<Finding> findings,
    List<Vec3> route) {
  /** Paints on a canvas that is made for a sheet of some width, and returns the canvas. */
  Canvas paint(int width, Function<Sheet, Canvas> blank) {
    int[] polygons = shownPolygons();
    Sheet sheet = new Sheet(extent(polygons), width);
    Canvas canvas = blank.apply(sheet);
    paint(canvas, sheet, polygons);
    return canvas;
  }

  private void paint(Canvas canvas, Sheet sheet, int[] polygons) {
    NavMesh mesh = scene.mesh();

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
            .filter(polygon -> slice.equals(Slice.ALL) || slice.meets(Polygons.box(mesh, polygon)))
            .toArray();
    if (shown.length == 0 && mesh.polygonCount() > 0) {
      Box all = mesh.frame().toPlan(mesh.bounds());
      throw new UsageException(
          "The slice holds nothing. The mesh lies at heights from "
              + Numbers.text(all.min().z())
              + " to "
              + Numbers.text(all.max().z())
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
    Box box = polygons.length == mesh.polygonCount() ? mesh.cornerBox() : Box.EMPTY;
    if (box.isEmpty()) {
      for (int polygon : polygons) {
        for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
          box = box.including(Polygons.corner(mesh, polygon, corner));
        }
      }
    }
    for (Vec3 point : route) {
      box = box.including(mesh.frame().toPlan(point));
    }
    return box;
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
}
