package dev.navsmith.fox;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The graph that the game searches: a node on each side of each face. Chunk kind 0. */
record NodeGraph(List<Node> nodes, List<Edge> edges, byte @Nullable [] reserved) {
  /** Beyond so many words of links, offsets need bits whose meaning is not certain. */
  static final int MOST_LINK_WORDS = 0xFFFF;

  static final NodeGraph EMPTY = new NodeGraph(List.of(), List.of(), null);

  private static final Reserved RESERVED = new Reserved(16, 8, 28, 4, 40, 6);
  private static final int HEADER_BYTES = 48;
  private static final int SEGMENT_BITS = 12;

  /**
   * The middle of a side. All numbers count through the group.
   *
   * @param face a face that has the side
   * @param links the nodes that it is joined to
   * @param edges the edge of each link
   * @param twin the node on the same side in another segment
   */
  record Node(Point position, int segment, int face, int[] links, int[] edges, @Nullable Ref twin) {
    int words() {
      return 2 * links.length + (twin == null ? 0 : twin.reach().ordinal() + 1);
    }

    private void writeLinks(ByteWriter out) {
      Words.requireLength(edges.length, links.length, "a node", "edges, one for each link");
      for (int i = 0; i < links.length; i++) {
        out.u16(links[i]).u16(edges[i]);
      }
      if (twin != null) {
        twin.writeGroup(out);
        Words.optional(out, twin.index());
      }
    }
  }

  /** Joins the nodes a and b, which are numbered through the segment. */
  record Edge(int segment, int a, int b, int weight) {
    private static Edge read(ByteReader in) {
      int weight = in.u16();
      return new Edge(in.u16(), in.u8(), in.u8(), weight);
    }
  }

  static NodeGraph read(ByteReader chunk) {
    ByteReader positions = chunk.from(chunk.seek(0).u32(), "the node positions");
    ByteReader rows = chunk.from(chunk.u32(), "the nodes");
    ByteReader edges = chunk.from(chunk.u32(), "the edges");
    ByteReader links = chunk.from(chunk.u32(), "the node links");
    ByteReader faces = chunk.from(chunk.seek(32).u32(), "the faces of the nodes");
    Node[] nodes = new Node[rows.count(chunk.u16(), 6, "nodes")];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = readNode(i, Point.read(positions), faces.u16(), rows, links);
    }
    return new NodeGraph(
        List.of(nodes), edges.list(chunk.u16(), 6, "edges", Edge::read), RESERVED.read(chunk));
  }

  /** Reads the attributes of the segments, which the file keeps with this graph. */
  static int[] readAttributes(ByteReader chunk) {
    ByteReader values = chunk.from(chunk.seek(24).u32(), "the attributes");
    return Words.u16s(values, chunk.seek(HEADER_BYTES - 2).u16(), "attributes");
  }

  private static Node readNode(
      int number, Point position, int face, ByteReader row, ByteReader in) {
    int low = row.u16();
    int word = row.u16();
    Words.next(in, 2L * (low | (word >> SEGMENT_BITS) << Short.SIZE), "graph node", number);
    int[] links = new int[row.u8()];
    int[] edges = new int[links.length];
    for (int i = 0; i < links.length; i++) {
      links[i] = in.u16();
      edges[i] = in.u16();
    }
    int flags = row.u8();
    Ref twin =
        switch (flags) {
          case 0 -> null;
          case 1 -> Ref.inside(Words.optional(in));
          case 2 -> new Ref(null, in.u16(), Words.optional(in));
          case 4 -> new Ref(in.u16(), in.u16(), Words.optional(in));
          default ->
              throw row.error(
                  "expected the flags 0, 1, 2 or 4 on graph node "
                      + number
                      + ", but found "
                      + flags
                      + ". The file is damaged.");
        };
    return new Node(position, word & ((1 << SEGMENT_BITS) - 1), face, links, edges, twin);
  }

  byte[] write(List<Segment> segments, String name) {
    ByteWriter out = new ByteWriter().in("the node graph of " + name).u32(HEADER_BYTES);
    ByteWriter.Slot nodesAt = out.reserveU32();
    ByteWriter.Slot edgesAt = out.reserveU32();
    ByteWriter.Slot linksAt = out.reserveU32();
    ByteWriter.Slot attributesAt = out.zeros(8).reserveU32();
    ByteWriter.Slot facesAt = out.zeros(4).reserveU32();
    out.u16(nodes.size()).u16(edges.size()).zeros(6).u16(segments.size());
    nodes.forEach(node -> node.position.write(out));
    nodesAt.fill(Words.pad(out));
    int offset = 0;
    for (Node node : nodes) {
      out.u16(offset & 0xFFFF);
      out.u16((offset >> Short.SIZE) << SEGMENT_BITS | out.bits(node.segment, SEGMENT_BITS));
      out.u8(node.links.length).u8(node.twin == null ? 0 : 1 << node.twin.reach().ordinal());
      offset += node.words();
    }
    linksAt.fill(Words.pad(out));
    nodes.forEach(node -> node.writeLinks(out));
    edgesAt.fill(Words.pad(out));
    edges.forEach(edge -> out.u16(edge.weight).u16(edge.segment).u8(edge.a).u8(edge.b));
    attributesAt.fill(Words.pad(out));
    segments.forEach(segment -> out.u16(segment.attributes()));
    facesAt.fill(Words.pad(out));
    nodes.forEach(node -> out.u16(node.face));
    Words.pad(out);
    return RESERVED.restore(out, reserved);
  }

  /** Returns each segment's part of the graph, going by the segments that nodes and edges name. */
  Segment.Share[] shares(int segments) {
    int[] nodeCounts = new int[segments + 1];
    int[] edgeCounts = new int[segments + 1];
    for (Node node : nodes) {
      nodeCounts[Math.max(0, Math.min(node.segment, segments))]++;
    }
    for (Edge edge : edges) {
      edgeCounts[Math.max(0, Math.min(edge.segment, segments))]++;
    }
    Segment.Share[] shares = new Segment.Share[segments];
    int firstEdge = 0;
    int firstNode = 0;
    for (int i = 0; i < segments; i++) {
      shares[i] = new Segment.Share(firstEdge, edgeCounts[i], firstNode, nodeCounts[i]);
      firstEdge += edgeCounts[i];
      firstNode += nodeCounts[i];
    }
    return shares;
  }
}
