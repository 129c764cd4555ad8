package dev.navsmith.mesh;

import dev.navsmith.geometry.Plane;

/** The surfaces that follow from a polygon's corners alone. */
enum CornerSurface implements Surface {
  FLAT {
    @Override
    public double height(NavMesh mesh, int polygon, double x, double y) {
      double first = mesh.height(mesh.vertex(polygon, 0));
      for (int corner = 1; corner < mesh.cornerCount(polygon); corner++) {
        if (mesh.height(mesh.vertex(polygon, corner)) != first) {
          return DetailSurface.height(triangles(mesh, polygon), x, y);
        }
      }
      return first;
    }
  },

  BILINEAR {
    @Override
    public double height(NavMesh mesh, int polygon, double x, double y) {
      int a = mesh.vertex(polygon, 0);
      int b = mesh.vertex(polygon, 1);
      int c = mesh.vertex(polygon, 2);
      int d = mesh.vertex(polygon, 3);
      double u = Plane.along(mesh.x(a), mesh.y(a), mesh.x(b), mesh.y(b), x, y);
      double v = Plane.along(mesh.x(a), mesh.y(a), mesh.x(d), mesh.y(d), x, y);
      double near = mesh.height(a) + u * (mesh.height(b) - mesh.height(a));
      double far = mesh.height(d) + u * (mesh.height(c) - mesh.height(d));
      return near + v * (far - near);
    }
  };

  @Override
  public boolean isSurelyBetween(NavMesh mesh, int polygon, double low, double high) {
    for (int corner = 0; corner < mesh.cornerCount(polygon); corner++) {
      double height = mesh.height(mesh.vertex(polygon, corner));
      if (height < low || height > high) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double[] triangles(NavMesh mesh, int polygon) {
    double[] fan = new double[9 * (mesh.cornerCount(polygon) - 2)];
    for (int i = 0; i < fan.length / 3; i++) {
      int vertex = mesh.vertex(polygon, i % 3 == 0 ? 0 : i / 3 + i % 3);
      fan[3 * i] = mesh.x(vertex);
      fan[3 * i + 1] = mesh.y(vertex);
      fan[3 * i + 2] = mesh.height(vertex);
    }
    return fan;
  }
}
