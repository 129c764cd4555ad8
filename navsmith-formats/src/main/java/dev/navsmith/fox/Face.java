package dev.navsmith.fox;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A triangle or a quad. Side k runs from corner k to the next corner, and -1 stands for nothing.
 *
 * @param corners vertices of the segment, counter-clockwise from above
 * @param neighbours the face across each side, numbered through its group
 * @param nodes the graph node on each side, numbered through the segment
 * @param groups the group across each side, if any side leads out of this one
 * @param tiles the tile across each side, if any side leads out of this one
 * @param statedSegment the segment that the face's word names, if that is not its own
 */
record Face(
    int[] corners,
    int[] neighbours,
    int[] nodes,
    int @Nullable [] groups,
    int @Nullable [] tiles,
    @Nullable Integer statedSegment) {
  private static final int OFFSET_BITS = 18;
  private static final int FOUR_CORNERS = 1 << 18;
  private static final int FOUR_NODES = 1 << 19;
  private static final int SEGMENT_SHIFT = 20;
  private static final int INDEX_BITS = 14;
  private static final int NO_INDEX = (1 << INDEX_BITS) - 1;
  private static final int WALL = 0xFFFF;
  private static final int OTHER_GROUP = Ref.Reach.OTHER_GROUP.type;
  private static final int OTHER_TILE = Ref.Reach.OTHER_TILE.type;
  private static final int[][] WHOLE = {{0, 1, 2}};
  private static final int[][] CUT_AT_0 = {{0, 1, 2}, {2, 3, 0}};
  private static final int[][] CUT_AT_1 = {{1, 2, 3}, {3, 0, 1}};

  /** Makes a face from what lies across each side; null is a wall. */
  static Face of(int[] corners, int[] nodes, @Nullable Ref[] across) {
    int[] neighbours = new int[across.length];
    int[] groups = new int[across.length];
    int[] tiles = new int[across.length];
    for (int side = 0; side < across.length; side++) {
      Ref ref = across[side];
      neighbours[side] = ref == null ? Words.NONE : ref.index();
      groups[side] = ref == null ? Words.NONE : ref.groupOr(Words.NONE);
      tiles[side] = ref == null ? Words.NONE : ref.tileOr(Words.NONE);
    }
    return new Face(corners, neighbours, nodes, ifAny(groups), ifAny(tiles), null);
  }

  /** Reads the record that a face word points to. */
  static Face read(ByteReader records, int word, int segment) {
    ByteReader in = records.seek(2L * (word & ((1 << OFFSET_BITS) - 1)));
    int sides = (word & FOUR_CORNERS) == 0 ? 3 : 4;
    int[] neighbours = Words.u16s(in, sides, "neighbours");
    int[] corners = Words.u8s(in, sides);
    int[] nodes = Words.u8s(in, (word & FOUR_NODES) == 0 ? 3 : 4);
    in.skip(in.position() % 2);
    int[] groups = readBeyond(in, neighbours, OTHER_GROUP);
    int[] tiles = readBeyond(in, neighbours, OTHER_TILE);
    for (int side = 0; side < sides; side++) {
      int index = neighbours[side] & NO_INDEX;
      neighbours[side] = index == NO_INDEX ? Words.NONE : index;
    }
    int stated = word >>> SEGMENT_SHIFT;
    return new Face(corners, neighbours, nodes, groups, tiles, stated == segment ? null : stated);
  }

  /** Appends the record, and returns the face word that points to it. */
  int write(ByteWriter records, int segment) {
    int start = records.position();
    requireShape("segment " + segment);
    for (int side = 0; side < sides(); side++) {
      Ref ref = across(side);
      int index = neighbours[side] == Words.NONE ? NO_INDEX : neighbours[side];
      records.u16(
          ref == null ? WALL : ref.reach().type << INDEX_BITS | records.bits(index, INDEX_BITS));
    }
    Words.u8s(records, corners);
    Words.u8s(records, nodes);
    records.pad(2, 0);
    for (int[] beyond : Arrays.asList(ifAny(groups), ifAny(tiles))) {
      for (int side = 0; beyond != null && side < sides(); side++) {
        Words.optional(records, beyond[side]);
      }
    }
    Words.pad(records);
    int stated = statedSegment == null ? segment : statedSegment;
    return records.bits(start / 2, OFFSET_BITS)
        | (sides() == 4 ? FOUR_CORNERS : 0)
        | (nodes.length == 4 ? FOUR_NODES : 0)
        | records.bits(stated, Integer.SIZE - SEGMENT_SHIFT) << SEGMENT_SHIFT;
  }

  int sides() {
    return corners.length;
  }

  /** Says whether this is a triangle with three nodes, the only face whose graph is known. */
  boolean isPlain() {
    return corners.length == 3 && nodes.length == 3;
  }

  /** Returns the group that a side leads to within the tile, or -1 if it does not. */
  int groupAcross(int side, int own) {
    if (groups == null || groups[side] == Words.NONE) {
      return neighbours[side] == Words.NONE ? Words.NONE : own;
    }
    return tiles == null || tiles[side] == Words.NONE ? groups[side] : Words.NONE;
  }

  /** Returns the face across a side, or null at a wall. */
  @Nullable Ref across(int side) {
    int group = groups == null ? Words.NONE : groups[side];
    if (tiles != null && tiles[side] != Words.NONE) {
      return new Ref(tiles[side], group, neighbours[side]);
    }
    if (group != Words.NONE) {
      return new Ref(null, group, neighbours[side]);
    }
    return neighbours[side] == Words.NONE ? null : Ref.inside(neighbours[side]);
  }

  /**
   * Returns the positions in {@link #corners} that make each triangle. Of a quad's two triangles,
   * side 2 is the diagonal.
   */
  int[][] triangles(List<Point> vertices) {
    if (sides() == 3) {
      return WHOLE;
    }
    Point a = vertices.get(corners[0]);
    Point c = vertices.get(corners[2]);
    boolean up = Point.turn(a, vertices.get(corners[1]), c) > 0;
    return up == (Point.turn(c, vertices.get(corners[3]), a) > 0) ? CUT_AT_0 : CUT_AT_1;
  }

  private void requireShape(String where) {
    Words.requireLength(sides(), sides() == 4 ? 4 : 3, where, "corners of a face (or 4)");
    Words.requireLength(nodes.length, nodes.length == 4 ? 4 : 3, where, "nodes of a face (or 4)");
    for (int[] each : Arrays.asList(neighbours, groups, tiles)) {
      if (each != null) {
        Words.requireLength(each.length, sides(), where, "values, one for each side of a face");
      }
    }
    for (int side = 0; tiles != null && side < sides(); side++) {
      if (tiles[side] != Words.NONE && (groups == null || groups[side] == Words.NONE)) {
        throw new NavsmithException(where, "a side that names a tile must name a group too.");
      }
    }
  }

  /** Reads the groups or the tiles, which are there if a neighbour has at least that type. */
  private static int @Nullable [] readBeyond(ByteReader in, int[] neighbours, int leastType) {
    boolean present = false;
    for (int neighbour : neighbours) {
      if (neighbour != WALL && neighbour >> INDEX_BITS > OTHER_TILE) {
        throw in.error("a face has a neighbour of type 3, which exists only in the running game.");
      }
      present |= neighbour != WALL && neighbour >> INDEX_BITS >= leastType;
    }
    if (!present) {
      return null;
    }
    int[] values = new int[neighbours.length];
    for (int side = 0; side < values.length; side++) {
      int value = Words.optional(in);
      boolean used = neighbours[side] != WALL && neighbours[side] >> INDEX_BITS >= leastType;
      if (used && value == Words.NONE) {
        throw in.error("a face leads out of its group, but does not say where to.");
      }
      values[side] = used ? value : Words.NONE;
    }
    return values;
  }

  private static int @Nullable [] ifAny(int @Nullable [] values) {
    for (int i = 0; values != null && i < values.length; i++) {
      if (values[i] != Words.NONE) {
        return values;
      }
    }
    return null;
  }
}
