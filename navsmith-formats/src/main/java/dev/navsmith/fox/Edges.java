package dev.navsmith.fox;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/** The edges of a group or a segment, in a flat array. */
final class Edges extends AbstractList<Edges.Edge> {
  private static final int ROW_BYTES = 6;
  private static final int FIELDS = 4;

  /** Joins the nodes a and b, which are numbered through the segment. */
  record Edge(int segment, int a, int b, int weight) {}

  private final int[] values;

  private Edges(int count) {
    values = new int[FIELDS * count];
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Edges of(List<Edge> list) {
    Edges edges = new Edges(list.size());
    int at = 0;
    for (Edge edge : list) {
      edges.values[at++] = edge.weight;
      edges.values[at++] = edge.segment;
      edges.values[at++] = edge.a;
      edges.values[at++] = edge.b;
    }
    return edges;
  }

  static Edges read(int count, ByteReader in) {
    Edges edges = new Edges(in.count(count, ROW_BYTES, "edges"));
    int[] words = Words.u16s(in, 3L * count, "edges");
    for (int edge = 0; edge < count; edge++) {
      edges.values[FIELDS * edge] = words[3 * edge];
      edges.values[FIELDS * edge + 1] = words[3 * edge + 1];
      edges.values[FIELDS * edge + 2] = words[3 * edge + 2] & 0xFF;
      edges.values[FIELDS * edge + 3] = words[3 * edge + 2] >> Byte.SIZE;
    }
    return edges;
  }

  void write(ByteWriter out) {
    for (int edge = 0; edge < size(); edge++) {
      out.u16(weight(edge)).u16(segment(edge)).u8(a(edge)).u8(b(edge));
    }
  }

  @Override
  public int size() {
    return values.length / FIELDS;
  }

  @Override
  public Edge get(int edge) {
    return new Edge(segment(edge), a(edge), b(edge), weight(edge));
  }

  int weight(int edge) {
    return values[FIELDS * edge];
  }

  int segment(int edge) {
    return values[FIELDS * edge + 1];
  }

  int a(int edge) {
    return values[FIELDS * edge + 2];
  }

  int b(int edge) {
    return values[FIELDS * edge + 3];
  }

  /** Returns the cost of the cheapest way from one node of a segment to each of the others. */
  int[] costs(Segment.Share share, int from) {
    int[] costs = new int[share.nodeCount()];
    Arrays.fill(costs, Point.MOST);
    costs[from] = 0;
    int end = share.firstEdge() + share.edgeCount();
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int edge = share.firstEdge(); edge < end; edge++) {
        int a = a(edge);
        int b = b(edge);
        if (Math.abs(costs[a] - costs[b]) > weight(edge)) {
          costs[costs[a] > costs[b] ? a : b] = Math.min(costs[a], costs[b]) + weight(edge);
          changed = true;
        }
      }
    }
    return costs;
  }
}
