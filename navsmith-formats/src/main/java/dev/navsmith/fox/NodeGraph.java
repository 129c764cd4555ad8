package dev.navsmith.fox;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The graph that the game searches: a node on each side of each face. Chunk kind 0. */
record NodeGraph(Nodes nodes, Edges edges, byte @Nullable [] reserved) {
  /** Beyond so many words of links, offsets need bits whose meaning is not certain. */
  static final int MOST_LINK_WORDS = 0xFFFF;

  static final NodeGraph EMPTY = new NodeGraph(Nodes.of(List.of()), Edges.of(List.of()), null);

  private static final Reserved RESERVED = new Reserved(16, 8, 28, 4, 40, 6);
  private static final int HEADER_BYTES = 48;

  static NodeGraph read(ByteReader chunk) {
    ByteReader positions = chunk.from(chunk.seek(0).u32(), "the node positions");
    ByteReader rows = chunk.from(chunk.u32(), "the nodes");
    ByteReader edges = chunk.from(chunk.u32(), "the edges");
    ByteReader links = chunk.from(chunk.u32(), "the node links");
    ByteReader faces = chunk.from(chunk.seek(32).u32(), "the faces of the nodes");
    return new NodeGraph(
        Nodes.read(chunk.u16(), positions, rows, links, faces),
        Edges.read(chunk.u16(), edges),
        RESERVED.read(chunk));
  }

  /** Reads the attributes of the segments, which the file keeps with this graph. */
  static int[] readAttributes(ByteReader chunk) {
    ByteReader values = chunk.from(chunk.seek(24).u32(), "the attributes");
    return Words.u16s(values, chunk.seek(HEADER_BYTES - 2).u16(), "attributes");
  }

  byte[] write(List<Segment> segments, String name) {
    ByteWriter out = new ByteWriter().in("the node graph of " + name).u32(HEADER_BYTES);
    ByteWriter.Slot nodesAt = out.reserveU32();
    ByteWriter.Slot edgesAt = out.reserveU32();
    ByteWriter.Slot linksAt = out.reserveU32();
    ByteWriter.Slot attributesAt = out.zeros(8).reserveU32();
    ByteWriter.Slot facesAt = out.zeros(4).reserveU32();
    out.u16(nodes.size()).u16(edges.size()).zeros(6).u16(segments.size());
    nodes.writePositions(out);
    nodesAt.fill(Words.pad(out));
    nodes.writeRows(out);
    linksAt.fill(Words.pad(out));
    nodes.writeLinks(out);
    edgesAt.fill(Words.pad(out));
    edges.write(out);
    attributesAt.fill(Words.pad(out));
    out.in("the attributes of " + name);
    segments.forEach(segment -> out.u16(segment.attributes()));
    facesAt.fill(Words.pad(out));
    nodes.writeFaces(out.in("the node graph of " + name));
    Words.pad(out);
    return RESERVED.restore(out, reserved);
  }

  /** Returns each segment's part of the graph, going by the segments that nodes and edges name. */
  Segment.Share[] shares(int segments) {
    int[] nodeCounts = new int[segments + 1];
    int[] edgeCounts = new int[segments + 1];
    for (int node = 0; node < nodes.size(); node++) {
      nodeCounts[Math.max(0, Math.min(nodes.segment(node), segments))]++;
    }
    for (int edge = 0; edge < edges.size(); edge++) {
      edgeCounts[Math.max(0, Math.min(edges.segment(edge), segments))]++;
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
