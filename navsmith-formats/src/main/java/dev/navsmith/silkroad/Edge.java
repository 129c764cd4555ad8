package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.Optional;

/** A stretch of a cell's side: a passage to a second cell, or a wall, which names none. */
record Edge(Rect line, int flags, int side0, int side1, int cell0, int cell1) {
  static final int BYTES = 23;
  static final int NO_SIDE = 0xFF;
  static final int NO_CELL = 0xFFFF;

  static Edge wall(Run run, int cell) {
    return new Edge(run.rect(), EdgeFlags.NO_EXIT, run.side().code(), NO_SIDE, cell, NO_CELL);
  }

  static Edge between(Run run, int flags, int cell0, int cell1) {
    return new Edge(
        run.rect(), flags, run.side().code(), run.side().opposite().code(), cell0, cell1);
  }

  static Edge read(ByteReader in) {
    return new Edge(Rect.read(in), in.u8(), in.u8(), in.u8(), in.u16(), in.u16());
  }

  void write(ByteWriter out) {
    line.write(out);
    out.u8(flags).u8(side0).u8(side1).u16(cell0).u16(cell1);
  }

  /** On the terrain, either blocking bit blocks both ways. */
  boolean blocks() {
    return (flags & (EdgeFlags.NO_ENTRY | EdgeFlags.NO_EXIT)) != 0;
  }

  /** Returns the tile sides that the edge covers as its first cell sees them, if it is on any. */
  Optional<Run> run() {
    return Side.of(side0).flatMap(side -> Run.of(line, side));
  }
}
