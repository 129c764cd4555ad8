package dev.navsmith.silkroad;

import dev.navsmith.format.Rule;

/** What a region, a seam or an object can have wrong. */
final class Rules {
  private static final String STALE = "The server may put walkers into the wrong cell, or crash.";
  private static final String CELLS_MENDED = "Made the cells fit the blocked bits of the tiles.";
  private static final String EDGES_MENDED = "Replaced the edges that did not fit the cells.";
  private static final String SEAM_MENDED =
      "Rewrote the edges on the border to match the neighbours' cells.";

  static final Rule OPEN_COUNT =
      Rule.error("open-count", "The server would read past its cells.").mendedBy(CELLS_MENDED);
  static final Rule CELL_SHAPE =
      Rule.error("cell-shape", "A cell must be whole tiles of 20 units within the region.")
          .mendedBy(CELLS_MENDED);
  static final Rule CELL_COVER =
      Rule.error("cell-cover", "The cells must cover each tile exactly once.")
          .mendedBy(CELLS_MENDED);
  static final Rule TILE_CELL =
      Rule.error("tile-cell", STALE).mendedBy("Gave each tile the number of its cell.");
  static final Rule BLOCKED_BIT =
      Rule.error(
              "blocked-bit",
              "The server asks the tile where a walker may land, and the cell where one may walk. Repair goes by the tiles.")
          .mendedBy(CELLS_MENDED);
  static final Rule HEIGHT =
      Rule.error("height", "A walker there has no position. Mend the number in the JSON form.");

  static final Rule EDGE_INDEX =
      Rule.error("edge-index", "The server would fail to load the region.").mendedBy(EDGES_MENDED);
  static final Rule EDGE_PLACE = Rule.error("edge-place", STALE).mendedBy(EDGES_MENDED);
  static final Rule EDGE_REGION =
      Rule.error("edge-region", "The server would fail to load the region. Was the file renamed?")
          .mendedBy(EDGES_MENDED);
  static final Rule EDGE_CLOSED =
      Rule.warning("edge-closed", "A walker who crosses it is stuck.").mendedBy(EDGES_MENDED);
  static final Rule EDGE_DOUBLED =
      Rule.warning("edge-doubled", "Only one of them can count.").mendedBy(EDGES_MENDED);
  static final Rule EDGE_GAP =
      Rule.warning("edge-gap", "A walker cannot leave the cell there.")
          .mendedBy("Added the edges that were missing.");
  static final Rule EDGE_FLAGS =
      Rule.warning(
          "edge-flags",
          "The game's own files have 4 for a passage, 8 for a crossing, and 2 for a wall, which names no second cell or side.");

  static final Rule SEAM = Rule.error("stale-seam", STALE).mendedBy(SEAM_MENDED);
  static final Rule OLD_SEAM =
      Rule.warning(
              "stale-old-seam", "The game ships such seams, in old regions that it never loads.")
          .mendedBy(SEAM_MENDED);
  static final Rule SEAM_HEIGHT =
      Rule.warning("seam-height", "Walkers jump up or down at the border.");
  static final Rule SEAM_WALL =
      Rule.warning(
          "seam-wall",
          "If that is not meant, remove the wall from the JSON form of either region, and repair both together.");
  static final Rule ODD_NEIGHBOUR =
      Rule.warning("odd-neighbour", "The game follows the id in the edge, and so does navsmith.");
  static final Rule DOUBLED_REGION =
      Rule.warning("doubled-region", "Only that one is joined to its neighbours.");

  static final Rule OBJECT_INDEX =
      Rule.error("object-index", "The server would fail to load the region.")
          .mendedBy("Removed the references to objects that the region does not have.");
  static final Rule OBJECT_MESH =
      Rule.error("object-mesh", "The server fails to load an object that has no collision mesh.");
  static final Rule OBJECT_PLACE =
      Rule.warning(
          "object-place",
          "In the game's own files, an object is owned by the region that it stands in.");
  static final Rule OBJECT_UNLISTED =
      Rule.warning("object-unlisted", "Walkers in that cell pass through it.")
          .mendedBy("Listed each object in the cells that it reaches into.");
  static final Rule LINK_EDGE =
      Rule.warning("link-edge", "A link needs an outline edge with flag 8 at each end.");

  private Rules() {}
}
