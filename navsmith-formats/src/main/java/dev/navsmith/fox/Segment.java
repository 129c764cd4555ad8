package dev.navsmith.fox;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A small connected patch of faces with its own vertices.
 *
 * @param attributes who may walk here
 * @param min the lower corner of its box
 * @param max the upper corner of its box
 * @param statedShare what its table row says of the node graph, if that is not so
 */
record Segment(
    int attributes,
    Point min,
    Point max,
    List<Point> vertices,
    List<Face> faces,
    @Nullable Share statedShare) {
  /** A segment's edges are counted in a byte, and a triangle has three. */
  static final int MOST_TRIANGLES = 85;

  /** A segment's part of the node graph. */
  record Share(int firstEdge, int edgeCount, int firstNode, int nodeCount) {
    boolean hasNode(int node) {
      return node >= firstNode && node < firstNode + nodeCount;
    }

    boolean hasEdge(int edge) {
      return edge >= firstEdge && edge < firstEdge + edgeCount;
    }

    String describe() {
      return nodeCount
          + " nodes from "
          + firstNode
          + " and "
          + edgeCount
          + " edges from "
          + firstEdge;
    }

    boolean sameAs(Share other) {
      return firstEdge == other.firstEdge
          && edgeCount == other.edgeCount
          && firstNode == other.firstNode
          && nodeCount == other.nodeCount;
    }
  }

  /** Makes a segment whose box is that of its vertices. */
  static Segment of(int attributes, List<Point> vertices, List<Face> faces) {
    Point min = vertices.isEmpty() ? Point.ZERO : vertices.get(0);
    Point max = min;
    for (Point vertex : vertices) {
      min = min.min(vertex);
      max = max.max(vertex);
    }
    return new Segment(attributes, min, max, vertices, faces, null);
  }

  boolean isPlain() {
    for (Face face : faces) {
      if (!face.isPlain()) {
        return false;
      }
    }
    return true;
  }

  Segment withAttributes(int value) {
    return new Segment(value, min, max, vertices, faces, statedShare);
  }
}
