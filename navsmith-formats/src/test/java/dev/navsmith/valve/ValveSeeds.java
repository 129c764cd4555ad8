package dev.navsmith.valve;

import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * Samples for the fuzzer of what the builder does not make: old versions, analysis, Source 2,
 * archives.
 */
public final class ValveSeeds {
  private ValveSeeds() {}

  public static Map<String, byte[]> files() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    Random random = new Random(1);
    Samples.layouts()
        .forEach(
            layout ->
                files.put(
                    "nav/layout-" + files.size() + ".nav",
                    Samples.random(layout, random).toBytes()));
    for (int version : new int[] {30, 31, 35, 36}) {
      files.put(
          "nav/source2-" + version + ".nav", Source2Samples.of(version, version / 35).toBytes());
    }
    files.put(
        "containers/stored.bsp",
        ContainerTest.bsp(true, ContainerTest.stored("maps/embed.nav", ContainerTest.MESH)));
    files.put(
        "containers/lzma.bsp",
        ContainerTest.bsp(false, ContainerTest.lzma("maps/map.nav", ContainerTest.MESH, true)));
    files.put("containers/map.vpk", ContainerTest.vpk(0x7FFF));
    return files;
  }
}
