package dev.navsmith;

import dev.navsmith.format.Built;
import dev.navsmith.format.Format;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.LevelFormat;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Output;
import dev.navsmith.io.SafeSave;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a mesh as a target, built anew.
 *
 * @param mesh what to write
 * @param hasUnit whether the unit of the mesh's frame is real
 * @param fromLevel whether it came from OBJ or glTF, so that {@code --scale} and {@code --up} are
 *     spent
 * @param overlays what may be added to it
 */
record Export(NavMesh mesh, boolean hasUnit, boolean fromLevel, Supplier<List<Overlay>> overlays) {
  static Export of(World world) {
    return new Export(
        world.mesh(),
        world.hasUnit(),
        world.fileSet().format() instanceof LevelFormat,
        world::overlays);
  }

  List<Path> save(Target target, Path output, Options options) {
    return SafeSave.save(outputs(target, output, options), options.overwrite());
  }

  List<Output> outputs(Target target, Path output, Options options) {
    GameOptions.requireUsed(Option.Stage.BUILD, List.of(target.format()), options);
    return target.format() instanceof GameFormat<?> game
        ? build(game, target.variant(), output, options)
        : List.of(export((LevelFormat) target.format(), output, options));
  }

  /** Writes only a line, placed as the mesh would be. */
  List<Path> saveLine(List<Vec3> points, Path output, Options options) {
    Target target =
        Formats.named(output)
            .filter(LevelFormat.class::isInstance)
            .map(format -> new Target(format, ""))
            .orElseThrow(
                () ->
                    new UsageException(
                        "A route is written as .obj or .glb, but the name is " + output + "."));
    Overlay.Builder line = new Overlay.Builder("route", Overlay.Shape.LINES);
    for (int i = 0; i < Math.max(1, points.size() - 1) && !points.isEmpty(); i++) {
      line.add(points.get(i), points.get(Math.min(i + 1, points.size() - 1)));
    }
    return new Export(
            NavMesh.builder(mesh.frame()).build(), hasUnit, fromLevel, () -> List.of(line.build()))
        .save(target, output, options.withLayers(List.of("route")));
  }

  private <D> List<Output> build(
      GameFormat<D> format, String variant, Path output, Options options) {
    for (String key : options.settings().keySet()) {
      if (!format.settings().contains(key)) {
        throw new UsageException(
            "A "
                + format.title()
                + " has no setting \""
                + key
                + "\". It has: "
                + String.join(", ", format.settings())
                + ".");
      }
    }
    refuseIf(!options.layers().isEmpty(), "--layer applies only to OBJ and glTF output.");
    refuseIf(
        !fromLevel && options.scale().isPresent(),
        "--scale applies only to OBJ and glTF. From game to game, real size is kept.");
    Built<D> built;
    try {
      built =
          format.build(place(format.frame(), realScale(format), options), variant, output, options);
    } catch (NavsmithException e) {
      throw e.in(output.toString());
    }
    List<Encoded<D>> files =
        options.job().map("Writing", built.files(), file -> Encoded.of(format, file, options));
    Soundness.requireNoError(format, files.stream().map(Encoded::file).toList(), options);
    return Stream.concat(
            options.job().map("Packing", files, Encoded::output).stream(),
            built.companions().stream())
        .toList();
  }

  private Output export(LevelFormat format, Path output, Options options) {
    refuseIf(!options.settings().isEmpty(), "--set applies only to a game's format.");
    refuseIf(
        Formats.compression(output).isPresent() || Disk.hasEnding(output, Formats.JSON),
        "Only a game's own files are compressed or have a JSON form. End the name "
            + output
            + " in "
            + format.extensions().get(0)
            + ".");
    Frame frame = fromLevel ? format.frame() : options.levelFrame();
    double scale = fromLevel ? realScale(format) : options.scale().orElse(realScale(format));
    UnaryOperator<Vec3> place =
        point -> frame.fromPlan(mesh.frame().toPlan(point)).times(scale).plus(options.move());
    List<Overlay> layers =
        chosenLayers(options).stream().map(layer -> moved(layer, place)).toList();
    return new Output(output, format.export(place(frame, scale, options), layers, output, options));
  }

  /** Returns the factor that keeps real size, or 1 if either side has no unit. */
  private double realScale(Format<?> target) {
    return hasUnit && target.hasUnit()
        ? mesh.frame().metresPerUnit() / target.frame().metresPerUnit()
        : 1;
  }

  private NavMesh place(Frame frame, double scale, Options options) {
    boolean inPlace = frame.equals(mesh.frame()) && scale == 1 && options.move().length() == 0;
    return inPlace ? mesh : mesh.transformed(frame, scale, options.move());
  }

  private List<Overlay> chosenLayers(Options options) {
    if (options.layers().isEmpty()) {
      return List.of();
    }
    List<Overlay> all = overlays.get();
    List<String> names = all.stream().map(Overlay::name).distinct().toList();
    List<String> wanted =
        options.layers().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    for (String name : wanted) {
      refuseIf(
          !name.equals("all") && !names.contains(name),
          "There is no layer \""
              + name
              + "\". "
              + (names.isEmpty()
                  ? "This input has none."
                  : "This input has: " + String.join(", ", names) + ", or all."));
    }
    return all.stream()
        .filter(layer -> wanted.contains("all") || wanted.contains(layer.name()))
        .toList();
  }

  private static Overlay moved(Overlay layer, UnaryOperator<Vec3> place) {
    Overlay.Builder moved = new Overlay.Builder(layer.name(), layer.shape());
    IntStream.range(0, layer.pointCount()).mapToObj(layer::point).map(place).forEach(moved::add);
    return moved.build();
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new UsageException(message);
    }
  }
}
