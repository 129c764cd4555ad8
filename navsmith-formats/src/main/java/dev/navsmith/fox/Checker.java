package dev.navsmith.fox;

import dev.navsmith.format.Findings;
import dev.navsmith.format.MeshFile;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.util.List;

/** Checks tiles: each one's header, its tables from the finest to the coarsest, and its seams. */
final class Checker {
  private Checker() {}

  static void check(Atlas atlas, Job job, Findings findings) {
    for (MeshFile<Nav2> part : atlas.strayParts) {
      findings
          .in(part)
          .report(
              Rules.PART_MISMATCH,
              "",
              "It is not the other part of "
                  + FileName.of(part).ofPart(0)
                  + ": their stamps, flags, origins or divisors differ.");
    }
    job.map("Checking", atlas.tiles, tile -> check(atlas, tile, findings));
  }

  static Faults check(Atlas atlas, Tile tile, Findings findings) {
    try {
      return check(atlas, tile, new Faults(findings));
    } catch (NavsmithException e) {
      throw e.in(tile.main().label());
    }
  }

  private static Faults check(Atlas atlas, Tile tile, Faults faults) {
    tile.files.forEach(file -> checkHeader(file, faults));
    if (faults.has(Rules.BAD_LATTICE)) {
      return faults;
    }
    if (tile.isIncomplete()) {
      faults.inFile(
          Rules.MISSING_PART,
          tile.main(),
          "",
          "Its other part, " + tile.otherPartName() + ", was not given.");
    }
    for (GroupView group : tile.groups) {
      new MeshCheck(tile, group, faults).run();
      new NodeGraphCheck(tile, group, faults).run();
    }
    tile.groups.forEach(group -> new SegmentGraphCheck(tile, group, faults).run());
    new IslandCheck(tile, faults).run();
    for (MeshFile<Nav2> file : tile.files) {
      checkGrid(file, faults);
      checkConnectors(tile, file, faults);
    }
    atlas.seams(tile).forEach(seam -> checkSeam(seam, faults));
    atlas.borders(tile).forEach(seam -> checkRows(seam, faults));
    return faults;
  }

  private static void checkHeader(MeshFile<Nav2> file, Faults faults) {
    Nav2 nav = file.document();
    Lattice lattice = nav.lattice();
    if (nav.layoutFault() != null) {
      faults.inFile(Rules.ODD_LAYOUT, file, "header", nav.layoutFault());
    }
    if (!lattice.isUsable()) {
      faults.inFile(
          Rules.BAD_LATTICE, file, "header", "The origin is not finite, or a divisor is 0.");
    }
    int wanted = Lattice.of(lattice.origin(), lattice.divisors()).weightDivisor();
    if (lattice.weightDivisor() != wanted) {
      faults.inFile(
          Rules.WEIGHT_DIVISOR,
          file,
          "header",
          "The weight divisor is "
              + lattice.weightDivisor()
              + ", but the divisors give "
              + wanted
              + ".");
    }
    if (nav.part() > (nav.isSplit() ? 1 : 0)) {
      faults.inFile(
          Rules.ODD_PART,
          file,
          "header",
          "It calls itself part " + nav.part() + " with the flags " + nav.flags() + ".");
    }
    for (Group group : nav.groups()) {
      if (nav.part() == 0 ? group.id() > Group.INTERIOR : group.id() != Group.SECOND_INTERIOR) {
        faults.inFile(
            Rules.ODD_PART, file, group.name(), "Part " + nav.part() + " has this group.");
      }
    }
  }

  private static void checkGrid(MeshFile<Nav2> file, Faults faults) {
    Nav2 nav = file.document();
    Grid grid = nav.grid();
    if (nav.groups().isEmpty()) {
      return;
    }
    GridCells derived = new GridCells(nav.lattice(), nav.groups());
    if (grid == null || !derived.coversPlan(grid)) {
      String problem =
          grid == null
              ? "There is no grid."
              : "The cells do not reach from the origin over the whole mesh.";
      faults.inFile(Rules.GRID, file, "grid", problem);
      return;
    }
    if (!derived.coversHeight(grid)) {
      faults.inFile(Rules.GRID_HEIGHTS, file, "grid", "The slab does not hold the whole mesh.");
    }
    if (!derived.isTop(grid.topY())) {
      faults.inFile(
          Rules.GRID_HEIGHTS,
          file,
          "grid",
          "Its top, " + grid.topY() + ", is not that of the mesh.");
    }
    List<Grid.Cell> cells = derived.cells(grid);
    for (int i = 0; i < cells.size(); i++) {
      Grid.Cell cell = grid.cells().get(i);
      if (!cell.listsSameAs(cells.get(i))) {
        faults.inFile(
            Rules.GRID,
            file,
            "grid cell " + i,
            "It does not list the segments whose boxes meet it.");
      } else if (!cell.hasHeightsOf(cells.get(i))) {
        faults.inFile(
            Rules.GRID_HEIGHTS,
            file,
            "grid cell " + i,
            "Its heights are not those of its segments.");
      }
    }
  }

  private static void checkConnectors(Tile tile, MeshFile<Nav2> file, Faults faults) {
    Connectors connectors = file.document().connectors();
    if (connectors == null) {
      return;
    }
    if (connectors.names().stream().anyMatch(name -> name.infos().end() > connectors.infos().size())
        || connectors.infos().stream()
            .anyMatch(info -> info.sides().end() > connectors.sides().size())) {
      faults.inFile(
          Rules.BAD_CONNECTOR,
          file,
          "connectors",
          "A name or an info has rows that are not there.");
    }
    int[] groups = connectors.groupOfSides();
    for (int i = 0; i < groups.length; i++) {
      Connectors.Side side = connectors.sides().get(i);
      GroupView group = tile.group(groups[i]);
      boolean exists =
          group != null
              && group.hasFace(side.face())
              && side.side() < group.faces[side.face()].sides();
      if (!exists && groups[i] != Words.NONE && !tile.mayLack(groups[i])) {
        faults.inFile(
            Rules.BAD_CONNECTOR,
            file,
            "connector side " + i,
            "There is no side " + side.side() + " of face " + groups[i] + ":" + side.face() + ".");
      }
    }
  }

  private static void checkSeam(Seam seam, Faults faults) {
    for (Seam.Crossing way : seam.crossings()) {
      if (way.from().middle().distanceTo(way.to().middle()) > Seam.TOLERANCE) {
        faults.onSide(
            Rules.UNEVEN_SEAM,
            way.from(),
            "meets a side of " + seam.neighbourName() + " that has other ends.");
      }
    }
    for (Seam.Span span : seam.stale()) {
      faults.onSide(
          Rules.STALE_SEAM,
          span.side(),
          "leads into " + seam.neighbourName() + ", which has no way in there.");
    }
  }

  private static void checkRows(Seam seam, Faults faults) {
    IslandGraph graph = seam.tile().nav().islandGraphs().get(0);
    if (!BorderRows.fit(seam, graph.borders().get(seam.rim().number))) {
      faults.inFile(
          Rules.BORDER_ROWS,
          seam.tile().main(),
          "island graph 0",
          "The rows towards " + seam.neighbourName() + " do not name the islands that lead there.");
    }
  }
}
