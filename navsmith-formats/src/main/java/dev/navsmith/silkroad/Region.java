package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@code .nvm} file holds. Its layout follows from whether it has textures and planes.
 *
 * @param openCells cells with a lower number are walkable
 * @param heights the ground at each corner of a tile, as rows from the south
 * @param planes absent in the oldest layout
 * @param tail bytes after the planes, which the game does not read
 */
record Region(
    List<Placement> objects,
    long openCells,
    List<Cell> cells,
    List<Crossing> globalEdges,
    List<Edge> internalEdges,
    Tiles tiles,
    float[][] heights,
    @Nullable Planes planes,
    byte[] tail) {
  static final String SIGNATURE = "JMXVNVM 1000";
  static final int SIZE = Tiles.PER_SIDE * Tiles.SIZE;
  static final int CORNERS_PER_SIDE = Tiles.PER_SIDE + 1;

  private static final int HEIGHT_BYTES = CORNERS_PER_SIDE * CORNERS_PER_SIDE * Float.BYTES;
  private static final int OLD_GRID_BYTES = Tiles.COUNT * Tiles.OLD_BYTES + HEIGHT_BYTES;

  /** Returns a region that has heights, and no cells yet. */
  static Region blank(float[][] heights) {
    Tiles tiles = new Tiles(Grid.ZEROS, Grid.ZEROS, Grid.ZEROS);
    return new Region(
        List.of(), 0, List.of(), List.of(), List.of(), tiles, heights, Planes.NONE, new byte[0]);
  }

  static Region read(byte[] bytes) {
    ByteReader in = new ByteReader(bytes);
    Signature.require(in, SIGNATURE);
    List<Placement> objects =
        in.in("the objects").list(in.u16(), Placement.LEAST_BYTES, "objects", Placement::read);
    long total = in.in("the cells").u32();
    long open = in.u32();
    List<Cell> cells = in.list(total, Cell.LEAST_BYTES, "cells", Cell::read);
    List<Crossing> global = new PackedList<>(in, Crossing.BYTES, "global edges", Crossing::read);
    List<Edge> internal = new PackedList<>(in, Edge.BYTES, "internal edges", Edge::read);
    // Nothing but the length of the rest tells the three layouts apart.
    boolean hasPlanes = in.remaining() != OLD_GRID_BYTES;
    boolean old = !hasPlanes || in.remaining() == OLD_GRID_BYTES + Planes.BYTES;
    in.in("the tiles");
    Tiles tiles = old ? Tiles.readOld(in) : Tiles.read(in);
    float[][] heights = Rows.readFloats(in.in("the heights"), CORNERS_PER_SIDE);
    Planes planes = hasPlanes ? Planes.read(in.in("the planes")) : null;
    return new Region(
        objects, open, cells, global, internal, tiles, heights, planes, in.bytes(in.remaining()));
  }

  byte[] write() {
    if (isOld() ? tail.length > 0 : planes == null) {
      throw new NavsmithException(
          "fits no layout: a region with textures needs planes, and one without can have no tail.");
    }
    ByteWriter out = new ByteWriter().text(SIGNATURE);
    out.in("the objects").u16(objects.size());
    objects.forEach(object -> object.write(out));
    out.in("the cells").u32(cells.size()).u32(openCells);
    cells.forEach(cell -> cell.write(out));
    out.in("the global edges").u32(globalEdges.size());
    globalEdges.forEach(crossing -> crossing.write(out));
    out.in("the internal edges").u32(internalEdges.size());
    internalEdges.forEach(edge -> edge.write(out));
    tiles.write(out);
    Rows.writeFloats(out, heights, CORNERS_PER_SIDE, "heights");
    if (planes != null) {
      planes.write(out.in("the planes"));
    }
    return out.bytes(tail).toBytes();
  }

  /** Says whether the region has one of the two layouts that the game's server does not read. */
  boolean isOld() {
    return tiles.textures() == null;
  }

  String layout() {
    return (isOld() ? "tile4" : "tile8") + (planes == null ? "" : "+planes");
  }

  /** Returns the number of open cells that the file really has. */
  int openCount() {
    return (int) Math.min(openCells, cells.size());
  }

  Planes planesOrNone() {
    return planes == null ? Planes.NONE : planes;
  }

  Region withObjects(List<Placement> other) {
    return new Region(
        other, openCells, cells, globalEdges, internalEdges, tiles, heights, planes, tail);
  }

  Region withCells(long open, List<Cell> other) {
    return new Region(
        objects, open, other, globalEdges, internalEdges, tiles, heights, planes, tail);
  }

  Region withEdges(List<Crossing> global, List<Edge> internal) {
    return new Region(objects, openCells, cells, global, internal, tiles, heights, planes, tail);
  }

  Region withTiles(Tiles other) {
    return new Region(
        objects, openCells, cells, globalEdges, internalEdges, other, heights, planes, tail);
  }

  Region withHeights(float[][] other) {
    return new Region(
        objects, openCells, cells, globalEdges, internalEdges, tiles, other, planes, tail);
  }

  Region withPlanes(Planes other) {
    return new Region(
        objects, openCells, cells, globalEdges, internalEdges, tiles, heights, other, tail);
  }
}
