package dev.navsmith.fox;

import dev.navsmith.format.Rule;

/** The rules that a {@code .nav2} file can break. */
final class Rules {
  static final Rule BAD_LATTICE =
      Rule.error("bad-lattice", "No vertex has a position. Mend the header in the JSON form.");
  static final Rule ODD_LAYOUT =
      Rule.warning(
          "odd-layout",
          "The game may not find all of the file. Convert it to a new .nav2 file to lay it out anew.");
  static final Rule ODD_PART =
      Rule.warning(
          "odd-part",
          "The game's own files never do, so it may pass over a part of this one. Build it again.");
  static final Rule WEIGHT_DIVISOR =
      Rule.warning("weight-divisor", "The game misjudges how long routes are.")
          .mendedBy("Set the weight divisor to what the divisors give.");
  static final Rule LARGE_GROUP =
      Rule.warning(
          "large-group",
          "How the game reads larger offsets is not certain. Build the mesh again, which splits it.");
  static final Rule BAD_NEIGHBOUR =
      Rule.error("bad-neighbour", "Agents may be led through walls or off the mesh.")
          .mendedBy(
              "Found the neighbours of faces by position. A side that meets no other is now a wall,"
                  + " and a face that had shrunk to a line is gone.");
  static final Rule FACE_DOWN =
      Rule.error("face-down", "The game may not find it under an agent's feet.")
          .mendedBy("Turned faces up.");
  static final Rule SLIVER =
      Rule.warning("sliver", "The game's own files have a few; nothing need be done.");
  static final Rule DOUBLED_VERTEX =
      Rule.warning("doubled-vertex", "The game's own files have a few; nothing need be done.");
  static final Rule SEGMENT_TABLE =
      Rule.error("segment-table", "The game would take the vertices or nodes of another segment.")
          .mendedBy("Derived the segment table anew.");
  static final Rule SEGMENT_BOX =
      Rule.error("segment-box", "The game may not find the segment under an agent's feet.")
          .mendedBy("Derived the segment boxes anew.");
  static final Rule SEGMENT_SHAPE =
      Rule.warning("segment-shape", "Long routes are planned by segment, and may fail here.")
          .mendedBy("Took out empty segments, and cut those that were not connected.");
  static final Rule TILE_LAYOUT =
      Rule.warning(
          "tile-layout", "The game's own tiles never do. Build the tile again with --tiles.");
  static final Rule NODE_GRAPH =
      Rule.error("node-graph", "The game searches this graph, and may find false routes or none.")
          .mendedBy("Derived the node graph anew.");
  static final Rule WEIGHT =
      Rule.warning("weight", "Agents may take detours, unless the weight was meant.")
          .mendedBy("Derived the weights anew.");
  static final Rule SEGMENT_GRAPH =
      Rule.error("segment-graph", "Routes of more than 80 m may fail.")
          .mendedBy("Derived the segment graph anew.");
  static final Rule MISSING_ISLANDS =
      Rule.warning("missing-islands", "The game cannot narrow down its search for long routes.")
          .mendedBy("Added the island graphs.");
  static final Rule ISLAND_GRAPH =
      Rule.error("island-graph", "Routes of more than 80 m may fail.")
          .mendedBy("Derived the island graph anew.");
  static final Rule ISLAND_ATTRIBUTES =
      Rule.warning("island-attributes", "Long and short routes disagree on who may walk there.")
          .mendedBy("Gave the islands the attributes of their segments.");
  static final Rule BORDER_ROWS =
      Rule.warning("border-rows", "Long routes into the next tile may fail.")
          .mendedBy("Derived the border rows anew.");
  static final Rule GRID =
      Rule.error("grid", "The game may not find the mesh under an agent's feet.")
          .mendedBy("Derived the grid anew.");
  static final Rule GRID_HEIGHTS =
      Rule.warning("grid-heights", "The game may pass over the mesh at some heights.")
          .mendedBy("Derived the grid heights anew.");
  static final Rule BAD_CONNECTOR =
      Rule.error("bad-connector", "Another mesh cannot attach there. Mend it in the JSON form.");
  static final Rule STALE_SEAM =
      Rule.warning("stale-seam", "Agents cannot cross there.")
          .mendedBy("Made walls of the sides that the next tile has no way in for.");
  static final Rule UNEVEN_SEAM =
      Rule.warning(
          "uneven-seam",
          "The game joins tiles by the middles of their sides, so agents may not cross there. Build the two tiles together.");
  static final Rule MISSING_PART =
      Rule.warning("missing-part", "Ways into it were not checked. Keep the two files together.");
  static final Rule PART_MISMATCH =
      Rule.error(
          "part-mismatch",
          "The game may join the wrong faces. Use two parts that were made together.");
  static final Rule SPAWN_OFF_MESH =
      Rule.error("spawn-off-mesh", "A soldier placed there appears T-posed at 0,0,0.");
  static final Rule SPAWN_ATTRIBUTES =
      Rule.warning(
          "spawn-attributes", "He may not find a route. Ordinary ground has the attributes 1249.");

  private Rules() {}
}
