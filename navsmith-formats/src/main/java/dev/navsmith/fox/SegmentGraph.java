package dev.navsmith.fox;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The coarser graph, in which node i is segment i. Chunk kind 3. */
record SegmentGraph(List<Node> nodes, byte @Nullable [] reserved) {
  static final int ISLAND_SLOTS = 3;
  static final SegmentGraph EMPTY = new SegmentGraph(List.of(), null);

  private static final Reserved RESERVED = new Reserved(12, 4, 22, 4, 28, 4);
  private static final int HEADER_BYTES = 32;
  private static final int OFFSET_BITS = 24;
  private static final int NO_SEGMENT = 0x0FFF;

  /**
   * A segment.
   *
   * @param position that of one of its graph nodes, the representative
   * @param islands its island in each of the island graphs, or -1
   */
  record Node(Point position, int[] islands, List<Link> links) {
    List<Link> links(Ref.Reach reach) {
      List<Link> found = new ArrayList<>();
      for (Link link : links) {
        if (link.to.reach() == reach) {
          found.add(link);
        }
      }
      return found;
    }
  }

  /**
   * The way into a neighbouring segment.
   *
   * @param weight the mean cost from the representative to the portals
   * @param back the position of the reverse link among the neighbour's links of the same reach
   * @param portals the nodes, numbered through this segment, whose twins lie in the neighbour
   */
  record Link(Ref to, int weight, int back, int[] portals) {
    private static Link read(ByteReader in, Ref.Reach reach) {
      Integer tile = reach == Ref.Reach.OTHER_TILE ? in.u16() : null;
      Integer group = reach == Ref.Reach.INSIDE ? null : in.u16();
      int weight = in.u16();
      int segment = in.u16();
      int[] portals = new int[in.count(in.u8(), 1, "portals")];
      Ref to = new Ref(tile, group, segment == NO_SEGMENT ? Words.NONE : segment);
      return new Link(to, weight, in.u8(), portals);
    }

    private void write(ByteWriter out) {
      to.writeGroup(out);
      out.u16(weight).u16(to.index() == Words.NONE ? NO_SEGMENT : to.index());
      out.u8(portals.length).u8(back);
    }
  }

  static SegmentGraph read(ByteReader chunk) {
    ByteReader positions = chunk.from(chunk.u32(), "the segment positions");
    ByteReader rows = chunk.from(chunk.u32(), "the segment nodes");
    ByteReader links = chunk.from(chunk.u32(), "the segment links");
    Node[] nodes = new Node[rows.count(chunk.seek(20).u16(), 12, "segment nodes")];
    for (int i = 0; i < nodes.length; i++) {
      int word = rows.i32();
      int[] islands = {Words.optional(rows), Words.optional(rows), Words.optional(rows)};
      int[] counts = {word >>> OFFSET_BITS, rows.u8(), rows.u8()};
      // Obj2Nav2 leaves the offset of a segment with no links at 0.
      if (counts[0] + counts[1] + counts[2] > 0) {
        Words.next(links, 2L * (word & ((1 << OFFSET_BITS) - 1)), "segment", i);
      }
      nodes[i] = new Node(Point.read(positions), islands, readLinks(links, counts));
    }
    return new SegmentGraph(List.of(nodes), RESERVED.read(chunk));
  }

  private static List<Link> readLinks(ByteReader in, int[] counts) {
    List<Link> links = new ArrayList<>();
    for (Ref.Reach reach : Ref.Reach.values()) {
      for (int i = 0; i < counts[reach.type]; i++) {
        links.add(Link.read(in, reach));
      }
    }
    for (Link link : links) {
      for (int i = 0; i < link.portals.length; i++) {
        link.portals[i] = in.u8();
      }
    }
    return List.copyOf(links);
  }

  byte[] write(String name) {
    ByteWriter out = new ByteWriter().in("the segment graph of " + name).u32(HEADER_BYTES);
    ByteWriter links = new ByteWriter().in("the segment links of " + name);
    ByteWriter.Slot nodesAt = out.reserveU32();
    ByteWriter.Slot linksAt = out.reserveU32();
    ByteWriter.Slot length = out.zeros(4).reserveU32();
    ByteWriter.Slot portalTotal = out.u16(nodes.size()).zeros(4).reserveU16();
    out.zeros(4);
    nodes.forEach(node -> node.position.write(out));
    nodesAt.fill(Words.pad(out));
    int portals = 0;
    for (Node node : nodes) {
      Words.requireLength(node.islands.length, ISLAND_SLOTS, name, "islands of a segment");
      portals += writeNode(node, out, links);
    }
    portalTotal.fill(portals);
    linksAt.fill(Words.pad(out));
    length.fill(Words.pad(out.bytes(links.toBytes())));
    return RESERVED.restore(out, reserved);
  }

  /** Returns the number of portals written. */
  private static int writeNode(Node node, ByteWriter row, ByteWriter links) {
    List<Link> all = new ArrayList<>(node.links(Ref.Reach.INSIDE));
    List<Link> groups = node.links(Ref.Reach.OTHER_GROUP);
    List<Link> tiles = node.links(Ref.Reach.OTHER_TILE);
    row.i32(row.bits(links.position() / 2, OFFSET_BITS) | row.bits(all.size(), 8) << OFFSET_BITS);
    for (int island : node.islands) {
      Words.optional(row, island);
    }
    row.u8(groups.size()).u8(tiles.size());
    all.addAll(groups);
    all.addAll(tiles);
    all.forEach(link -> link.write(links));
    int start = links.position();
    all.forEach(link -> Words.u8s(links, link.portals));
    int portals = links.position() - start;
    links.pad(2, 0);
    return portals;
  }
}
