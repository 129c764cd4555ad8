package dev.navsmith.mesh;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import dev.navsmith.util.Numbers;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Copies some or all of a mesh into a frame, scaled and moved. */
final class MeshCopy {
  private final NavMesh source;
  private final Frame frame;
  private final double scale;
  private final Vec3 shift;

  MeshCopy(NavMesh source, Frame frame, double scale, Vec3 move) {
    if (!(scale > 0) || Double.isInfinite(scale)) {
      throw new UsageException(
          "The scale must be a number above 0, not " + Numbers.text(scale) + ".");
    }
    this.source = source;
    this.frame = frame;
    this.scale = scale;
    this.shift = frame.toPlan(move);
  }

  NavMesh of(IntPredicate keep) {
    MeshBuilder out = NavMesh.builder(frame);
    int[] vertices = new int[source.vertexCount()];
    int[] polygons = new int[source.polygonCount()];
    Arrays.fill(vertices, -1);
    for (int polygon = 0; polygon < polygons.length; polygon++) {
      polygons[polygon] = keep.test(polygon) ? copyPolygon(polygon, vertices, out) : -1;
    }
    Portals portals = source.portals();
    for (int polygon = 0; polygon < polygons.length; polygon++) {
      for (int p = portals.first(polygon); p < portals.end(polygon); p++) {
        int target = polygons[portals.target(p)];
        if (polygons[polygon] >= 0 && target >= 0) {
          out.portal(
              polygons[polygon],
              portals.edge(p),
              target,
              place(portals.ax(p), portals.ay(p), 0),
              place(portals.bx(p), portals.by(p), 0));
        }
      }
    }
    for (Link link : source.links()) {
      int from = polygons[link.from()];
      int to = polygons[link.to()];
      if (from >= 0 && to >= 0) {
        out.link(
            new Link(from, to, place(link.start()), place(link.end()), link.kind(), link.tags()));
      }
    }
    return out.build();
  }

  private int copyPolygon(int polygon, int[] vertices, MeshBuilder out) {
    int[] corners = new int[source.cornerCount(polygon)];
    for (int corner = 0; corner < corners.length; corner++) {
      int vertex = source.vertex(polygon, corner);
      if (vertices[vertex] < 0) {
        vertices[vertex] = out.vertex(place(source.position(vertex)));
      }
      corners[corner] = vertices[vertex];
    }
    Surface surface = source.surface(polygon);
    boolean reusable =
        Polygons.followsCorners(source, polygon) || (scale == 1 && shift.equals(Vec3.ZERO));
    return out.patch(Patches.of(source, polygon))
        .tags(source.tags(polygon))
        .surface(reusable ? surface : new Moved(polygon))
        .polygon(source.number(polygon), corners);
  }

  private Vec3 place(Vec3 point) {
    Vec3 plan = source.frame().toPlan(point);
    return place(plan.x(), plan.y(), plan.z());
  }

  private Vec3 place(double x, double y, double height) {
    return frame.fromPlan(x * scale + shift.x(), y * scale + shift.y(), height * scale + shift.z());
  }

  /** The ground of one source polygon, in its new place. */
  private final class Moved implements Surface {
    private final int original;

    Moved(int original) {
      this.original = original;
    }

    @Override
    public double height(NavMesh mesh, int polygon, double x, double y) {
      return source.heightAt(original, (x - shift.x()) / scale, (y - shift.y()) / scale) * scale
          + shift.z();
    }

    @Override
    public double[] triangles(NavMesh mesh, int polygon) {
      double[] triangles = source.triangles(original);
      double[] offsets = {shift.x(), shift.y(), shift.z()};
      Arrays.setAll(triangles, i -> triangles[i] * scale + offsets[i % 3]);
      return triangles;
    }

    @Override
    public boolean isSurelyBetween(NavMesh mesh, int polygon, double low, double high) {
      return source
          .surface(original)
          .isSurelyBetween(source, original, (low - shift.z()) / scale, (high - shift.z()) / scale);
    }
  }
}
