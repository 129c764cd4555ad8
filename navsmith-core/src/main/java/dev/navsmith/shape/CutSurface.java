package dev.navsmith.shape;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Triangles;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Surface;
import dev.navsmith.util.DoubleList;
import java.util.List;

/** The ground of a polygon of another mesh, within the box of one of its pieces. */
record CutSurface(NavMesh source, int original, Box box) implements Surface {
  @Override
  public double height(NavMesh mesh, int polygon, double x, double y) {
    return source.heightAt(original, x, y);
  }

  @Override
  public double[] triangles(NavMesh mesh, int polygon) {
    double[] t = source.triangles(original);
    double[] xs = {box.min().x() + 0.0, box.max().x() + 0.0};
    double[] ys = {box.min().y() + 0.0, box.max().y() + 0.0};
    DoubleList inside = new DoubleList();
    for (int i = 0; i < t.length; i += 9) {
      Shard whole =
          Shard.of(
              List.of(
                  Triangles.corner(t, i), Triangles.corner(t, i + 3), Triangles.corner(t, i + 6)));
      for (Shard column : whole.cut(xs, true)) {
        for (Shard shard : column.cut(ys, false)) {
          Vec3 middle = shard.box().centre();
          if (box.contains(new Vec3(middle.x(), middle.y(), box.min().z()))) {
            addFan(shard.points(), inside);
          }
        }
      }
    }
    return inside.size() > 0 ? inside.toArray() : Surface.FLAT.triangles(mesh, polygon);
  }

  @Override
  public boolean isSurelyBetween(NavMesh mesh, int polygon, double low, double high) {
    return source.surface(original).isSurelyBetween(source, original, low, high);
  }

  private static void addFan(List<Vec3> points, DoubleList out) {
    for (int i = 2; i < points.size(); i++) {
      for (Vec3 point : List.of(points.get(0), points.get(i - 1), points.get(i))) {
        out.add(point.x(), point.y(), point.z());
      }
    }
  }
}
