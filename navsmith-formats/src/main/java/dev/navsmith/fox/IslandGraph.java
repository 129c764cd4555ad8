package dev.navsmith.fox;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The coarsest graph, with a node for each connected set of segments that have equal attributes.
 *
 * @param borders the ways out of the tile towards -z, +x, +z and -x
 */
record IslandGraph(List<Island> islands, List<Border> borders) {
  static final int BORDERS = 4;
  static final Border NO_BORDER = new Border(0, List.of());
  static final IslandGraph EMPTY =
      new IslandGraph(List.of(), Collections.nCopies(BORDERS, NO_BORDER));

  private static final int HEADER_BYTES = 16;
  private static final int ISLAND_BYTES = 14;
  private static final int ROW_BITS = 14;

  /**
   * An island.
   *
   * @param size the number of its segments, in both parts of a tile
   * @param exits its rows on the borders
   */
  record Island(
      Point position, int attributes, Anchor anchor, int size, List<Link> links, List<Exit> exits) {
    Island withAttributes(int value) {
      return new Island(position, value, anchor, size, links, exits);
    }

    Island withExits(List<Exit> rows) {
      return new Island(position, attributes, anchor, size, links, rows);
    }
  }

  /** The segment, and the node numbered through the group, that give an island its position. */
  record Anchor(int group, int segment, int node) {}

  /**
   * The way to an island that touches this one.
   *
   * @param uid the id word of another file that has the island; no known file uses it
   */
  record Link(@Nullable Long uid, int weight, int island) {}

  /** Names a row of a border. */
  record Exit(int border, int row) {}

  /** A side of the tile. Its row i meets row i of the opposite side of the neighbouring tile. */
  record Border(int tile, List<Row> rows) {}

  /** A stretch of a border, and the cost from its island's anchor. An unused row has island -1. */
  record Row(int weight, int island) {}

  /** Reads a graph, and goes on to the next. */
  static IslandGraph read(ByteReader file, int tile) {
    int start = file.position();
    ByteReader in = file.slice(start, file.u16(), "an island graph").skip(2);
    file.seek((long) start + in.size());
    ByteReader nodes = in.from(in.u16(), "the islands");
    Island[] islands = new Island[nodes.count(in.u16(), ISLAND_BYTES, "islands")];
    ByteReader links = in.from(in.u16(), "the island links");
    ByteReader anchors = in.from(in.u16(), "the island anchors");
    ByteReader sizes = in.from(in.u16(), "the island sizes");
    ByteReader sides = in.from(in.u16(), "the borders");
    ByteReader rows = in.from(in.u16(), "the border rows");
    for (int i = 0; i < islands.length; i++) {
      Point position = Point.read(nodes);
      int attributes = nodes.u16();
      Words.next(links, nodes.u16(), "island", i);
      int exits = nodes.u16();
      Anchor anchor = new Anchor(Words.group(anchors, tile), anchors.u16(), anchors.u16());
      List<Link> own = readLinks(links, nodes.u8(), nodes.u8());
      islands[i] =
          new Island(
              position,
              attributes,
              anchor,
              sizes.u16(),
              own,
              links.list(exits, 2, "exits", IslandGraph::readExit));
    }
    return new IslandGraph(
        List.of(islands), sides.list(BORDERS, 6, "borders", side -> readBorder(side, rows)));
  }

  private static List<Link> readLinks(ByteReader in, int inside, int others) {
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < others + inside; i++) {
      links.add(new Link(i < others ? in.u32() : null, in.u16(), in.u16()));
    }
    return List.copyOf(links);
  }

  private static Exit readExit(ByteReader in) {
    int word = in.u16();
    return new Exit(word >> ROW_BITS, word & ((1 << ROW_BITS) - 1));
  }

  private static Border readBorder(ByteReader side, ByteReader rows) {
    int tile = side.u16();
    rows.seek(4L * side.u16());
    return new Border(
        tile, rows.list(side.u16(), 4, "rows", row -> new Row(row.u16(), Words.optional(row))));
  }

  byte[] write(int tile) {
    Words.requireLength(borders.size(), BORDERS, "an island graph", "borders");
    ByteWriter out = new ByteWriter().in("an island graph");
    ByteWriter links = new ByteWriter().in("the island links");
    ByteWriter.Slot length = out.reserveU16();
    ByteWriter.Slot linksAt = out.u16(HEADER_BYTES).u16(islands.size()).reserveU16();
    ByteWriter.Slot anchorsAt = out.reserveU16();
    ByteWriter.Slot sizesAt = out.reserveU16();
    ByteWriter.Slot bordersAt = out.reserveU16();
    ByteWriter.Slot rowsAt = out.reserveU16();
    islands.forEach(island -> writeIsland(island, out, links));
    linksAt.fill(Words.pad(out));
    anchorsAt.fill(Words.pad(out.bytes(links.toBytes())));
    for (Island island : islands) {
      Anchor anchor = island.anchor;
      out.u32(Words.uid(out, tile, anchor.group)).u16(anchor.segment).u16(anchor.node);
    }
    sizesAt.fill(out.position());
    islands.forEach(island -> out.u16(island.size));
    bordersAt.fill(out.position());
    int first = 0;
    for (Border border : borders) {
      out.u16(border.tile).u16(border.equals(NO_BORDER) ? 0 : first).u16(border.rows.size());
      first += border.rows.size();
    }
    rowsAt.fill(out.position());
    for (Border border : borders) {
      border.rows.forEach(row -> Words.optional(out.u16(row.weight), row.island));
    }
    length.fill(Words.pad(out));
    return out.toBytes();
  }

  private static void writeIsland(Island island, ByteWriter out, ByteWriter links) {
    island.position.write(out);
    out.u16(island.attributes).u16(links.position()).u16(island.exits.size());
    int others = 0;
    for (Link link : island.links) {
      if (link.uid != null) {
        links.u32(link.uid).u16(link.weight).u16(link.island);
        others++;
      }
    }
    for (Link link : island.links) {
      if (link.uid == null) {
        links.u16(link.weight).u16(link.island);
      }
    }
    for (Exit exit : island.exits) {
      links.u16(links.bits(exit.border, 2) << ROW_BITS | links.bits(exit.row, ROW_BITS));
    }
    out.u8(island.links.size() - others).u8(others);
  }

  /** Returns the graph with other borders, and with the exits that follow from them. */
  IslandGraph withBorders(List<Border> others) {
    List<List<Exit>> exits = new ArrayList<>();
    islands.forEach(island -> exits.add(new ArrayList<>()));
    for (int border = 0; border < BORDERS; border++) {
      List<Row> rows = others.get(border).rows;
      for (int row = 0; row < rows.size(); row++) {
        if (has(rows.get(row).island)) {
          exits.get(rows.get(row).island).add(new Exit(border, row));
        }
      }
    }
    return new IslandGraph(
        IntStream.range(0, exits.size())
            .mapToObj(i -> islands.get(i).withExits(exits.get(i)))
            .toList(),
        others);
  }

  boolean has(int island) {
    return island >= 0 && island < islands.size();
  }
}
