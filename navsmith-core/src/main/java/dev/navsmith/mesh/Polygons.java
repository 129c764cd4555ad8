package dev.navsmith.mesh;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.Internal;
import java.util.Arrays;
import java.util.List;

/** The shape of one polygon of a mesh, in plan space. */
@Internal
public final class Polygons {
  private Polygons() {}

  /** Returns a corner. Corner {@code cornerCount} is corner 0 again. */
  public static Vec3 corner(NavMesh mesh, int polygon, int corner) {
    int vertex = mesh.vertex(polygon, corner);
    return new Vec3(mesh.x(vertex), mesh.y(vertex), mesh.height(vertex));
  }

  /** Returns the corners in order. */
  public static List<Vec3> corners(NavMesh mesh, int polygon) {
    Vec3[] corners = new Vec3[mesh.cornerCount(polygon)];
    Arrays.setAll(corners, corner -> corner(mesh, polygon, corner));
    return Arrays.asList(corners);
  }

  /** Returns the point of the ground over x, y. */
  public static Vec3 ground(NavMesh mesh, int polygon, double x, double y) {
    return new Vec3(x, y, mesh.heightAt(polygon, x, y));
  }

  /** Says whether the corners alone define the ground, so that the edges are straight. */
  public static boolean followsCorners(NavMesh mesh, int polygon) {
    return mesh.surface(polygon) instanceof CornerSurface;
  }

  /** Returns the box around the corners. */
  public static Box cornerBox(NavMesh mesh, int polygon) {
    Box box = Box.EMPTY;
    for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
      box = box.including(corner(mesh, polygon, corner));
    }
    return box;
  }

  /** Returns the box around the ground, which may rise above the corners or dip below them. */
  public static Box box(NavMesh mesh, int polygon) {
    return withHills(cornerBox(mesh, polygon), mesh, polygon);
  }

  /** Returns a box that holds the corners, made so high that it holds all of the ground. */
  static Box withHills(Box box, NavMesh mesh, int polygon) {

    double low = box.min().z();
    double high = box.max().z();
    if (mesh.surface(polygon).isSurelyBetween(mesh, polygon, low, high)) {
      return box;
    }
    double[] t = mesh.triangles(polygon);
    for (int at = 2; at < t.length; at += 3) {
      low = Math.min(low, t[at]);
      high = Math.max(high, t[at]);
    }
    return new Box(
        new Vec3(box.min().x(), box.min().y(), low), new Vec3(box.max().x(), box.max().y(), high));
  }
}
