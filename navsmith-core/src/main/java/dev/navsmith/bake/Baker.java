package dev.navsmith.bake;

import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import java.util.List;

/**
 * Computes where an agent can walk in a level.
 *
 * <pre>{@code
 * BakeSettings settings = BakeSettings.builder().agentRadius(0.4).cellSize(0.2).build();
 * NavMesh mesh = Baker.bake(level, settings, Job.standard());
 * }</pre>
 */
public final class Baker {
  private Baker() {}

  /**
   * Bakes a level, whose ground must face up. The mesh is in the level's frame, and is the same for
   * any number of threads.
   *
   * @throws NavsmithException if nothing is walkable, with the likely cause
   */
  public static NavMesh bake(Soup soup, BakeSettings settings, Job job) {
    Level level = new Level(soup, settings, job);
    List<Piece> pieces = pieces(level, job);
    MeshBuilder mesh = Assembly.join(pieces, level);
    if (mesh.polygonCount() == 0) {
      throw Diagnosis.nothingWalkable(level, !pieces.isEmpty());
    }
    Diagnosis.doubt(level).ifPresent(job::note);
    if (settings.maxDrop + settings.maxJumpUp + settings.maxJumpAcross > 0) {
      Leaps.links(mesh.build(), level, job).forEach(mesh::link);
    }
    return Seeds.keepReachable(mesh.build(), settings);
  }

  private static List<Piece> pieces(Level level, Job job) {
    Grid grid = level.grid();
    Floor floor = new Floor(grid, job.map("Sampling", grid.tiles(), tile -> sample(level, tile)));
    List<List<Sheet>> blocks =
        job.map("Layering", grid.blocks(), block -> Layering.sheets(floor, block));
    return job.map("Meshing", blocks, sheets -> mesh(sheets, floor)).stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Finds the cells of one tile on which the agent's middle can be. */
  private static FloorTile sample(Level level, Window tile) {
    Grid grid = level.grid();
    Window window = tile.grown(grid.margin()).within(grid.all().grown(1));
    int[] triangles = level.trianglesOf(tile);
    if (triangles.length == 0) {
      return FloorTile.EMPTY;
    }
    Spans spans = Rasteriser.spans(level, triangles, window);
    Solids.fill(spans, level, triangles);
    Footing footing = new Footing(spans, grid);
    return footing.floor(
        tile, Erosion.nearEdges(footing, grid), Erosion.nearLowRoom(footing, grid));
  }

  /** Covers the sheets of one block with convex pieces. */
  private static List<Piece> mesh(List<Sheet> sheets, Floor floor) {
    Tracer tracer = new Tracer(floor);
    List<Outline> outlines = sheets.stream().map(tracer::outline).toList();
    Outline.untangle(outlines);
    return outlines.stream().flatMap(outline -> Paving.pieces(outline, floor).stream()).toList();
  }
}
