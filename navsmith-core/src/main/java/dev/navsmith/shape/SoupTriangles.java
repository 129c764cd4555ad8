package dev.navsmith.shape;

import dev.navsmith.geometry.Polyline;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Soup;
import dev.navsmith.util.IntList;
import dev.navsmith.util.Internal;
import java.util.Arrays;

/**
 * The faces of a soup as triangles, in order and wound as their faces are. Concave and vertical
 * faces are cut properly. A face of three corners is kept even if it has no area.
 *
 * @param vertices three of the soup's vertices for each triangle
 * @param faces the face that each triangle is a part of
 */
@Internal
public record SoupTriangles(int[] vertices, int[] faces) {
  /** Triangulates all faces. */
  public static SoupTriangles of(Soup soup) {
    IntList vertices = new IntList();
    IntList faces = new IntList();
    int[] whole = {0, 1, 2};
    for (int face = 0; face < soup.faceCount(); face++) {
      int[] corners = soup.cornerCount(face) == 3 ? whole : cut(soup, face);
      for (int i = 0; i < corners.length; i++) {
        vertices.add(soup.vertex(face, corners[i]));
        if (i % 3 == 0) {
          faces.add(face);
        }
      }
    }
    return new SoupTriangles(vertices.toArray(), faces.toArray());
  }

  /** Returns the number of triangles. */
  public int count() {
    return faces.length;
  }

  /** Triangulates a face as seen along the axis that it faces most, from its front. */
  private static int[] cut(Soup soup, int face) {
    Vec3[] points = new Vec3[soup.cornerCount(face)];
    Arrays.setAll(points, corner -> soup.position(soup.vertex(face, corner)));
    Vec3 normal = Polyline.normal(Arrays.asList(points));
    double[] facing = {normal.x(), normal.y(), normal.z()};
    int axis = Math.abs(facing[0]) > Math.abs(facing[1]) ? 0 : 1;
    axis = Math.abs(facing[2]) > Math.abs(facing[axis]) ? 2 : axis;
    double[] ring = new double[2 * points.length];
    for (int i = 0; i < points.length; i++) {
      double[] point = {points[i].x(), points[i].y(), points[i].z()};
      ring[2 * i] = point[(axis + 1) % 3];
      ring[2 * i + 1] = facing[axis] < 0 ? -point[(axis + 2) % 3] : point[(axis + 2) % 3];
    }
    return Rings.triangulate(ring);
  }
}
