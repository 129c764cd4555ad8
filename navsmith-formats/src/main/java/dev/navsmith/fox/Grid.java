package dev.navsmith.fox;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Vec3f;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the segments at a place. Cells are squares in plan, in rows along x.
 *
 * @param topY the highest quantised y of the mesh
 * @param cellSize in metres
 * @param height of the slab that holds the mesh, in metres from the origin's y
 */
record Grid(
    Vec3f origin,
    int topY,
    int countX,
    int countY,
    int countZ,
    int cellSize,
    int height,
    List<Cell> cells,
    byte @Nullable [] reserved) {
  private static final Reserved RESERVED = new Reserved(14, 2);
  private static final int HEADER_BYTES = 48;
  private static final int CELL_BYTES = 8;

  /** A cell. The two heights are the upper bytes of the quantised y of its segments' boxes. */
  record Cell(int lowY, int highY, List<Listing> groups) {
    /** The game's generator takes the heights before rounding, so they may differ by one. */
    boolean hasHeightsOf(Cell other) {
      return Math.abs(lowY - other.lowY) <= 1 && Math.abs(highY - other.highY) <= 1;
    }

    boolean listsSameAs(Cell other) {
      boolean same = groups.size() == other.groups.size();
      for (int i = 0; same && i < groups.size(); i++) {
        Listing theirs = other.groups.get(i);
        same =
            groups.get(i).group == theirs.group
                && Arrays.equals(groups.get(i).segments, theirs.segments);
      }
      return same;
    }
  }

  /** The segments of one group whose boxes meet a cell. */
  record Listing(int group, int[] segments) {}

  /** Makes a grid that has its shape, but no cells yet. */
  static Grid shaped(Vec3f origin, int countX, int countZ, int cellSize, int height) {
    return new Grid(origin, 0, countX, 1, countZ, cellSize, height, List.of(), null);
  }

  static Grid read(ByteReader in, int tile) {
    Vec3f origin = in.vec3f();
    int topY = in.u16();
    int countX = in.skip(2).i32();
    int countY = in.i32();
    int countZ = in.i32();
    int cellSize = in.i32();
    int height = in.i32();
    ByteReader rows = in.from(in.u32(), "the grid cells");
    ByteReader lists = rows.from(0, "the grid lists");
    Cell[] cells = new Cell[rows.count(cellCount(countX, countY, countZ), CELL_BYTES, "cells")];
    for (int i = 0; i < cells.length; i++) {
      long offset = rows.position() + rows.u32();
      int count = rows.u16();
      if (count > 0) {
        Words.next(lists, offset, "grid cell", i);
      }
      cells[i] =
          new Cell(
              rows.u8(), rows.u8(), lists.list(count, 8, "lists", at -> readListing(at, tile)));
    }
    return new Grid(
        origin, topY, countX, countY, countZ, cellSize, height, List.of(cells), RESERVED.read(in));
  }

  private static Listing readListing(ByteReader in, int tile) {
    return new Listing(Words.group(in, tile), Words.u16s(in, in.u32(), "segments"));
  }

  private static int cellCount(int x, int y, int z) {
    return (int)
        ((double) Integer.toUnsignedLong(x)
            * (double) Integer.toUnsignedLong(y)
            * (double) Integer.toUnsignedLong(z));
  }

  byte[] write(int tile) {
    Words.requireLength(cells.size(), cellCount(countX, countY, countZ), "the grid", "cells");
    int listsAt = HEADER_BYTES + CELL_BYTES * cells.size();
    ByteWriter out = new ByteWriter().in("the grid").vec3f(origin).u16(topY).zeros(2);
    out.i32(countX).i32(countY).i32(countZ).i32(cellSize).i32(height);
    ByteWriter.Slot length = out.u32(HEADER_BYTES).u32(listsAt).reserveU32();
    ByteWriter lists = new ByteWriter().in("the grid");
    for (Cell cell : cells) {
      out.i32(listsAt + lists.position() - out.position());
      out.u16(cell.groups.size()).u8(cell.lowY).u8(cell.highY);
      for (Listing listing : cell.groups) {
        lists.u32(Words.uid(lists, tile, listing.group)).u32(listing.segments.length);
        Words.u16s(lists, listing.segments);
      }
    }
    length.fill(Words.pad(out.bytes(lists.toBytes())));
    return RESERVED.restore(out, reserved);
  }

  Grid with(int otherTopY, List<Cell> others) {
    return new Grid(origin, otherTopY, countX, countY, countZ, cellSize, height, others, reserved);
  }

  boolean isEmpty() {
    return countX <= 0 || countZ <= 0;
  }

  Grid at(Vec3f other) {
    return new Grid(other, topY, countX, countY, countZ, cellSize, height, cells, reserved);
  }
}
