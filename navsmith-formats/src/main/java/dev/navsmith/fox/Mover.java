package dev.navsmith.fox;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Vec3f;
import dev.navsmith.job.NavsmithException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Moves a whole tile, or some of its faces. */
final class Mover {
  private record Corner(DraftFace face, int index) {}

  private Mover() {}

  /** Moves a file by its origin, which keeps every vertex as it is stored. */
  static Nav2 whole(Nav2 nav, Vec3 by) {
    Lattice old = nav.lattice();
    Grid grid = nav.grid();
    return nav.with(
        new Lattice(moved(old.origin(), by), old.divisors(), old.weightDivisor()),
        grid == null ? null : grid.at(moved(grid.origin(), by)));
  }

  private static Vec3f moved(Vec3f origin, Vec3 by) {
    return Vec3f.of(origin.toVec3().plus(by));
  }

  /**
   * Moves faces, and the corners on seams that pass a test. Neighbours stretch, so that all stays
   * joined.
   */
  static void faces(Draft draft, List<DraftFace> chosen, Predicate<Point> onSeam, Vec3 by) {
    Map<DraftFace, BitSet> moving = withJoined(corners(draft, chosen, onSeam));
    Lattice old = draft.lattice;
    BiFunction<DraftFace, Integer, Vec3> place =
        (face, corner) -> {
          BitSet corners = moving.get(face);
          return old.position(face.corners[corner])
              .plus(corners != null && corners.get(corner) ? by : Vec3.ZERO);
        };
    List<DraftFace> all = draft.faces();
    Box box = Box.EMPTY;
    for (DraftFace face : all) {
      for (int corner = 0; corner < 3; corner++) {
        box = box.including(place.apply(face, corner));
      }
    }
    Lattice lattice = holding(old, box);
    List<DraftFace> upright =
        all.stream().filter(face -> moving.containsKey(face) && face.turn() > 0).toList();
    draft.moveCorners(lattice.equals(old) ? moving.keySet() : all, place.andThen(lattice::nearest));
    draft.lattice = lattice;
    for (DraftFace face : upright) {
      if (face.turn() <= 0) {
        throw new NavsmithException(
            "face " + face.segment().group + ":" + face.number,
            "would be turned over by the move. Move by less, or select that face too.");
      }
    }
  }

  /** Returns the lattice itself if it holds a box, and else one that does. */
  private static Lattice holding(Lattice lattice, Box box) {
    Point min = lattice.nearest(box.min());
    Point max = lattice.nearest(box.max());
    if (Math.min(min.x(), min.z()) < 0 || Math.max(max.x(), max.z()) > Point.MOST) {
      return Lattice.around(box);
    }
    return min.y() < 0 || max.y() > Point.MOST
        ? lattice.withHeightsOf(Lattice.around(box))
        : lattice;
  }

  private static Deque<Corner> corners(
      Draft draft, List<DraftFace> chosen, Predicate<Point> onSeam) {
    Deque<Corner> corners = new ArrayDeque<>();
    chosen.forEach(
        face -> IntStream.range(0, 3).forEach(index -> corners.add(new Corner(face, index))));
    for (DraftFace face : draft.faces()) {
      for (int index = 0; index < 3; index++) {
        boolean leadsOut =
            face.flanks[index].abroad != null || face.flanks[(index + 2) % 3].abroad != null;
        if (leadsOut && onSeam.test(face.corners[index])) {
          corners.add(new Corner(face, index));
        }
      }
    }
    return corners;
  }

  /** Returns some corners, and the same corners of all faces that are joined around them. */
  private static Map<DraftFace, BitSet> withJoined(Deque<Corner> open) {
    Map<DraftFace, BitSet> moving = new HashMap<>();
    while (!open.isEmpty()) {
      Corner corner = open.remove();
      BitSet own = moving.computeIfAbsent(corner.face, unseen -> new BitSet());
      if (own.get(corner.index)) {
        continue;
      }
      own.set(corner.index);
      for (int side : new int[] {corner.index, (corner.index + 2) % 3}) {
        DraftFace.Flank across = corner.face.flanks[side].across;
        for (int index = 0; across != null && index < 3; index++) {
          if (across.face.corners[index].planUnitsFrom(corner.face.corners[corner.index]) == 0) {
            open.add(new Corner(across.face, index));
          }
        }
      }
    }
    return moving;
  }
}
