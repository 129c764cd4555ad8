package dev.navsmith.silkroad;

import dev.navsmith.Scaffold;
import dev.navsmith.io.Vec3f;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A data folder of one region with two linked objects, in which the fuzzer swaps the companion
 * files.
 */
public final class SilkroadSeeds {
  private static final String INDEX = "navmesh/object.ifo";
  private static final Map<String, byte[]> FILES =
      new TreeMap<>(
          Map.of(
              INDEX,
              Assets.index(List.of("a.cpd")).getBytes(StandardCharsets.UTF_8),
              "navmesh/mapinfo.mfo",
              Assets.mapInfo(Fixtures.HOME),
              "a.cpd",
              Assets.compound("a.bsr"),
              "a.bsr",
              Assets.resource("a.bms"),
              "a.bms",
              Assets.strip(
                  60,
                  new Assets.Flags(Assets.OPEN, Assets.LINKED, Assets.RAILING),
                  List.of("gate"),
                  0,
                  0,
                  100,
                  30,
                  200,
                  30)));

  private final Path data;

  public SilkroadSeeds(Path data) {
    this.data = data;
    Site site = Fixtures.regions(data.resolve("navmesh"), 1, (x, z) -> x == 30, (x, z) -> 0).get(0);
    List<Placement> objects =
        List.of(
            Assets.object(
                0, 0, new Vec3f(500, 0, 500), 0, new Placement.Joint(1, Assets.END, Assets.END)),
            Assets.object(
                1,
                0,
                new Vec3f(900, 0, 500),
                Math.PI,
                new Placement.Joint(0, Assets.END, Assets.END)));
    Fixtures.save(List.of(site.with(Assets.withObjects(site.region(), objects))));
  }

  /** Returns the sound companion files, by their paths among the samples. */
  public static Map<String, byte[]> files() {
    Map<String, byte[]> files = new TreeMap<>();
    FILES.forEach((name, bytes) -> files.put("companions/" + name.replace("navmesh/", ""), bytes));
    return files;
  }

  /**
   * Puts bytes in the place of the companion that starts as they do, and returns the region's file.
   */
  public Path with(byte[] bytes) {
    String swapped =
        FILES.keySet().stream()
            .filter(name -> bytes.length >= 7 && Arrays.equals(bytes, 0, 7, FILES.get(name), 0, 7))
            .findFirst()
            .orElse(INDEX);
    FILES.forEach(
        (name, sound) -> Scaffold.write(data.resolve(name), name.equals(swapped) ? bytes : sound));
    return data.resolve("navmesh").resolve(Fixtures.HOME.fileName());
  }
}
