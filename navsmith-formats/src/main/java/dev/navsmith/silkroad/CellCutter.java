package dev.navsmith.silkroad;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Adds the open cells of one region to a mesh. A cell is halved again and again, along the outlines
 * of objects and the borders of water and ice, until none of those runs through a piece.
 */
final class CellCutter {
  /** With more fences than this, a piece is first halved along an axis, to keep cuts short. */
  private static final int FEW_FENCES = 24;

  /** Far more than a town needs, and little enough for the stack and for a second's work. */
  private static final int DEEPEST = 500;

  private static final int MOST_CUTS = 200_000;

  private final Site site;
  private final MeshBuilder out;
  private final List<ObjectLayer.Added> objects;
  private final List<List<Fence>> fencesOfObjects;
  private final List<Segment> shores = new ArrayList<>();
  private final Map<Ground, Ground> grounds = new HashMap<>();
  private int cuts;

  CellCutter(Site site, List<ObjectLayer.Added> objects, MeshBuilder out) {
    this.site = site;
    this.out = out;
    this.objects = objects;
    fencesOfObjects = objects.stream().map(ObjectLayer.Added::fences).toList();
    Planes planes = site.region().planesOrNone();
    for (int block = 0; block < Planes.COUNT; block++) {
      for (Side side : List.of(Side.NORTH, Side.EAST)) {
        Run run = Planes.areaOf(block).side(side);
        int beyond = Planes.blockOf(run.opposite().tile(run.from()));
        if (!run.isOnBorder() && !planes.level(block).equals(planes.level(beyond))) {
          shores.add(run.segment(site.id()));
        }
      }
    }
  }

  /** Adds a cell, joins its pieces to each other and to objects, and returns them. */
  List<Piece> add(int cell, Area area) {
    Convex shape = Convex.of(site.id(), area.rect());
    Box box = shape.bounds();
    List<Fence> near = new ArrayList<>();
    for (int i = 0; i < objects.size(); i++) {
      if (objects.get(i).solid().isNear(box)) {
        near.addAll(fencesOfObjects.get(i));
      }
    }
    return cut(cell, shape, near, 0);
  }

  private List<Piece> cut(int cell, Convex shape, List<Fence> near, int depth) {
    List<Fence> fences =
        near.isEmpty()
            ? List.of()
            : near.stream()
                .filter(fence -> shape.lengthWithin(fence.line(), Segment.ON_LINE) > 0)
                .toList();
    Segment line = nextCut(shape, fences).orElse(null);
    if (line == null) {
      return keep(cell, shape, fences);
    }
    if (depth > DEEPEST || ++cuts > MOST_CUTS) {
      throw new NavsmithException(
              "cell " + cell,
              "its objects cut it into far more pieces than those of any real region. Are many on one spot?")
          .in(site.label());
    }
    List<Piece> left = cut(cell, shape.leftOf(line).orElseThrow(), fences, depth + 1);
    List<Piece> right = cut(cell, shape.rightOf(line).orElseThrow(), fences, depth + 1);
    Piece.open(across(line, shape), left, right, true, out);
    return Stream.concat(left.stream(), right.stream()).toList();
  }

  /** Returns a segment drawn out at both ends, so that it spans a polygon. */
  private static Segment across(Segment line, Convex shape) {
    double times = Math.ceil(shape.bounds().size().length() / line.length());
    double dx = times * (line.bx() - line.ax());
    double dz = times * (line.bz() - line.az());
    return new Segment(line.ax() - dx, line.az() - dz, line.bx() + dx, line.bz() + dz);
  }

  private Optional<Segment> nextCut(Convex shape, List<Fence> fences) {
    for (Segment shore : shores) {
      if (runsThrough(shore, shape)) {
        return Optional.of(shore);
      }
    }
    List<Segment> through =
        fences.stream().map(Fence::line).filter(line -> runsThrough(line, shape)).toList();
    Optional<Segment> halving =
        through.size() > FEW_FENCES ? halving(shape, through) : Optional.empty();
    return halving.or(() -> through.stream().max(Comparator.comparingDouble(Segment::length)));
  }

  /**
   * Returns a line along an axis that leaves clearly fewer fences on each side, if there is one.
   */
  private static Optional<Segment> halving(Convex shape, List<Segment> lines) {
    Box box = shape.bounds();
    double x = median(lines, Segment::ax);
    double z = median(lines, Segment::az);
    Segment northward = new Segment(x, box.min().z(), x, box.max().z());
    Segment eastward = new Segment(box.min().x(), z, box.max().x(), z);
    return (box.size().x() > box.size().z()
            ? Stream.of(northward, eastward)
            : Stream.of(eastward, northward))
        .filter(cut -> runsThrough(cut, shape) && sheds(cut, lines) && sheds(cut.reversed(), lines))
        .findFirst();
  }

  private static boolean sheds(Segment cut, List<Segment> lines) {
    long onLeft =
        lines.stream()
            .filter(
                line -> cut.left(line.ax(), line.az()) > 0 || cut.left(line.bx(), line.bz()) > 0)
            .count();
    return 4 * onLeft <= 3L * lines.size();
  }

  private static double median(List<Segment> lines, ToDoubleFunction<Segment> coordinate) {
    return lines.stream().mapToDouble(coordinate).sorted().toArray()[lines.size() / 2];
  }

  private static boolean runsThrough(Segment line, Convex shape) {
    return shape.reachesLeftOf(line)
        && shape.rightOf(line).isPresent()
        && shape.lengthWithin(line, 0) > Segment.NEAR;
  }

  private List<Piece> keep(int cell, Convex shape, List<Fence> fences) {
    Vec3 centre = shape.centre();
    if (objects.stream().anyMatch(object -> object.buries(centre))) {
      return List.of();
    }
    Ground ground = grounds.computeIfAbsent(Ground.at(site, centre.x(), centre.z()), same -> same);
    int[] vertices = new int[shape.size()];
    Arrays.setAll(
        vertices,
        i -> out.planVertex(shape.x(i), shape.z(i), ground.height(shape.x(i), shape.z(i))));
    Piece piece =
        new Piece(
            out.surface(ground).tags(ground.tags(shape)).polygon(cell, vertices), shape, fences);
    piece.openFences(out);
    return List.of(piece);
  }
}
