package dev.navsmith.fox;

import dev.navsmith.format.Fit;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.shape.Cutter;
import dev.navsmith.util.IntList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds a mesh as the tiles of a map, with their strips, seams and border rows. */
final class TileBuilder {
  private static final int DIVISOR = Point.MOST / TiledMap.TILE_METRES;
  private static final int TILE = TiledMap.TILE_METRES * DIVISOR;
  private static final int SQUARE = TiledMap.SQUARE_METRES * DIVISOR;

  /** Where the strips end and begin, in the units of a tile, as the game's files have it. */
  private static final int NEAR = (int) (TiledMap.STRIP_METRES * DIVISOR);

  private static final int FAR = (int) (TILE - TiledMap.STRIP_METRES * DIVISOR);

  /** The lattice of all tiles together, in plan. */
  private static final Lattice WORLD =
      Lattice.of(
          new Vec3f(TiledMap.CORNER, 0, TiledMap.CORNER), new Point(DIVISOR, DIVISOR, DIVISOR));

  private final TiledMap map;
  private final Recipe recipe;
  private final Triangles triangles;
  private final int[] attributes;
  private final Map<Integer, IntList> tiles = new TreeMap<>();

  private TileBuilder(TiledMap map, Recipe recipe, NavMesh mesh) {
    this.map = map;
    this.recipe = recipe;
    triangles = new Triangles(mesh, WORLD);
    attributes = recipe.attributes(mesh);
    for (int triangle : triangles.all()) {
      tiles.computeIfAbsent(tileOf(triangle), unseen -> new IntList()).add(triangle);
    }
  }

  static List<MeshFile<Nav2>> build(
      FoxFormat format, TiledMap map, NavMesh source, Path folder, Options options) {
    if (Disk.hasEnding(folder, FileName.ENDING)) {
      throw new UsageException(
          "With --tiles the output is a folder, since the map gives each tile its name. Name one, and add --as nav2.");
    }
    Recipe recipe = new Recipe(options);
    Recipe.requireFaces(source.polygonCount());
    Fit.requireInside(source, map.world(), map.title, options);
    Box box = source.bounds();
    double[] ys =
        Arrays.stream(lines(box.min().z(), box.max().z())).map(z -> 0 - z).sorted().toArray();
    NavMesh cut =
        Cutter.cut(
            recipe.withoutGaps(source), lines(box.min().x(), box.max().x()), ys, 0.4 / DIVISOR);
    TileBuilder builder =
        new TileBuilder(map, recipe, recipe.triangles(cut, format, Recipe.HEIGHT_TOLERANCE));
    Recipe.requireFaces(builder.tiles.size());
    List<MeshFile<Nav2>> files =
        options
            .job()
            .map(
                "Building",
                List.copyOf(builder.tiles.keySet()),
                tile -> builder.files(tile, folder))
            .stream()
            .flatMap(List::stream)
            .toList();
    return Atlas.inOrder(files, withRows(new Atlas(files)));
  }

  /** Returns where to cut along one axis: at the 16 m lattice, and along the strips. */
  private static double[] lines(double min, double max) {
    IntStream inTile =
        IntStream.concat(
            IntStream.of(NEAR, FAR), IntStream.range(0, TILE / SQUARE).map(i -> i * SQUARE));
    return inTile
        .flatMap(offset -> IntStream.range(0, TiledMap.WIDTH).map(tile -> tile * TILE + offset))
        .mapToDouble(units -> TiledMap.CORNER + (double) units / DIVISOR)
        .filter(line -> min < line && line < max)
        .sorted()
        .toArray();
  }

  private static List<Tile> withRows(Atlas atlas) {
    BorderRows rows = new BorderRows(atlas);
    for (Tile tile : atlas.tiles) {
      for (Rim rim : Rim.values()) {
        int beyond = TiledMap.beyond(tile.nav().tile(), rim);
        if (beyond != Words.NONE) {
          rows.lay(atlas.seam(tile, rim, beyond));
        }
      }
    }
    return rows.tiles();
  }

  private List<MeshFile<Nav2>> files(int tile, Path folder) {
    int[] own = Objects.requireNonNull(tiles.get(tile)).toArray();
    Lattice lattice = lattice(tile, own);
    Map<Integer, DraftFace> faces = new HashMap<>();
    Map<Integer, List<DraftFace>> groups = new TreeMap<>();
    for (int triangle : own) {
      DraftFace face =
          new DraftFace(
              corner(triangle, 0, tile, lattice),
              corner(triangle, 1, tile, lattice),
              corner(triangle, 2, tile, lattice),
              attributes[triangles.source(triangle)]);
      faces.put(triangle, face);
      groups.computeIfAbsent(groupOf(triangle), unseen -> new ArrayList<>()).add(face);
      Arrays.stream(face.flanks).forEach(flank -> connect(tile, triangle, flank, faces));
    }
    List<DraftSegment> segments = new ArrayList<>();
    groups.forEach(
        (group, members) ->
            DraftSegment.grow(members, TileBuilder::square)
                .forEach(piece -> segments.add(recipe.segment(group, piece))));
    FileName name = map.nameOf(tile);
    if (!Recipe.split(segments, lattice)) {
      throw Recipe.tooLarge("The tile " + name.stem(), own.length, "Simplify the mesh there.");
    }
    Grid grid = GridCells.ofTile(lattice, TiledMap.SLAB_BOTTOM, map.slabHeight);
    return recipe.generate(tile, lattice, grid, segments).stream()
        .map(part -> new MeshFile<>(folder.resolve(name.ofPart(part.part())), part))
        .toList();
  }

  /** Joins a side to the face beyond it, if that was made already, or leads it out of the tile. */
  private void connect(
      int tile, int triangle, DraftFace.Flank flank, Map<Integer, DraftFace> faces) {
    int mate = triangles.mate(triangle, flank.index);
    if (mate == Words.NONE) {
      flank.abroad = openBorder(tile, flank);
    } else if (tileOf(mate / 3) != tile) {
      flank.abroad = Ref.abroad(tileOf(mate / 3), groupOf(mate / 3));
    } else if (faces.containsKey(mate / 3)) {
      flank.join(Objects.requireNonNull(faces.get(mate / 3)).flanks[mate % 3]);
    }
  }

  /** A side on the border towards a tile that is not built stays open, for the game's own tile. */
  private @Nullable Ref openBorder(int tile, DraftFace.Flank flank) {
    Point a = flank.start();
    Point b = flank.end();
    for (Rim rim : Rim.values()) {
      int line = rim.dx + rim.dz < 0 ? 0 : TILE;
      boolean onBorder =
          rim.dx == 0 ? a.z() == line && b.z() == line : a.x() == line && b.x() == line;
      int beyond = TiledMap.beyond(tile, rim);
      if (onBorder && beyond != Words.NONE && !tiles.containsKey(beyond)) {
        double x = (a.x() + b.x()) / 2.0 - rim.dx * TILE;
        return Ref.abroad(beyond, groupAt(x, (a.z() + b.z()) / 2.0 - rim.dz * TILE));
      }
    }
    return null;
  }

  private Lattice lattice(int tile, int[] own) {
    Box box = Box.EMPTY;
    for (int triangle : own) {
      for (int corner = 0; corner < 3; corner++) {
        box = box.including(triangles.position(triangle, corner));
      }
    }
    Vec3 corner = WORLD.position(originOf(tile));
    return Lattice.of(Vec3f.of(corner), WORLD.divisors()).withHeightsOf(Lattice.around(box));
  }

  private Point corner(int triangle, int corner, int tile, Lattice lattice) {
    Point plan = triangles.plan(triangle, corner);
    Point origin = originOf(tile);
    return new Point(
        plan.x() - origin.x(),
        lattice.nearest(triangles.position(triangle, corner)).y(),
        plan.z() - origin.z());
  }

  private static Point originOf(int tile) {
    return new Point(tile % TiledMap.WIDTH * TILE, 0, tile / TiledMap.WIDTH * TILE);
  }

  /** Returns the middle of a triangle in the units of {@link #WORLD}. */
  private Vec3 centre(int triangle) {
    Point a = triangles.plan(triangle, 0);
    Point b = triangles.plan(triangle, 1);
    Point c = triangles.plan(triangle, 2);
    return new Vec3((a.x() + b.x() + c.x()) / 3.0, 0, (a.z() + b.z() + c.z()) / 3.0);
  }

  private int tileOf(int triangle) {
    Vec3 centre = centre(triangle);
    int last = TiledMap.WIDTH - 1;
    return Math.min(last, (int) (centre.z() / TILE)) * TiledMap.WIDTH
        + Math.min(last, (int) (centre.x() / TILE));
  }

  private int groupOf(int triangle) {
    Vec3 centre = centre(triangle);
    Point origin = originOf(tileOf(triangle));
    return groupAt(centre.x() - origin.x(), centre.z() - origin.z());
  }

  /** The strips lie like a pinwheel, and have the numbers of their borders. */
  private static int groupAt(double x, double z) {
    if (z < NEAR && x <= FAR) {
      return Rim.LOW_Z.number;
    }
    if (x > FAR && z <= FAR) {
      return Rim.HIGH_X.number;
    }
    if (z > FAR && x >= NEAR) {
      return Rim.HIGH_Z.number;
    }
    return x < NEAR ? Rim.LOW_X.number : Group.INTERIOR;
  }

  private static long square(DraftFace face) {
    Point centre = face.centre();
    return (long) (centre.x() / SQUARE) << Short.SIZE | centre.z() / SQUARE;
  }
}
