package dev.navsmith.polyanya;

import dev.navsmith.job.NavsmithException;
import dev.navsmith.shape.Rings;
import java.util.Arrays;

/** Refuses the faces that would let a route leave the mesh: concave ones, and false neighbours. */
final class FaceCheck {
  /** How far rounding may put a corner off a line. */
  private static final double ROUNDING = 1e-6;

  private final FlatMesh mesh;

  /** The edges of each face, sorted. */
  private final long[][] edges;

  FaceCheck(FlatMesh mesh) {
    this.mesh = mesh;
    edges = mesh.faces().stream().map(face -> sortedEdges(face.vertices())).toArray(long[][]::new);
  }

  void run() {
    for (int number = 0; number < edges.length; number++) {
      if (mesh.faces().get(number).walkable()) {
        requireConvex(number);
        requireNeighbours(number);
      }
    }
  }

  private void requireConvex(int number) {
    double[] ring = Rings.select(mesh.coordinates(), mesh.faces().get(number).vertices());
    if (!Rings.isConvex(ring)
        && !Rings.isConvex(ring, ROUNDING)
        && Math.abs(Rings.signedArea(ring)) > ROUNDING) {
      throw new NavsmithException(
          name(number), "Expected a convex face whose corners run counter-clockwise.");
    }
  }

  private void requireNeighbours(int number) {
    FlatMesh.Face face = mesh.faces().get(number);
    int[] vertices = face.vertices();
    for (int corner = 0; corner < vertices.length; corner++) {
      int other = face.neighbours()[corner];
      long back = edge(vertices[corner], vertices[Math.floorMod(corner - 1, vertices.length)]);
      if (other >= 0
          && mesh.faces().get(other).walkable()
          && Arrays.binarySearch(edges[other], back) < 0) {
        throw new NavsmithException(
            name(number),
            "Its neighbour "
                + corner
                + " is "
                + name(other)
                + ", which does not have that edge. Neighbour j lies across the edge from corner j - 1 to corner j.");
      }
    }
  }

  private String name(int face) {
    return "face " + (face + FlatMesh.firstNumber(mesh.version()));
  }

  private static long[] sortedEdges(int[] vertices) {
    long[] own = new long[vertices.length];
    Arrays.setAll(own, i -> edge(vertices[i], vertices[(i + 1) % vertices.length]));
    Arrays.sort(own);
    return own;
  }

  private static long edge(int from, int to) {
    return ((long) from << Integer.SIZE) + to;
  }
}
