package dev.navsmith.fox;

import dev.navsmith.format.MeshFile;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Folder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sorts files into tiles, and finds which tiles adjoin. Files may come from several maps, or have
 * nothing to do with each other.
 */
final class Atlas {
  final List<Tile> tiles = new ArrayList<>();

  /** Files that are named as the two parts of a tile, but do not belong together. */
  final List<MeshFile<Nav2>> strayParts = new ArrayList<>();

  private final Map<Integer, List<Tile>> byNumber = new HashMap<>();

  Atlas(List<MeshFile<Nav2>> files) {
    Map<Integer, List<MeshFile<Nav2>>> parts = new HashMap<>();
    for (MeshFile<Nav2> file : files) {
      parts.computeIfAbsent(file.document().tile(), unseen -> new ArrayList<>()).add(file);
    }
    for (MeshFile<Nav2> file : files) {
      List<MeshFile<Nav2>> near = Objects.requireNonNull(parts.get(file.document().tile()));
      MeshFile<Nav2> other = otherPart(file, near);
      MeshFile<Nav2> back = other == null ? null : otherPart(other, near);
      if (other == null || back == null || !back.path().equals(file.path())) {
        add(new Tile(List.of(file)));
        if (file.document().part() != 0 && near.stream().anyMatch(its -> namedAsParts(file, its))) {
          strayParts.add(file);
        }
      } else if (file.document().part() == 0) {
        add(new Tile(List.of(file, other)));
      }
    }
  }

  private void add(Tile tile) {
    tiles.add(tile);
    if (tile.nav().isTiled() && tile.nav().part() == 0) {
      byNumber.computeIfAbsent(tile.nav().tile(), unseen -> new ArrayList<>()).add(tile);
    }
  }

  /** Returns the tile of the same map that has a number, if it was given. */
  private @Nullable Tile neighbour(Tile tile, int number) {
    Tile found = candidate(tile, number);
    return found != null && candidate(found, tile.nav().tile()) == tile ? found : null;
  }

  /** Returns a seam for each tile that sides of a tile lead into. */
  List<Seam> seams(Tile tile) {
    return tile.exits().keySet().stream()
        .map(number -> seam(tile, Rim.between(tile.nav().tile(), number), number))
        .toList();
  }

  /** Returns the four seams that the rows of a tile's island graph are about, if it has one. */
  List<Seam> borders(Tile tile) {
    List<Seam> seams = seams(tile);
    List<Seam> borders = new ArrayList<>();
    for (Rim rim : tile.nav().islandGraphs().isEmpty() ? List.<Rim>of() : List.of(Rim.values())) {
      int stored = tile.nav().islandGraphs().get(0).borders().get(rim.number).tile();
      borders.add(
          seams.stream()
              .filter(seam -> seam.rim() == rim)
              .max(Comparator.comparingInt(seam -> seam.spans().size()))
              .orElseGet(() -> seam(tile, rim, stored)));
    }
    return borders;
  }

  Seam seam(Tile tile, Rim rim, int number) {
    return new Seam(
        tile,
        rim,
        number,
        Rim.between(tile.nav().tile(), number) == rim ? neighbour(tile, number) : null);
  }

  /** Returns the files of the tiles in the order of a list of files with the same paths. */
  static List<MeshFile<Nav2>> inOrder(List<MeshFile<Nav2>> files, List<Tile> tiles) {
    return MeshFile.replace(files, tiles.stream().flatMap(tile -> tile.files.stream()));
  }

  private @Nullable Tile candidate(Tile tile, int number) {
    if (number == tile.nav().tile()) {
      return null;
    }
    Rim rim = Rim.between(tile.nav().tile(), number);
    Vec3 origin = tile.nav().lattice().origin().toVec3();
    List<Tile> fitting = new ArrayList<>();
    for (Tile other : byNumber.getOrDefault(number, List.of())) {
      Vec3 step = other.nav().lattice().origin().toVec3().minus(origin);
      if (other.map.equals(tile.map)
          && rim.along(step) == 0
          && rim.across(step) * (rim.dx + rim.dz) > 0) {
        fitting.add(other);
      }
    }
    return only(fitting, other -> sameFolder(other.main(), tile.main()));
  }

  private static @Nullable MeshFile<Nav2> otherPart(
      MeshFile<Nav2> file, List<MeshFile<Nav2>> near) {
    if (!file.document().isSplit()) {
      return null;
    }
    List<MeshFile<Nav2>> fitting =
        near.stream().filter(other -> areParts(file.document(), other.document())).toList();
    return only(fitting, other -> namedAsParts(file, other));
  }

  private static boolean areParts(Nav2 a, Nav2 b) {
    return a.part() + b.part() == 1
        && b.isSplit()
        && Arrays.equals(a.stamp(), b.stamp())
        && a.lattice().equals(b.lattice())
        && a.groups().stream().noneMatch(x -> b.groups().stream().anyMatch(y -> x.id() == y.id()));
  }

  private static boolean namedAsParts(MeshFile<Nav2> a, MeshFile<Nav2> b) {
    return a.document().part() != b.document().part()
        && sameFolder(a, b)
        && FileName.of(a).stem().equalsIgnoreCase(FileName.of(b).stem());
  }

  private static boolean sameFolder(MeshFile<Nav2> a, MeshFile<Nav2> b) {
    return Folder.around(a.path()).equals(Folder.around(b.path()));
  }

  /** Returns the one candidate, or else the one that is preferred; null if that is not clear. */
  private static <T> @Nullable T only(List<T> candidates, Predicate<T> preferred) {
    List<T> left =
        candidates.size() < 2 ? candidates : candidates.stream().filter(preferred).toList();
    return left.size() == 1 ? left.get(0) : null;
  }
}
