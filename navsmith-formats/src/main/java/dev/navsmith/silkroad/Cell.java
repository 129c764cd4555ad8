package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.List;

/**
 * A rectangle of tiles that are all open or all blocked.
 *
 * @param objects the only objects that the game tests a walker in this cell against, by index
 */
record Cell(Rect bounds, List<Integer> objects) {
  static final int LEAST_BYTES = 17;

  static Cell read(ByteReader in) {
    return new Cell(Rect.read(in), in.list(in.u8(), 2, "objects of a cell", ByteReader::u16));
  }

  void write(ByteWriter out) {
    bounds.write(out);
    out.u8(objects.size());
    objects.forEach(out::u16);
  }
}
