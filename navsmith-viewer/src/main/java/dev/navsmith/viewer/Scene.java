package dev.navsmith.viewer;

import dev.navsmith.World;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Polyline;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A world as it is shown, with the level that lies beneath it. */
record Scene(World world, Optional<Layer> level) {
  /** Reads the level, if there is one. Its options are {@code --scale} and {@code --up}. */
  static Scene of(World world, Optional<Path> level, Options options) {
    return new Scene(world, level.map(file -> Layer.of(world.level(file, options))));
  }

  NavMesh mesh() {
    return world.mesh();
  }

  /** Returns the name of the one file, or of the folder that holds them all. */
  String title() {
    List<Path> files = world.files().stream().map(f -> f.toAbsolutePath().normalize()).toList();
    Path shared = files.get(0);
    while (shared != null && !holdsAll(shared, files)) {
      shared = shared.getParent();
    }
    String name = shared == null ? "" : Disk.name(shared);
    return name.isEmpty() ? Numbers.count(files.size(), "file") : name;
  }

  /** Returns a few figures, for the line under the title. */
  List<String> facts() {
    List<String> facts = new ArrayList<>();
    if (world.files().size() > 1) {
      facts.add(Numbers.count(world.files().size(), "file"));
    }
    facts.add(Numbers.count(mesh().polygonCount(), "polygon"));
    if (!mesh().links().isEmpty()) {
      facts.add(Numbers.count(mesh().links().size(), "link"));
    }
    return facts;
  }

  /** Returns a length in the game's unit, and in metres too where those differ. */
  String length(double units) {
    double metres = mesh().frame().metresPerUnit();
    if (!world.hasUnit()) {
      return Numbers.text(units);
    }
    return metres == 1
        ? Numbers.text(units) + " m"
        : Numbers.text(units) + " units (" + Numbers.text(units * metres, 1) + " m)";
  }

  /** Returns the length of a line through some points likewise. */
  String length(List<Vec3> points) {
    return length(Polyline.length(points));
  }

  private static boolean holdsAll(Path folder, List<Path> files) {
    return files.stream().allMatch(file -> file.startsWith(folder));
  }
}
