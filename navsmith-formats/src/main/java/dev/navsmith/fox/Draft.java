package dev.navsmith.fox;

import dev.navsmith.fox.DraftFace.Flank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The faces and segments of one tile, in a form that is easy to change. The {@link Generator}
 * derives all else from them.
 */
final class Draft {
  /** The files as they were, or their bare headers. */
  final List<Nav2> parts;

  Lattice lattice;
  List<DraftSegment> segments;

  /** The sides that were read, by group; entry 4f + k is side k of face f. */
  private final Map<Integer, Flank[]> flanks = new HashMap<>();

  /** Sides that should have a neighbour, but whose own is wrong or gone. */
  private final Set<Flank> loose = new HashSet<>();

  Draft(List<Nav2> parts, List<DraftSegment> segments) {
    this.parts = parts;
    this.lattice = parts.get(0).lattice();
    this.segments = segments;
  }

  /** Takes a tile apart. Quads become triangles, and only neighbours that agree are joined. */
  static Draft of(Tile tile) {
    Draft draft = new Draft(tile.parts(), new ArrayList<>());
    for (GroupView group : tile.groups) {
      draft.flanks.put(group.id, new Flank[4 * group.faces.length]);
      for (int segment = 0; segment < group.segmentCount(); segment++) {
        draft.addSegment(group, segment);
      }
    }
    for (GroupView group : tile.groups) {
      for (int face = 0; face < group.faces.length; face++) {
        for (int index = 0; index < group.faces[face].sides(); index++) {
          draft.join(tile, new Side(group, face, index));
        }
      }
    }
    return draft;
  }

  /** Returns what became of a side that was read. */
  Flank flank(Side side) {
    return Objects.requireNonNull(flank(side.group().id, side.face(), side.index()));
  }

  @Nullable Flank flank(int group, int face, int side) {
    Flank[] all = flanks.get(group);
    return all == null || 4 * face + side >= all.length ? null : all[4 * face + side];
  }

  List<DraftFace> faces() {
    List<DraftFace> faces = new ArrayList<>();
    segments.forEach(segment -> faces.addAll(segment.faces));
    return faces;
  }

  /** Deletes faces, and cuts each segment that is then no sound one into pieces. */
  void delete(Predicate<DraftFace> doomed) {
    for (DraftFace face : faces()) {
      if (doomed.test(face)) {
        Arrays.stream(face.flanks).forEach(Flank::close);
      }
    }
    segments = segments.stream().flatMap(each -> each.pieces(doomed.negate()).stream()).toList();
  }

  /** Gives the faces new corners. Their segments forget what was stored of them. */
  void moveCorners(Collection<DraftFace> faces, BiFunction<DraftFace, Integer, Point> place) {
    for (DraftFace face : faces) {
      Arrays.setAll(face.corners, corner -> place.apply(face, corner));
      face.segment().stored = null;
    }
  }

  /**
   * Mends what is wrong with the faces themselves: turns them up, finds the neighbours that are
   * wrong by position, and cuts segments that are too large or not connected.
   */
  void mend() {
    List<DraftFace> faces = faces();
    for (DraftFace face : faces) {
      if (Point.facesDown(face.corners[0], face.corners[1], face.corners[2])) {
        face.turnOver();
        face.segment().stored = null;
      }
    }
    // A face that has shrunk to a line stands between the two that should be neighbours.
    Predicate<DraftFace> shrunk = loose.isEmpty() ? face -> false : DraftFace::hasCornerTwice;
    for (DraftFace face : faces) {
      for (int side = 0; shrunk.test(face) && side < 3; side++) {
        loose.add(face.flanks[side].across);
        face.flanks[side].close();
      }
    }
    joinByPosition(faces.stream().filter(shrunk.negate()).toList(), loose::contains);
    delete(shrunk);
  }

  /** Joins the walls that have the same two ends, if at least one of them should be open. */
  static void joinByPosition(List<DraftFace> faces, Predicate<Flank> open) {
    List<Flank> walls =
        faces.stream()
            .flatMap(face -> Arrays.stream(face.flanks))
            .filter(flank -> flank.across == null && flank.abroad == null)
            .toList();
    Map<Point, Integer> vertices = new HashMap<>();
    int[] starts = new int[walls.size()];
    int[] ends = new int[walls.size()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = vertices.computeIfAbsent(walls.get(i).start(), unseen -> vertices.size());
      ends[i] = vertices.computeIfAbsent(walls.get(i).end(), unseen -> vertices.size());
    }
    int[] mates =
        Pairing.of(
            starts,
            ends,
            vertices.size(),
            (a, b) ->
                walls.get(a).face != walls.get(b).face
                    && (open.test(walls.get(a)) || open.test(walls.get(b))));
    for (int i = 0; i < mates.length; i++) {
      if (mates[i] > i) {
        walls.get(i).join(walls.get(mates[i]));
      }
    }
  }

  private void addSegment(GroupView group, int number) {
    Segment segment = group.segment(number);
    Flank[] own = Objects.requireNonNull(flanks.get(group.id));
    List<DraftFace> faces = new ArrayList<>();
    for (int face = group.firstFace[number]; face < group.firstFace[number + 1]; face++) {
      int[][] triangles = group.faces[face].triangles(segment.vertices());
      for (int[] at : triangles) {
        DraftFace triangle =
            new DraftFace(
                group.corner(face, at[0]),
                group.corner(face, at[1]),
                group.corner(face, at[2]),
                segment.attributes());
        triangle.number = face;
        for (int side = 0; side < (triangles.length == 1 ? 3 : 2); side++) {
          own[4 * face + at[side]] = triangle.flanks[side];
        }
        faces.add(triangle);
      }
      if (triangles.length == 2) {
        faces.get(faces.size() - 1).flanks[2].join(faces.get(faces.size() - 2).flanks[2]);
      }
    }
    int[] islands = new int[SegmentGraph.ISLAND_SLOTS];
    Arrays.setAll(islands, graph -> group.island(number, graph));
    DraftSegment made = new DraftSegment(group.id, faces, islands);
    boolean usable = segment.isPlain() && segment.statedShare() == null;
    made.stored = usable ? new DraftSegment.Stored(group, number) : null;
    segments.add(made);
  }

  private void join(Tile tile, Side side) {
    Ref across = side.across();
    Side opposite = tile.opposite(side);
    if (across != null && across.tile() != null) {
      flank(side).abroad = Ref.abroad(across.tile(), across.groupOr(Words.NONE));
    } else if (opposite != null && tile.isMutual(side, opposite)) {
      flank(side).across = flank(opposite);
    } else if (across != null) {
      loose.add(flank(side));
    }
  }
}
