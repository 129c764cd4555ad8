package dev.navsmith.fox;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes of a group. A map has a million, so they are kept in flat arrays. */
final class Nodes extends AbstractList<Nodes.Node> {
  private static final int SEGMENT_BITS = 12;
  private static final int ROW_BYTES = 6;

  /**
   * The middle of a side. All numbers count through the group.
   *
   * @param face a face that has the side
   * @param links the nodes that it is joined to
   * @param edges the edge of each link
   * @param twin the node on the same side in another segment
   */
  record Node(
      Point position, int segment, int face, int[] links, int[] edges, @Nullable Ref twin) {}

  private final int[] coordinates;
  private final int[] segments;
  private final int[] faces;
  private final @Nullable Ref[] twins;

  /** The first link of each node, and then the number of links. */
  private final int[] firstLink;

  /** The node and the edge of each link. */
  private int[] links;

  private Nodes(int count) {
    coordinates = new int[3 * count];
    segments = new int[count];
    faces = new int[count];
    twins = new Ref[count];
    firstLink = new int[count + 1];
    links = new int[6 * count];
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Nodes of(List<Node> list) {
    Nodes nodes = new Nodes(list.size());
    for (int i = 0; i < list.size(); i++) {
      Node node = list.get(i);
      if (node.edges.length != node.links.length) {
        throw new IllegalArgumentException(
            "node " + i + " must have as many edges as links, one for each link");
      }
      System.arraycopy(node.position.toArray(), 0, nodes.coordinates, 3 * i, 3);
      nodes.segments[i] = node.segment;
      nodes.faces[i] = node.face;
      nodes.twins[i] = node.twin;
      int at = nodes.makeRoom(i, node.links.length);
      for (int link = 0; link < node.links.length; link++) {
        nodes.links[at++] = node.links[link];
        nodes.links[at++] = node.edges[link];
      }
    }
    return nodes;
  }

  static Nodes read(
      int count, ByteReader positions, ByteReader rows, ByteReader lists, ByteReader faces) {
    Nodes nodes = new Nodes(rows.count(count, ROW_BYTES, "nodes"));
    Words.u16s(positions, nodes.coordinates, 0, 3 * count);
    Words.u16s(faces, nodes.faces, 0, count);
    for (int i = 0; i < count; i++) {
      nodes.readNode(i, rows, lists);
    }
    return nodes;
  }

  private void readNode(int node, ByteReader row, ByteReader list) {
    int low = row.u16();
    int word = row.u16();
    segments[node] = word & ((1 << SEGMENT_BITS) - 1);
    Words.next(list, 2L * (low | (word >> SEGMENT_BITS) << Short.SIZE), "graph node", node);
    int count = row.u8();
    int at = makeRoom(node, count);
    Words.u16s(list, links, at, 2 * count);
    int flags = row.u8();
    twins[node] =
        switch (flags) {
          case 0 -> null;
          case 1 -> Ref.inside(Words.optional(list));
          case 2 -> new Ref(null, list.u16(), Words.optional(list));
          case 4 -> new Ref(list.u16(), list.u16(), Words.optional(list));
          default ->
              throw row.error(
                  "expected the flags 0, 1, 2 or 4 on graph node "
                      + node
                      + ", but found "
                      + flags
                      + ". The file is damaged.");
        };
  }

  /** Gives the next node its links, and returns where they start in {@link #links}. */
  private int makeRoom(int node, int count) {
    firstLink[node + 1] = firstLink[node] + count;
    if (2 * firstLink[node + 1] > links.length) {
      links = Arrays.copyOf(links, 3 * firstLink[node + 1]);
    }
    return 2 * firstLink[node];
  }

  void writePositions(ByteWriter out) {
    Words.u16s(out, coordinates);
  }

  void writeRows(ByteWriter out) {
    int offset = 0;
    for (int node = 0; node < size(); node++) {
      Ref twin = twins[node];
      out.u16(offset & 0xFFFF);
      out.u16((offset >> Short.SIZE) << SEGMENT_BITS | out.bits(segments[node], SEGMENT_BITS));
      out.u8(linkCount(node)).u8(twin == null ? 0 : 1 << twin.reach().type);
      offset += words(node);
    }
  }

  void writeLinks(ByteWriter out) {
    for (int node = 0; node < size(); node++) {
      for (int at = 2 * firstLink[node]; at < 2 * firstLink[node + 1]; at++) {
        out.u16(links[at]);
      }
      Ref twin = twins[node];
      if (twin != null) {
        twin.writeGroup(out);
        Words.optional(out, twin.index());
      }
    }
  }

  void writeFaces(ByteWriter out) {
    Words.u16s(out, faces);
  }

  @Override
  public int size() {
    return segments.length;
  }

  @Override
  public Node get(int node) {
    int[] targets = new int[linkCount(node)];
    int[] edges = new int[targets.length];
    for (int link = 0; link < targets.length; link++) {
      targets[link] = target(node, link);
      edges[link] = edge(node, link);
    }
    return new Node(position(node), segments[node], faces[node], targets, edges, twins[node]);
  }

  Point position(int node) {
    return new Point(coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]);
  }

  int segment(int node) {
    return segments[node];
  }

  int face(int node) {
    return faces[node];
  }

  @Nullable Ref twin(int node) {
    return twins[node];
  }

  int linkCount(int node) {
    return firstLink[node + 1] - firstLink[node];
  }

  int target(int node, int link) {
    return links[2 * (firstLink[node] + link)];
  }

  int edge(int node, int link) {
    return links[2 * (firstLink[node] + link) + 1];
  }

  /** Returns how many words a node's links and twin take in the file. */
  int words(int node) {
    Ref twin = twins[node];
    return 2 * linkCount(node) + (twin == null ? 0 : twin.reach().type + 1);
  }
}
