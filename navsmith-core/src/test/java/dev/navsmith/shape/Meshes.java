package dev.navsmith.shape;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Surface;
import dev.navsmith.util.DoubleList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Small meshes for tests, in plan space and metres. */
final class Meshes {
  private Meshes() {}

  /** Adds a bilinear rectangle with its four heights, or one for all. */
  static int area(MeshBuilder mesh, double x0, double y0, double x1, double y1, double... h) {
    return mesh.surface(Surface.BILINEAR)
        .polygon(
            mesh.polygonCount(),
            mesh.planVertex(x0, y0, h[0]),
            mesh.planVertex(x1, y0, h[1 % h.length]),
            mesh.planVertex(x1, y1, h[2 % h.length]),
            mesh.planVertex(x0, y1, h[3 % h.length]));
  }

  /** Opens all that two polygons have in common, one way. */
  static void oneWay(MeshBuilder mesh, int from, int to) {
    for (Contact c : Contact.all(mesh.build(), from, to, 1e-9)) {
      mesh.portal(from, c.near().index(), to, c.near().at(c.start()), c.near().at(c.end()));
    }
  }

  static void join(MeshBuilder mesh, int a, int b) {
    oneWay(mesh, a, b);
    oneWay(mesh, b, a);
  }

  static void gap(MeshBuilder mesh, int a, int b) {
    NavMesh made = mesh.build();
    Vec3 end = made.index().closest(b, made.centre(a).x(), made.centre(a).y()).point();
    Vec3 start = made.index().closest(a, end.x(), end.y()).point();
    mesh.link(new Link(a, b, start, end, Link.Kind.GAP, List.of()));
    mesh.link(new Link(b, a, end, start, Link.Kind.GAP, List.of()));
  }

  /** Returns a square of rolling ground, draped over a grid of one metre. */
  static int hills(MeshBuilder mesh, int x0, int size) {
    DoubleList t = new DoubleList();
    int[] cell = {0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1};
    for (int i = 0; i < size * size; i++) {
      for (int k = 0; k < cell.length; k += 2) {
        int x = x0 + i % size + cell[k];
        int y = i / size + cell[k + 1];
        t.add(x, y, hill(x, y));
      }
    }
    return mesh.surface(Surface.of(t.toArray()))
        .polygon(
            mesh.polygonCount(),
            mesh.planVertex(x0, 0, hill(x0, 0)),
            mesh.planVertex(x0 + size, 0, hill(x0 + size, 0)),
            mesh.planVertex(x0 + size, size, hill(x0 + size, size)),
            mesh.planVertex(x0, size, hill(x0, size)));
  }

  static double hill(double x, double y) {
    return Math.sin(x / 4) + Math.cos(y / 3);
  }

  /** Returns "a>b" for the ids of each two polygons that a portal joins. */
  static Set<String> portals(NavMesh mesh) {
    Set<String> pairs = new TreeSet<>();
    for (int from = 0; from < mesh.polygonCount(); from++) {
      for (int portal = mesh.portals().first(from); portal < mesh.portals().end(from); portal++) {
        int to = mesh.portals().target(portal);
        if (mesh.number(from) != mesh.number(to)) {
          pairs.add(mesh.number(from) + ">" + mesh.number(to));
        }
      }
    }
    return pairs;
  }

  static double heightAt(NavMesh mesh, double x, double y) {
    List<Integer> found = new ArrayList<>();
    mesh.index().forEachAt(x, y, found::add);
    return mesh.heightAt(found.get(0), x, y);
  }
}
