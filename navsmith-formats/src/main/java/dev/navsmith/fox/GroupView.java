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

  GroupView(MeshFile<Nav2> file, Group group) {
    this.file = file;
    this.group = group;
    id = group.id();
    lattice = file.document().lattice();
    faces = new Face[group.faceCount()];
    segmentOf = new int[faces.length];
    firstFace = new int[group.segments().size() + 1];
    int number = 0;
    for (int segment = 0; segment < segmentCount(); segment++) {
      for (Face face : segment(segment).faces()) {
        faces[number] = face;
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
    int[] corners = faces[face].corners();
    return segment(segmentOf[face]).vertices().get(corners[corner == corners.length ? 0 : corner]);
  }

  /** Returns the node on a side, numbered through the group, or -1 if there is no such node. */
  int node(int face, int side) {
    int[] nodes = faces[face].nodes();
    Segment.Share share = shares[segmentOf[face]];
    boolean exists = side < nodes.length && nodes[side] < share.nodeCount();
    return exists ? share.firstNode() + nodes[side] : Words.NONE;
  }

  /** Returns the nodes of a segment. */
  List<NodeGraph.Node> nodes(int segment) {
    int first = shares[segment].firstNode();
    return group.nodeGraph().nodes().subList(first, first + shares[segment].nodeCount());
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
