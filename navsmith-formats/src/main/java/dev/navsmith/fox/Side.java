package dev.navsmith.fox;

import dev.navsmith.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/** A side of a face in a file. */
record Side(GroupView group, int face, int index) {
  Point start() {
    return group.corner(face, index);
  }

  Point end() {
    return group.corner(face, index + 1);
  }

  Vec3 middle() {
    return group.lattice.position(start()).towards(group.lattice.position(end()), 0.5);
  }

  @Nullable Ref across() {
    return group.faces[face].across(index);
  }

  int segment() {
    return group.segmentOf[face];
  }

  int node() {
    return group.node(face, index);
  }

  String name() {
    return "face " + group.faceId(face);
  }

  /** Says whether this side names the face of another side of the same tile as its neighbour. */
  boolean leadsTo(Side other) {
    Face own = group.faces[face];
    return own.neighbours()[index] == other.face
        && own.groupAcross(index, group.id) == other.group.id;
  }

  /** Says whether another side of the same tile has the same two ends, as seen from above. */
  boolean liesOn(Side other) {
    return (together(start(), other.end()) && together(end(), other.start()))
        || (together(start(), other.start()) && together(end(), other.end()));
  }

  private static boolean together(Point a, Point b) {
    return a.x() == b.x() && a.z() == b.z();
  }
}
