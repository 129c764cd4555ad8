package dev.navsmith.havok;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;

/** A convex polygon: a run of edges, each of which ends where the next begins. */
record Face(
    int firstEdge, int firstUserEdge, int edgeCount, int userEdgeCount, int cluster, int padding) {
  static final int SIZE = 16;

  private static final int USUAL_PADDING = 0xCDCD;

  /** Returns a new face, which is in no cluster yet. */
  static Face of(int firstEdge, int edgeCount) {
    return new Face(firstEdge, -1, edgeCount, 0, -1, USUAL_PADDING);
  }

  static Face read(ByteReader in) {
    return new Face(in.i32(), in.i32(), in.i16(), in.i16(), in.i16(), in.u16());
  }

  void write(ByteWriter out) {
    out.i32(firstEdge).i32(firstUserEdge).i16(edgeCount).i16(userEdgeCount);
    out.i16(cluster).u16(padding);
  }

  /** Returns the edge after its last. */
  int endEdge() {
    return firstEdge + edgeCount;
  }

  Face inCluster(int other) {
    return new Face(firstEdge, firstUserEdge, edgeCount, userEdgeCount, other, padding);
  }

  Face withEdges(int first, int count, int firstUser) {
    return new Face(first, firstUser, count, userEdgeCount, cluster, padding);
  }
}
