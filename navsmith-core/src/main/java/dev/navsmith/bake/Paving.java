package dev.navsmith.bake;

import dev.navsmith.shape.Rings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Covers a sheet with convex pieces: it triangulates the outline, and merges the triangles. */
final class Paving {
  /**
   * Open, uneven ground gets a corner every so many cells, so that no piece holds a whole range of
   * hills.
   */
  private static final int LATTICE = 64;

  private static final int MOST_CORNERS = 12;
  private static final int UNMERGED = Integer.MAX_VALUE;

  private final Sheet sheet;
  private final Floor floor;
  private final Delaunay triangles;

  /** The sheet beyond each side of the outline, by the side's two points. */
  private final Map<List<Integer>, Integer> beyond = new LinkedHashMap<>();

  private Paving(Sheet sheet, Floor floor) {
    this.sheet = sheet;
    this.floor = floor;
    triangles = new Delaunay(sheet.bounds().grown(1));
  }

  static List<Piece> pieces(Outline outline, Floor floor) {
    Paving paving = new Paving(outline.sheet(), floor);
    paving.triangulate(Mitres.sharpen(outline.segments(), floor.grid()));
    List<int[]> rings = paving.merge();
    Relief relief =
        new Relief(paving.triangles, new Ground(floor, outline.sheet().id()), floor.grid());
    List<double[]> details = relief.follow(rings);
    return IntStream.range(0, rings.size())
        .mapToObj(i -> paving.piece(rings.get(i), relief, details.get(i)))
        .toList();
  }

  private void triangulate(List<Segment> outline) {
    for (Segment segment : outline) {
      int from = triangles.add(segment.x(), segment.y());
      beyond.put(List.of(from, triangles.add(segment.toX(), segment.toY())), segment.beyond());
    }
    Window bounds = sheet.bounds();
    for (int y = bounds.y0() & -LATTICE; y < bounds.y1(); y += LATTICE) {
      for (int x = bounds.x0() & -LATTICE; x < bounds.x1(); x += LATTICE) {
        if (isOpenAndUneven(x, y)) {
          triangles.add(x, y);
        }
      }
    }
    beyond.keySet().forEach(ends -> triangles.connect(ends.get(0), ends.get(1)));
    triangles.relax();
    beyond
        .keySet()
        .forEach(ends -> triangles.flood(triangles.side(ends.get(0), ends.get(1)) / 3, UNMERGED));
  }

  private boolean isOpenAndUneven(int x, int y) {
    Window around = new Window(x, y, x, y).grown(LATTICE / 4);
    float middle = floor.heightOf(sheet.id(), x, y);
    boolean uneven = false;
    for (int row = around.y0(); row < around.y1(); row++) {
      for (int column = around.x0(); column < around.x1(); column++) {
        float difference = Math.abs(floor.heightOf(sheet.id(), column, row) - middle);
        if (Float.isNaN(difference)) {
          return false;
        }
        uneven |= difference > floor.grid().tolerance;
      }
    }
    return uneven;
  }

  /** Returns the points of each piece, fixes its edges, and makes it the owner of its triangles. */
  private List<int[]> merge() {
    int[] corners =
        IntStream.range(0, 3 * triangles.triangleCount())
            .filter(side -> triangles.owner(side / 3) == UNMERGED)
            .map(triangles::start)
            .toArray();
    List<int[]> rings = Rings.merge(triangles.points(), corners, MOST_CORNERS);
    for (int piece = 0; piece < rings.size(); piece++) {
      int[] ring = rings.get(piece);
      for (int i = 0; i < ring.length; i++) {
        triangles.fix(triangles.side(ring[i], ring[(i + 1) % ring.length]));
      }
      triangles.flood(triangles.side(ring[0], ring[1]) / 3, piece);
    }
    return rings;
  }

  private Piece piece(int[] ring, Relief relief, double[] detail) {
    double[] corners = new double[3 * ring.length];
    int[] neighbours = new int[ring.length];
    boolean level = detail.length == 9 * (ring.length - 2);
    for (int i = 0; i < ring.length; i++) {
      corners[3 * i] = triangles.x(ring[i]);
      corners[3 * i + 1] = triangles.y(ring[i]);
      corners[3 * i + 2] = relief.height(ring[i]);
      neighbours[i] =
          beyond.getOrDefault(List.of(ring[i], ring[(i + 1) % ring.length]), sheet.id());
      level &= corners[3 * i + 2] == corners[2];
    }
    return new Piece(sheet, corners, neighbours, level ? new double[0] : detail);
  }
}
