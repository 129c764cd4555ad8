package dev.navsmith.silkroad;

import dev.navsmith.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A polygon of the terrain: an open cell, or a part of one.
 *
 * @param polygon its number in the mesh
 * @param fences those that touch it. None runs through it.
 */
record Piece(int polygon, Convex shape, List<Fence> fences) {
  /** An edge of a piece. */
  private record Rim(Piece piece, int edge, Segment line) {}

  /**
   * Opens a stretch from the pieces on its left into those on its right, but for where a fence
   * stands on it.
   */
  static void open(
      Segment way, List<Piece> left, List<Piece> right, boolean bothWays, MeshBuilder out) {
    List<Rim> beyond = rimsOn(way.reversed(), right);
    for (Rim from : rimsOn(way, left)) {
      for (Rim to : beyond) {
        Optional<Segment> shared = from.line.overlap(to.line).flatMap(both -> both.overlap(way));
        for (Segment gap :
            without(without(shared.stream().toList(), from.piece.fences), to.piece.fences)) {
          out.portal(from.piece.polygon, from.edge, to.piece.polygon, gap.start(), gap.end());
          if (bothWays) {
            out.portal(to.piece.polygon, to.edge, from.piece.polygon, gap.start(), gap.end());
          }
        }
      }
    }
  }

  /** Opens the ways between this piece and the objects that it borders. */
  void openFences(MeshBuilder out) {
    for (Fence fence : fences) {
      if (!fence.letsIn() && !fence.letsOut()) {
        continue;
      }
      // Where a wall or another object lies on the same line, the walker meets that first.
      List<Fence> others =
          fences.stream()
              .filter(
                  other ->
                      !other.equals(fence)
                          && !(other.letsIn() && other.line().runsWith(fence.line())))
              .toList();
      for (Rim rim : rimsOn(fence.line().reversed(), List.of(this))) {
        for (Segment gap : without(rim.line.overlap(fence.line()).stream().toList(), others)) {
          if (fence.letsIn()) {
            out.portal(polygon, rim.edge, fence.polygon(), gap.start(), gap.end());
          }
          if (fence.letsOut()) {
            out.portal(fence.polygon(), fence.edge(), polygon, gap.start(), gap.end());
          }
        }
      }
    }
  }

  /** Returns the edges that run along a line, with their pieces on its left. */
  private static List<Rim> rimsOn(Segment line, List<Piece> pieces) {
    List<Rim> rims = new ArrayList<>();
    for (Piece piece : pieces) {
      for (int edge = 0; edge < piece.shape.size(); edge++) {
        Segment own = piece.shape.edge(edge);
        if (own.runsWith(line) && own.liesOn(line)) {
          rims.add(new Rim(piece, edge, own));
        }
      }
    }
    return rims;
  }

  private static List<Segment> without(List<Segment> stretches, List<Fence> fences) {
    List<Segment> rest = stretches;
    for (int i = 0; i < fences.size() && !rest.isEmpty(); i++) {
      List<Segment> next = new ArrayList<>();
      for (Segment stretch : rest) {
        next.addAll(stretch.minus(fences.get(i).line()));
      }
      rest = next;
    }
    return rest;
  }
}
