package dev.navsmith.viewer;

import dev.navsmith.World;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Output;
import dev.navsmith.io.SafeSave;
import dev.navsmith.job.UsageException;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
    if (!points.stream().allMatch(Vec3::isFinite)) {
      throw new UsageException("Every point of a route must be a finite position.");
    }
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
    ColourBy by = colourBy == null ? Colouring.usualFor(scene.mesh()) : colourBy;
    Canvas canvas =
        new Drawing(scene, by, slice, layers, findings, route)
            .paint(
                width, sheet -> svg ? new SvgCanvas(sheet, scene.title()) : new PngCanvas(sheet));
    SafeSave.save(List.of(new Output(output, canvas::writeTo)), options.overwrite());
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
