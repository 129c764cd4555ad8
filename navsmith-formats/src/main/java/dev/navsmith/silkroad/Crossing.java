package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.Optional;

/**
 * A global edge: a way from a cell of this region into one of a neighbour.
 *
 * @param region0 this region
 * @param region1 the region in which the edge's second cell is an index
 */
record Crossing(Edge edge, RegionId region0, RegionId region1) {
  static final int BYTES = Edge.BYTES + 4;

  static Crossing read(ByteReader in) {
    return new Crossing(Edge.read(in), new RegionId(in.u16()), new RegionId(in.u16()));
  }

  void write(ByteWriter out) {
    edge.write(out);
    out.u16(region0.value()).u16(region1.value());
  }

  /** Returns the tile sides that the crossing covers, if those are on the region's border. */
  Optional<Run> run() {
    return edge.run().filter(Run::isOnBorder);
  }

  /** Returns what two records of one crossing agree on, as this one has it. */
  Optional<Way> way() {
    return run().map(run -> new Way(run, region0, edge.cell0(), region1, edge.cell1()));
  }

  /** A crossing without its flags. */
  record Way(Run run, RegionId from, int fromCell, RegionId to, int toCell) {
    /** Returns the way as the neighbour's file must have it. */
    Way mirror() {
      return new Way(run.opposite(), to, toCell, from, fromCell);
    }
  }
}
