package dev.navsmith.fox;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.UnionFind;
import java.util.List;

/** Checks the faces and segments of one group. */
record MeshCheck(Tile tile, GroupView group, Faults faults) {
  void run() {
    boolean tiled = group.file.document().isTiled();
    UnionFind connected = new UnionFind(group.faces.length);
    for (int face = 0; face < group.faces.length; face++) {
      checkShape(face);
      for (int index = 0; index < group.faces[face].sides(); index++) {
        checkNeighbour(new Side(group, face, index), connected);
      }
    }
    for (int segment = 0; segment < group.segmentCount(); segment++) {
      checkRow(segment);
      checkSegment(segment, connected);
      if (tiled) {
        checkPlace(segment);
      }
    }
  }

  private void checkShape(int face) {
    for (int[] at : group.faces[face].triangles(group.segment(group.segmentOf[face]).vertices())) {
      Point a = group.corner(face, at[0]);
      Point b = group.corner(face, at[1]);
      Point c = group.corner(face, at[2]);
      if (Point.turn(a, b, c) > 0) {
        continue;
      }
      if (Point.facesDown(a, b, c)) {
        faults.inFace(Rules.FACE_DOWN, group, face, "It faces down.");
      } else {
        faults.inFace(Rules.SLIVER, group, face, "It has no area as seen from above.");
      }
    }
  }

  private void checkNeighbour(Side side, UnionFind connected) {
    Ref across = side.across();
    if (across == null) {
      return;
    }
    Side opposite = tile.opposite(side);
    if (opposite != null && tile.isMutual(side, opposite)) {
      if (opposite.group() == group && opposite.segment() == side.segment()) {
        connected.union(side.face(), opposite.face());
      }
    } else if (tile.dangles(side)) {
      String fault =
          opposite == null
              ? ", which is not there or does not have this side."
              : ", which does not lead back.";
      faults.onSide(
          Rules.BAD_NEIGHBOUR,
          side,
          "leads to face " + across.groupOr(group.id) + ":" + across.index() + fault);
    } else if (across.tile() != null && group.id >= Group.INTERIOR) {
      faults.onSide(Rules.TILE_LAYOUT, side, "leads into another tile, but is not in a strip.");
    }
  }

  private void checkRow(int number) {
    Segment segment = group.segment(number);
    Segment.Share stated = segment.statedShare();
    if (stated != null) {
      faults.inSegment(
          Rules.SEGMENT_TABLE,
          group,
          number,
          "Its row gives "
              + stated.describe()
              + ", but it has "
              + group.shares[number].describe()
              + ".");
    }
    for (Face face : segment.faces()) {
      if (face.statedSegment() != null) {
        faults.inSegment(
            Rules.SEGMENT_TABLE,
            group,
            number,
            "A face of it names segment " + face.statedSegment() + " as its own.");
        break;
      }
    }
    Segment exact = Segment.of(0, segment.vertices(), List.of());
    if (!segment.faces().isEmpty()
        && !(exact.min().equals(segment.min()) && exact.max().equals(segment.max()))) {
      faults.inSegment(Rules.SEGMENT_BOX, group, number, "Its box is not that of its vertices.");
    }
  }

  private void checkSegment(int number, UnionFind connected) {
    Segment segment = group.segment(number);
    int faces = segment.faces().size();
    int pieces = 0;
    for (int face = group.firstFace[number]; face < group.firstFace[number + 1]; face++) {
      pieces += connected.find(face) == face ? 1 : 0;
    }
    if (faces > Segment.MOST_TRIANGLES) {
      faults.inSegment(
          Rules.SEGMENT_TABLE,
          group,
          number,
          "It has " + faces + " faces, but its row can count the edges of only 85.");
    }
    if (pieces != 1) {
      String problem = faces == 0 ? "It has no faces." : "It falls into " + pieces + " pieces.";
      faults.inSegment(Rules.SEGMENT_SHAPE, group, number, problem);
    }
    if (hasDouble(segment.vertices())) {
      faults.inSegment(Rules.DOUBLED_VERTEX, group, number, "It has two vertices at one position.");
    }
  }

  private static boolean hasDouble(List<Point> vertices) {
    long[] keys = new long[vertices.size()];
    for (int i = 0; i < keys.length; i++) {
      Point vertex = vertices.get(i);
      keys[i] = (long) vertex.x() << Integer.SIZE | (long) vertex.y() << Short.SIZE | vertex.z();
      for (int earlier = 0; earlier < i; earlier++) {
        if (keys[earlier] == keys[i]) {
          return true;
        }
      }
    }
    return false;
  }

  private void checkPlace(int number) {
    Segment segment = group.segment(number);
    Vec3 origin = group.lattice.origin().toVec3();
    Vec3 min = group.lattice.position(segment.min()).minus(origin);
    Vec3 max = group.lattice.position(segment.max()).minus(origin);
    if (crossesLine(min.x(), max.x()) || crossesLine(min.z(), max.z())) {
      faults.inSegment(Rules.TILE_LAYOUT, group, number, "It crosses a line of the 16 m lattice.");
    }
    if (group.id < Group.INTERIOR) {
      Rim rim = Rim.numbered(group.id);
      double depth = rim.dx + rim.dz < 0 ? rim.across(max) : TiledMap.TILE_METRES - rim.across(min);
      if (depth > TiledMap.STRIP_METRES + Seam.TOLERANCE) {
        faults.inSegment(
            Rules.TILE_LAYOUT, group, number, "It reaches out of its strip along the rim.");
      }
    }
  }

  private static boolean crossesLine(double min, double max) {
    return Math.floor((min + Seam.TOLERANCE) / TiledMap.SQUARE_METRES)
        < Math.floor((max - Seam.TOLERANCE) / TiledMap.SQUARE_METRES);
  }
}
