package dev.navsmith.fox;

import dev.navsmith.format.MeshFile;
import dev.navsmith.geometry.Vec3;
import java.util.List;

/** A group of a file, with its faces numbered through. */
final class GroupView {
  final MeshFile<Nav2> file;
  final Group group;
  final int id;
  final Lattice lattice;
  final Face[] faces;

  /** The first face of each segment, and then the number of faces. */
  final int[] firstFace;

  final int[] segmentOf;
  final Segment.Share[] shares;
  final Nodes nodes;
  final Edges edges;

  /** Entry 4f + k is corner k of face f. A triangle has its first corner again as its fourth. */
  private final Point[] corners;

  GroupView(MeshFile<Nav2> file, Group group) {
    this.file = file;
    this.group = group;
    id = group.id();
    lattice = file.document().lattice();
    faces = new Face[group.faceCount()];
    segmentOf = new int[faces.length];
    firstFace = new int[group.segments().size() + 1];
    corners = new Point[4 * faces.length];
    nodes = group.nodeGraph().nodes();
    edges = group.nodeGraph().edges();
    int number = 0;
    for (int segment = 0; segment < segmentCount(); segment++) {
      List<Point> vertices = segment(segment).vertices();
      for (Face face : segment(segment).faces()) {
        faces[number] = face;
        for (int corner = 0; corner < 4; corner++) {
          corners[4 * number + corner] =
              vertices.get(face.corners()[corner == face.sides() ? 0 : corner]);
        }
        segmentOf[number++] = segment;
      }
      firstFace[segment + 1] = number;
    }
    shares = group.nodeGraph().shares(segmentCount());
  }

  int segmentCount() {
    return firstFace.length - 1;
  }

  Segment segment(int number) {
    return group.segments().get(number);
  }

  boolean hasFace(int face) {
    return face >= 0 && face < faces.length;
  }

  /** Returns a corner of a face. The corner after the last is the first again. */
  Point corner(int face, int corner) {
    return corners[4 * face + (corner & 3)];
  }

  /** Returns the node on a side, numbered through the group, or -1 if there is no such node. */
  int node(int face, int side) {
    int[] own = faces[face].nodes();
    Segment.Share share = shares[segmentOf[face]];
    boolean exists = side < own.length && own[side] < share.nodeCount();
    return exists ? share.firstNode() + own[side] : Words.NONE;
  }

  /** Returns a segment's island in a graph, or -1. */
  int island(int segment, int graph) {
    List<SegmentGraph.Node> nodes = group.segmentGraph().nodes();
    return segment < nodes.size() ? nodes.get(segment).islands()[graph] : Words.NONE;
  }

  Vec3 centre(int face) {
    Vec3 sum = Vec3.ZERO;
    for (int corner = 0; corner < faces[face].sides(); corner++) {
      sum = sum.plus(lattice.position(corner(face, corner)));
    }
    return sum.times(1.0 / faces[face].sides());
  }

  Vec3 segmentCentre(int segment) {
    return lattice.position(segment(segment).min().halfwayTo(segment(segment).max()));
  }

  /** Returns the id by which people name a face. */
  String faceId(int face) {
    return id + ":" + face;
  }

  String segmentName(int segment) {
    return group.name() + ", segment " + segment;
  }
}
