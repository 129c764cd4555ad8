package dev.navsmith.valve.cover;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Rectangles that cover a mesh. One rectangle can be reached from another exactly when the ground
 * under it could.
 *
 * @param walks each direction in which one can walk between two rectangles, once
 * @param links the mesh's links that lead from one rectangle into another, with their numbers
 */
@Internal
public record Cover(List<Rectangle> rectangles, List<Walk> walks, List<Link> links) {
  /**
   * A rectangle along the axes. North is the least y.
   *
   * @param narrow whether it covers ground that is too narrow for the grid
   */
  public record Rectangle(
      Vec3 northWest,
      Vec3 northEast,
      Vec3 southEast,
      Vec3 southWest,
      List<String> tags,
      boolean narrow) {}

  /** A way from one rectangle into another. */
  public record Walk(int from, int to) {}

  /**
   * Covers a mesh whose frame has z up and is right-handed.
   *
   * @param grid the width of the squares that rectangles are made of
   * @param tagMatters picks the tags to keep; ground is not split for others
   */
  public static Cover of(NavMesh mesh, double grid, Predicate<String> tagMatters, Job job) {
    Cells cells = new Cells(new Pieces(mesh, grid, job));
    Ground ground = new Ground(cells);
    Tiler tiler = new Tiler(cells, ground, tagMatters);
    Set<Walk> walks = new TreeSet<>(Comparator.comparingInt(Walk::from).thenComparingInt(Walk::to));
    for (int cell = 0; cell < cells.count(); cell++) {
      int from = cell;
      cells.forEachNeighbour(
          from,
          to -> {
            if (ground.isKept(from) && ground.isKept(to)) {
              addWalk(tiler.rectangleOf(from), tiler.rectangleOf(to), walks);
            }
          });
    }
    for (int i = 0; i < cells.oneWay.size(); i += 2) {
      addWalk(
          tiler.rectangleOf(cells.oneWay.get(i)),
          tiler.rectangleOf(cells.oneWay.get(i + 1)),
          walks);
    }
    List<Link> links =
        mesh.links().stream()
            .map(
                link ->
                    new Link(
                        tiler.rectangleOf(cells.at(link.from(), link.start())),
                        tiler.rectangleOf(cells.at(link.to(), link.end())),
                        link.start(),
                        link.end(),
                        link.kind(),
                        link.tags()))
            .filter(link -> link.from() != link.to())
            .toList();
    return new Cover(List.copyOf(tiler.rectangles()), List.copyOf(walks), links);
  }

  private static void addWalk(int from, int to, Set<Walk> walks) {
    if (from != to) {
      walks.add(new Walk(from, to));
    }
  }
}
