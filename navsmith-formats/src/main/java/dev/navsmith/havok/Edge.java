package dev.navsmith.havok;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;

/**
 * A side of a face, from vertex {@code a} to vertex {@code b}. The opposite edge and face are -1 at
 * a wall, and also where the way leads into another tile.
 */
record Edge(
    int a, int b, int oppositeEdge, int oppositeFace, int flags, int padding, float userEdgeCost) {
  static final int SIZE = 20;

  private static final int ORIGINAL = 4;
  private static final int BLOCKED = 32;

  /** Returns a new edge with nothing beyond it. */
  static Edge of(int a, int b) {
    return new Edge(a, b, -1, -1, ORIGINAL, 0, 0);
  }

  static Edge read(ByteReader in) {
    return new Edge(in.i32(), in.i32(), in.i32(), in.i32(), in.u8(), in.u8(), Half.read(in));
  }

  void write(ByteWriter out) {
    out.i32(a).i32(b).i32(oppositeEdge).i32(oppositeFace).u8(flags).u8(padding);
    Half.write(out, userEdgeCost);
  }

  boolean isBoundary() {
    return oppositeEdge == -1 && oppositeFace == -1;
  }

  boolean isBlocked() {
    return (flags & BLOCKED) != 0;
  }

  Edge facing(int edge, int face) {
    return new Edge(a, b, edge, face, flags, padding, userEdgeCost);
  }

  Edge between(int start, int end) {
    return new Edge(start, end, oppositeEdge, oppositeFace, flags, padding, userEdgeCost);
  }
}
