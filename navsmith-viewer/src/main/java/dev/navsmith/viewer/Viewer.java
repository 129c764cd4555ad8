package dev.navsmith.viewer;

import dev.navsmith.Navsmith;
import dev.navsmith.format.Options;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Output;
import dev.navsmith.io.SafeSave;
import dev.navsmith.job.UsageException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The 3D page for some files, to be served or exported. Immutable; each method names its
 * command-line flag.
 *
 * <pre>{@code
 * try (ViewerServer server = Viewer.of(Path.of("de_nuke.nav")).serve(0)) {
 *   System.out.println(server.address());
 *   server.awaitClose();
 * }
 * }</pre>
 */
public final class Viewer {
  private static final int HIGHEST_PORT = 65535;

  private final List<Path> inputs;
  private final Options options;
  private final Optional<Path> level;
  private final Options levelOptions;
  private final Optional<ColourBy> colours;

  private Viewer(
      List<Path> inputs,
      Options options,
      Optional<Path> level,
      Options levelOptions,
      Optional<ColourBy> colours) {
    this.inputs = inputs;
    this.options = options;
    this.level = level;
    this.levelOptions = levelOptions;
    this.colours = colours;
  }

  /** Returns the viewer for a file, or for several files or a folder as one world. */
  public static Viewer of(Path... inputs) {
    return of(List.of(inputs), Options.defaults());
  }

  /** Returns the viewer for inputs that are opened, and exported, with some options. */
  public static Viewer of(List<Path> inputs, Options options) {
    return new Viewer(List.copyOf(inputs), options, Optional.empty(), options, Optional.empty());
  }

  /** Shows level geometry beneath, with the scale and up axis of the options ({@code --level}). */
  public Viewer withLevel(Path file, Options forLevel) {
    return new Viewer(inputs, options, Optional.of(file), forLevel, colours);
  }

  /** Sets what colours stand for at first ({@code --colour}). */
  public Viewer withColours(ColourBy value) {
    return new Viewer(inputs, options, level, levelOptions, Optional.of(value));
  }

  /**
   * Opens the files, and serves the page on the loopback address until the server is closed. The
   * page follows changes to the files.
   *
   * @param port the port, or 0 for any that is free ({@code --port})
   */
  public ViewerServer serve(int port) {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new UsageException("--port must be from 0 to " + HIGHEST_PORT + ", not " + port + ".");
    }
    return serve(Page.load(), port);
  }

  ViewerServer serve(Page page, int port) {
    List<Path> watched = Stream.concat(inputs.stream(), level.stream()).toList();
    return new ViewerServer(new Requests(page, new LiveScene(this::open, watched, colours)), port);
  }

  /** Writes the page as one file that needs no server. It has all but routes ({@code --export}). */
  public void export(Path output) {
    if (!Disk.hasEnding(output, ".html") && !Disk.hasEnding(output, ".htm")) {
      throw new UsageException("An export is an .html file, which " + output + " is not.");
    }
    export(Page.load(), output);
  }

  void export(Page page, Path output) {
    SafeSave.requireFree(output, options.overwrite());
    Scene scene = open();
    Packs packs = new Packs(scene, Packs.originFor(scene.mesh()), colours);
    SafeSave.save(
        List.of(new Output(output, page.exported(packs, options.job()))), options.overwrite());
  }

  private Scene open() {
    return Scene.of(Navsmith.open(inputs, options), level, levelOptions);
  }
}
