package dev.navsmith;

import dev.navsmith.format.Details;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Finding;
import dev.navsmith.format.GameRouter;
import dev.navsmith.format.Options;
import dev.navsmith.format.Overlay;
import dev.navsmith.format.Selected;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Coordinates;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import dev.navsmith.mesh.Soup;
import dev.navsmith.util.Internal;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** One file, or several tiles, regions or parts of one format, open as a whole. Immutable. */
public final class World {
  private final FileSet<?> files;
  private final Options options;
  private final Lazy<NavMesh> mesh;
  private final Lazy<Function<Origin, Details>> details;

  World(FileSet<?> files, Options options) {
    this.files = files;
    this.options = options;
    this.mesh = new Lazy<>(() -> files.mesh(options));
    this.details = new Lazy<>(() -> files.details(options));
  }

  /** Returns the id of the format, such as "nav2". */
  public String format() {
    return files.format().id();
  }

  /** Says whether the mesh's unit has a real size. That of OBJ has none. */
  public boolean hasUnit() {
    return files.format().hasUnit() && (files.game().isPresent() || options.scale().isEmpty());
  }

  /** Says whether the format has no heights, so that X,Y is a whole position. */
  public boolean isFlat() {
    return files.format().isFlat();
  }

  /** Returns the files, as they were named. */
  public List<Path> files() {
    return files.opened().stream().map(file -> file.input().path()).toList();
  }

  /** Returns the mesh, joined across the seams. It is built on first use. */
  public NavMesh mesh() {
    return mesh.get();
  }

  /** Checks each file, and the seams among them. */
  public List<Finding> check() {
    return files.check(options);
  }

  /** Returns what the format has to show besides the polygons. */
  public List<Overlay> overlays() {
    return files.overlays(options);
  }

  /** Returns what its file says of a polygon of {@link #mesh}. */
  public Details details(int polygon) {
    return details.get().apply(mesh().origin(polygon));
  }

  /** Builds the game's own way of finding routes on {@link #mesh}, if it is known. */
  public Optional<GameRouter> gameRouter() {
    return files.router(mesh(), options);
  }

  /**
   * Reads a position as people paste it: X,Y,Z in many spellings, or in the game's own notation.
   */
  public Vec3 position(String text) {
    double[] flat = isFlat() ? Coordinates.numbers(text) : new double[0];
    if (flat.length == 2) {
      return new Vec3(flat[0], flat[1], 0);
    }
    return files
        .game()
        .flatMap(game -> game.position(text))
        .orElseGet(() -> Coordinates.point(text));
  }

  /** Writes a position in the game's own notation, if it has one besides X,Y,Z. */
  public Optional<String> describe(Vec3 position) {
    return files.game().flatMap(game -> game.describe(position));
  }

  /**
   * Works out a change to the selected polygons, and all that must change with them. Nothing is
   * written yet. Changes that only one game has, such as Valve's "connect", are taken from the
   * options with which the world was opened.
   */
  public Changes edit(Selection selection, Edit edit) {
    boolean withinPolygons = files.requireGame("be edited").editsWithinPolygons();
    Selected selected =
        selection.isEverything()
            ? Selected.everything()
            : selection.resolve(mesh(), withinPolygons, options.job());
    return new Changes(Revision.edit(files, selected, edit, options), options);
  }

  /** Works out the mends for all findings that are repairable. Nothing is written yet. */
  public Changes repair() {
    return new Changes(Revision.repair(files, options), options);
  }

  /**
   * Writes a line, such as {@link dev.navsmith.query.Route#groundPoints}, to OBJ or glTF. It lies
   * in place on this world when that is converted with the same options.
   */
  public List<Path> saveLine(List<Vec3> points, Path output, Options how) {
    return Export.of(this).saveLine(points, output, how);
  }

  /** Says what changed from this world to another, which may be of another format. */
  public Comparison compareWith(World other) {
    return Comparison.of(this, other, OptionalDouble.empty());
  }

  /** Compares likewise, and counts points as equal within a distance in the game's unit. */
  public Comparison compareWith(World other, double tolerance) {
    if (!(tolerance >= 0) || Double.isInfinite(tolerance)) {
      throw new UsageException(
          "The tolerance must be 0 or more, not " + Numbers.text(tolerance) + ".");
    }
    return Comparison.of(this, other, OptionalDouble.of(tolerance));
  }

  /** Reads level geometry in this world's unit, so that it lies where a bake of it would. */
  @Internal
  public Soup level(Path file, Options how) {
    Opened<?> opened = Opened.read(Input.of(file), how);
    Soup level = opened.level(how);
    return hasUnit() && opened.format().hasUnit()
        ? level.scaled(level.frame().metresPerUnit() / mesh().frame().metresPerUnit())
        : level;
  }

  FileSet<?> fileSet() {
    return files;
  }
}
