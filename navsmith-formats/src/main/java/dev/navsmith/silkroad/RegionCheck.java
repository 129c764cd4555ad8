package dev.navsmith.silkroad;

import dev.navsmith.format.Findings;
import dev.navsmith.format.Rule;
import dev.navsmith.util.Numbers;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Checks the terrain of one region by itself. */
final class RegionCheck {
  private final Site site;
  private final Region region;
  private final CellMap cells;
  private final Findings.InFile findings;

  RegionCheck(Site site, Findings.InFile findings) {
    this.site = site;
    this.region = site.region();
    this.cells = new CellMap(region);
    this.findings = findings;
  }

  /** Says whether a region's cells and tiles agree. */
  static boolean hasSoundCells(Site site) {
    Findings.InFile findings = new Findings().in(site.file());
    RegionCheck check = new RegionCheck(site, findings);
    if (check.cellsCoverRegion()) {
      check.checkTiles();
    }
    return !findings.hasError();
  }

  /** Tiles and edges are held against the cells, so they are checked only if those are sound. */
  void run() {
    checkHeights();
    if (cellsCoverRegion()) {
      checkTiles();
      checkEdges();
    }
  }

  private boolean cellsCoverRegion() {
    boolean sound = region.openCells() <= cells.count();
    if (!sound) {
      findings.report(
          Rules.OPEN_COUNT,
          "",
          region.openCells()
              + " cells are said to be open, but there are only "
              + cells.count()
              + ".");
    }
    for (int cell = 0; cell < cells.count(); cell++) {
      if (cells.area(cell).isEmpty()) {
        sound = false;
        Rect bounds = region.cells().get(cell).bounds();
        boolean overlaps = Area.of(bounds).isPresent();
        findings.report(
            overlaps ? Rules.CELL_COVER : Rules.CELL_SHAPE,
            "cell " + cell,
            site.middle(bounds),
            "It reaches from " + bounds + (overlaps ? ", over an earlier cell." : "."));
      }
    }
    return sound
        && !reportTiles(
            Rules.CELL_COVER,
            tile -> cells.cellAt(tile) == CellMap.NONE,
            tile -> "No cell lies here.");
  }

  private void checkTiles() {
    Tiles tiles = region.tiles();
    reportTiles(
        Rules.TILE_CELL,
        tile -> tiles.cells().get(tile) != cells.cellAt(tile),
        tile ->
            "It names cell "
                + tiles.cells().get(tile)
                + ", but lies in cell "
                + cells.cellAt(tile)
                + ".");
    reportTiles(
        Rules.BLOCKED_BIT,
        tile -> tiles.isBlocked(tile) != (cells.cellAt(tile) >= cells.openCount()),
        tile ->
            "It is "
                + (tiles.isBlocked(tile) ? "blocked, but lies in open" : "open, but lies in closed")
                + " cell "
                + cells.cellAt(tile)
                + ".");
  }

  /** Reports the first tile that is wrong and counts the others. Says whether there was one. */
  private boolean reportTiles(Rule rule, IntPredicate isWrong, IntFunction<String> problem) {
    int first = 0;
    while (first < Tiles.COUNT && !isWrong.test(first)) {
      first++;
    }
    if (first == Tiles.COUNT) {
      return false;
    }
    long others = IntStream.range(first + 1, Tiles.COUNT).filter(isWrong).count();
    String more =
        others == 0 ? "" : " The same goes for " + Numbers.count(others, "more tile") + ".";
    findings.report(rule, Tiles.name(first), site.middle(first), problem.apply(first) + more);
    return true;
  }

  private void checkHeights() {
    for (int z = 0; z < Region.CORNERS_PER_SIDE; z++) {
      float[] row = region.heights()[z];
      for (int x = 0; x < row.length; x++) {
        if (!Float.isFinite(row[x])) {
          findings.report(
              Rules.HEIGHT, "corner " + x + "," + z, "The ground's height is " + row[x] + ".");
        }
      }
    }
    for (int block = 0; block < Planes.COUNT; block++) {
      Planes.Level level = region.planesOrNone().stored(block);
      if (level.has(Planes.ICE) && !Float.isFinite(level.height())) {
        findings.report(
            Rules.HEIGHT, "block " + block, "The ice's height is " + level.height() + ".");
      }
    }
  }

  private void checkEdges() {
    Perimeter perimeter = new Perimeter(cells);
    for (int i = 0; i < region.globalEdges().size(); i++) {
      Crossing crossing = region.globalEdges().get(i);
      Edge edge = crossing.edge();
      checkEdge(
          "global edge ", i, edge, perimeter.claim(crossing), edge.flags() == EdgeFlags.GLOBAL);
      if (!crossing.region0().equals(site.id())) {
        findings.report(
            Rules.EDGE_REGION,
            "global edge " + i,
            site.middle(edge.line()),
            "It starts in region " + crossing.region0() + ", but this is " + site.id() + ".");
      }
    }
    for (int i = 0; i < region.internalEdges().size(); i++) {
      Edge edge = region.internalEdges().get(i);
      boolean plainWall =
          edge.flags() == EdgeFlags.NO_EXIT
              && edge.cell1() == Edge.NO_CELL
              && edge.side1() == Edge.NO_SIDE;
      checkEdge(
          "internal edge ",
          i,
          edge,
          perimeter.claim(edge),
          plainWall || edge.flags() == EdgeFlags.INTERNAL);
    }
    for (int cell = 0; cell < cells.openCount(); cell++) {
      for (Run gap : perimeter.gaps(cell)) {
        findings.report(
            Rules.EDGE_GAP,
            "cell " + cell,
            site.middle(gap.rect()),
            "Its " + gap.side() + " side has no sound edge from " + gap.rect() + ".");
      }
    }
  }

  private void checkEdge(
      String list, int index, Edge edge, Optional<Rule> broken, boolean usualFlags) {
    broken.ifPresent(
        rule -> findings.report(rule, list + index, site.middle(edge.line()), problem(rule, edge)));
    if (!usualFlags) {
      findings.report(
          Rules.EDGE_FLAGS,
          list + index,
          site.middle(edge.line()),
          "It has flags " + edge.flags() + " and names " + ends(edge) + ".");
    }
  }

  private String problem(Rule rule, Edge edge) {
    if (rule.equals(Rules.EDGE_INDEX)) {
      return "It names "
          + ends(edge)
          + ", but sides end at 3 and cells at "
          + (cells.count() - 1)
          + ".";
    }
    if (rule.equals(Rules.EDGE_PLACE)) {
      return "It runs from " + edge.line() + ", which is not on " + ends(edge) + ".";
    }
    return rule.equals(Rules.EDGE_CLOSED)
        ? "It names " + ends(edge) + ", but cells from " + cells.openCount() + " on are closed."
        : "Another edge lies on the same stretch of cell " + edge.cell0() + ".";
  }

  private static String ends(Edge edge) {
    String first = "side " + edge.side0() + " of cell " + edge.cell0();
    return edge.blocks() && edge.cell1() == Edge.NO_CELL && edge.side1() == Edge.NO_SIDE
        ? first
        : first + " and side " + edge.side1() + " of cell " + edge.cell1();
  }
}
