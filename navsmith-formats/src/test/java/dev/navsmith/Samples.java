package dev.navsmith;

import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Output;
import dev.navsmith.io.SafeSave;
import dev.navsmith.silkroad.SilkroadSeeds;
import dev.navsmith.valve.ValveSeeds;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Small files of our own of every kind that is read, from which bad input is made. */
public final class Samples {
  private static final Path FLOOR = Path.of("..", "examples", "floor.obj");

  private static final String FLAT_MESH_2 =
      """
      mesh 2 6 2
      0 0 2 0 -1  4 0 3 0 1 -1  4 3 3 1 0 -1  0 3 2 0 -1  9 0 2 1 -1  9 3 2 1 -1
      4 0 1 2 3 -1 -1 1 -1
      4 1 4 5 2 0 -1 -1 -1
      """;
  private static final String FLAT_MESH_3 =
      """
      mesh 3 4 2
      0 0  4 0  4 3  0 3
      1 3 1 2 3 2 0 0
      1 3 1 3 4 0 1 0
      """;

  private Samples() {}

  /** Writes the samples below the folder that is named, in a folder for each parser. */
  public static void main(String[] arguments) throws IOException {
    write(Path.of(arguments[0]));
  }

  /** Writes the samples, and returns them. Each lies in a folder that is named for its parser. */
  static List<Path> write(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    files.addAll(build(folder.resolve("nav2/floor.nav2"), "nav2", Options.defaults()));
    files.addAll(
        build(
            folder.resolve("nav2"),
            "nav2",
            Options.defaults().with("tiles", "afgh").withMove(new Vec3(-15, 0, 1))));
    for (String game : List.of("cs16", "css", "csgo", "tf2", "gmod", "l4d", "l4d2")) {
      files.addAll(
          build(
              folder.resolve("nav/" + game + ".nav"),
              "nav:" + game,
              Options.defaults().withScale(20)));
    }
    files.addAll(build(folder.resolve("hknm2/floor.hknm2"), "hknm2:wiiu", Options.defaults()));
    files.addAll(
        build(
            folder.resolve("yaz0"),
            "hknm2:switch",
            Options.defaults().with("tiles", "MainField").withMove(new Vec3(-15, 0, 1))));
    files.addAll(
        build(
            folder.resolve("nvm/nv_0000.nvm"),
            "nvm",
            Options.defaults().withScale(20).withMove(new Vec3(0, 0, 700))));
    files.addAll(build(folder.resolve("obj/floor.obj"), "obj", Options.defaults()));
    files.addAll(build(folder.resolve("gltf/floor.glb"), "glb", Options.defaults()));
    files.addAll(convert(folder.resolve("nav/tf2.nav"), folder.resolve("containers/tf2.nav.bz2")));
    files.addAll(
        convert(
            files.stream()
                .filter(file -> Disk.hasEnding(file, ".shknm2"))
                .findFirst()
                .orElseThrow(),
            folder.resolve("hknm2/tile.hknm2")));
    for (String game :
        List.of("nav2/floor.nav2", "nav/l4d2.nav", "hknm2/tile.hknm2", "nvm/nv_0000.nvm")) {
      files.addAll(
          convert(
              folder.resolve(game), folder.resolve("json/" + Disk.name(Path.of(game)) + ".json")));
    }
    Map<String, byte[]> others = new TreeMap<>(ValveSeeds.files());
    others.putAll(SilkroadSeeds.files());
    others.put("mesh/two.mesh", FLAT_MESH_2.getBytes(StandardCharsets.UTF_8));
    others.put("mesh/three.mesh", FLAT_MESH_3.getBytes(StandardCharsets.UTF_8));
    files.addAll(
        SafeSave.save(
            others.entrySet().stream()
                .map(sample -> Output.of(folder.resolve(sample.getKey()), sample.getValue()))
                .toList(),
            true));
    return files;
  }

  private static List<Path> build(Path output, String target, Options options) {
    return Navsmith.convert(FLOOR, output, options.withTarget(target).withOverwrite(true));
  }

  private static List<Path> convert(Path input, Path output) {
    return Navsmith.convert(input, output, Options.defaults().withOverwrite(true));
  }
}
