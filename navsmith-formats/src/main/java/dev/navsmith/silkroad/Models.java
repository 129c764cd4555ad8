package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.Text;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Numbers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** The models of one world's assets, each read once. Threads may share it. */
final class Models {
  private static final int COMPOUND_PATH_AT = 12;
  private static final int RESOURCE_PATH_AT = 40;
  private static final String LOST =
      " Without it, objects have no shape: routes pass through buildings, and bridges are missing.";

  private final DataFolder folder;
  private final Optional<List<String>> paths;
  private final Map<Long, Asset> assets = new ConcurrentSkipListMap<>();

  /**
   * What became of an asset.
   *
   * @param path its file, or nothing if that is not known
   * @param problem why it has no model
   * @param broken whether the game would fail on it too
   */
  record Asset(String path, Optional<Model> model, String problem, boolean broken) {
    static Asset without(String path, String problem, boolean broken) {
      return new Asset(path, Optional.empty(), problem, broken);
    }
  }

  /** Reads object.ifo if the world has objects. If there is none to read, a note says so. */
  Models(Atlas world) {
    folder = world.folder();
    boolean needed = world.sites().stream().anyMatch(site -> !site.region().objects().isEmpty());
    paths = needed ? readIndex(folder) : Optional.empty();
  }

  private static Optional<List<String>> readIndex(DataFolder folder) {
    try {
      Optional<Path> file = folder.find(ObjectIndex.FILE_NAME);
      if (file.isEmpty()) {
        folder.job().note(folder.path() + " has no " + ObjectIndex.FILE_NAME + "." + LOST);
      }
      return file.map(found -> ObjectIndex.read(found, folder.job()));
    } catch (NavsmithException e) {
      folder.job().note(e.getMessage() + LOST);
      return Optional.empty();
    }
  }

  Asset of(Placement object) {
    return paths
        .map(known -> assets.computeIfAbsent(object.asset(), number -> load(known, number)))
        .orElseGet(() -> Asset.without("", "", false));
  }

  /** Notes the assets so far that have no model and pass a test. */
  void noteMissing(Predicate<Asset> wanted) {
    List<Asset> missing =
        assets.values().stream().filter(asset -> asset.model.isEmpty()).filter(wanted).toList();
    for (boolean dungeons : List.of(false, true)) {
      List<Asset> same =
          missing.stream().filter(asset -> isDungeon(asset.path) == dungeons).toList();
      if (!same.isEmpty()) {
        folder
            .job()
            .note(
                "Left out the objects of "
                    + Numbers.count(same.size(), "asset")
                    + ", so routes pass through them. The first: "
                    + same.get(0).problem);
      }
    }
  }

  private Asset load(List<String> known, long number) {
    if (number >= known.size()) {
      return Asset.without(
          "",
          "asset " + number + " is past the end of object.ifo, which has " + known.size() + ".",
          true);
    }
    String path = known.get((int) number);
    if (isDungeon(path)) {
      return Asset.without(path, path + " is a dungeon, which navsmith does not read.", false);
    }
    if (folder.lacksStartOf(path)) {
      return Asset.without(
          path, path + " is not there. Unpack all of Data.pk2 around the navmesh folder.", false);
    }
    try {
      String resource =
          hasEnding(path, ".cpd") ? follow(path, "JMXVCPD 0101", COMPOUND_PATH_AT) : path;
      String mesh =
          hasEnding(resource, ".bms")
              ? resource
              : follow(resource, "JMXVRES 0109", RESOURCE_PATH_AT);
      return new Asset(path, Optional.of(parse(mesh, Model::read)), "", false);
    } catch (NavsmithException e) {
      return Asset.without(path, String.valueOf(e.getMessage()), true);
    }
  }

  /** Returns the path of the collision file that a file names. */
  private String follow(String path, String signature, int offsetAt) {
    return parse(
        path,
        bytes -> {
          ByteReader in = new ByteReader(bytes);
          Signature.require(in, signature);
          long offset = in.in("the header").seek(offsetAt).u32();
          byte[] next = offset == 0 ? new byte[0] : in.seek(offset).in("a path").bytes(in.u32());
          if (next.length == 0) {
            throw new NavsmithException("has no collision mesh.");
          }
          return Text.decode(next, StandardCharsets.ISO_8859_1);
        });
  }

  private <T> T parse(String path, Function<byte[], T> parser) {
    try {
      return parser.apply(folder.read(path));
    } catch (NavsmithException e) {
      throw e.in(path);
    }
  }

  private static boolean isDungeon(String path) {
    return hasEnding(path, ".dof");
  }

  private static boolean hasEnding(String path, String ending) {
    return path.toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
