package dev.navsmith;

import dev.navsmith.format.GameFormat;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.query.Navigator;
import dev.navsmith.silkroad.SilkroadSeeds;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Takes any bytes through all that is done with a file. Only a result or a clear error may come of
 * it.
 */
public final class FuzzTarget {
  private static final Options OPTIONS = Options.defaults().withJob(Job.standard().withThreads(1));

  /** A name for the input of each parser, since a file that nobody recognises goes by its name. */
  private static final Map<String, String> NAMES =
      Map.of(
          "nav2",
          "afgh_133_133_nav.nav2",
          "nvm",
          "nv_0000.nvm",
          "yaz0",
          "20-16.shknm2",
          "containers",
          "map.nav.bz2",
          "gltf",
          "map.glb");

  private FuzzTarget() {}

  /** Silkroad's companion files are read from a folder, which is made on first use. */
  private static final class DataFolder {
    static final SilkroadSeeds SEEDS =
        new SilkroadSeeds(Path.of("target", "data-" + ProcessHandle.current().pid()));
  }

  /** Jazzer's entry point. The property {@code fuzz.target} names the parser. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    accepts(System.getProperty("fuzz.target"), bytes);
  }

  /** Says whether the bytes were read and had a mesh. Anything but a clear error is thrown. */
  static boolean accepts(String parser, byte[] bytes) {
    if (parser.equals("companions")) {
      World world = Navsmith.open(List.of(DataFolder.SEEDS.with(bytes)), OPTIONS);
      return use(world) && world.check().isEmpty();
    }
    Path name = Path.of("no-such-folder", NAMES.getOrDefault(parser, "map." + parser));
    try {
      return use(Opened.read(Input.of(name), bytes, OPTIONS));
    } catch (NavsmithException e) {
      if (!e.file().equals(name.toString()) || e.problem().isBlank()) {
        throw new AssertionError("The error names no file or no cause", e);
      }
      return false;
    }
  }

  private static <D> boolean use(Opened<D> opened) {
    World world = new World(new FileSet<>(opened.format(), List.of(opened)), OPTIONS);
    if (opened.format() instanceof GameFormat<D> game) {
      ends(() -> writeTwice(game, opened.file()));
    }
    ends(() -> opened.info(OPTIONS));
    return use(world);
  }

  private static boolean use(World world) {
    if (world.fileSet().game().isPresent()) {
      ends(world::repair);
    }
    try {
      world.check();
    } catch (NavsmithException e) {
      throw new AssertionError("A check must report, and not fail", e);
    }
    ends(world::overlays);
    return ends(() -> walk(world));
  }

  /** What was written must read back, and then be written the same. */
  private static <D> void writeTwice(GameFormat<D> game, MeshFile<D> file) {
    byte[] written = game.write(file.document());
    try {
      if (!Arrays.equals(game.write(game.read(written, file.path(), OPTIONS)), written)) {
        throw new AssertionError("The file changes each time that it is saved");
      }
    } catch (NavsmithException e) {
      throw new AssertionError("What was written does not read back", e);
    }
  }

  private static void walk(World world) {
    NavMesh mesh = world.mesh();
    int last = mesh.polygonCount() - 1;
    if (last >= 0) {
      Spot from = new Spot(0, mesh.centre(0));
      Spot to = new Spot(last, mesh.centre(last));
      world.details(last);
      Navigator.on(mesh).route(from.point(), to.point()).length();
      world.gameRouter().ifPresent(router -> router.route(from, to));
    }
  }

  private static boolean ends(Runnable step) {
    try {
      step.run();
      return true;
    } catch (NavsmithException e) {
      return false;
    }
  }
}
