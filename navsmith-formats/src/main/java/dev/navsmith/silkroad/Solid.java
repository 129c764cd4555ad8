package dev.navsmith.silkroad;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Vec3f;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A model in its place in the world. */
final class Solid {
  private final Model model;
  private final List<Vec3> vertices;
  private final Box bounds;

  private Solid(Model model, Vec3 position, double yaw) {
    this.model = model;
    double cos = StrictMath.cos(yaw);
    double sin = StrictMath.sin(yaw);
    vertices =
        model.vertices().stream()
            .map(
                v ->
                    new Vec3(
                        Convex.snap(position.x() + cos * v.x() - sin * v.z()),
                        position.y() + v.y(),
                        Convex.snap(position.z() + sin * v.x() + cos * v.z())))
            .toList();
    bounds = vertices.stream().reduce(Box.EMPTY, Box::including, (one, other) -> one);
  }

  /** Places an object, if it has a model and its numbers are finite. */
  static Optional<Solid> of(Site site, Placement object, Models models) {
    Vec3 position = position(site, object);
    return models
        .of(object)
        .model()
        .filter(model -> position.isFinite() && Float.isFinite(object.yaw()))
        .map(model -> new Solid(model, position, object.yaw()));
  }

  static Vec3 position(Site site, Placement object) {
    Vec3f local = object.position();
    return site.id().toWorld(local.x(), local.y(), local.z());
  }

  Model model() {
    return model;
  }

  List<Vec3> vertices() {
    return vertices;
  }

  Box bounds() {
    return bounds;
  }

  /** Says whether the box around the object meets another in plan. */
  boolean isNear(Box box) {
    return bounds.min().x() <= box.max().x()
        && box.min().x() <= bounds.max().x()
        && bounds.min().z() <= box.max().z()
        && box.min().z() <= bounds.max().z();
  }

  /** Returns a triangle's vertices counter-clockwise. The game's own run the other way. */
  int[] corners(int triangle) {
    int[] stored = model.triangles().get(triangle);
    Vec3 a = vertices.get(stored[0]);
    Vec3 b = vertices.get(stored[1]);
    Vec3 c = vertices.get(stored[2]);
    return Plane.cross(a.x(), a.z(), b.x(), b.z(), c.x(), c.z()) > 0
        ? stored
        : new int[] {stored[0], stored[2], stored[1]};
  }

  Convex shape(int triangle) {
    int[] corners = corners(triangle);
    double[] plan = new double[2 * corners.length];
    Arrays.setAll(
        plan,
        i -> i % 2 == 0 ? vertices.get(corners[i / 2]).x() : vertices.get(corners[i / 2]).z());
    return new Convex(plan);
  }

  /** Returns which edge of a triangle's {@link #corners} a rim is, or -1 if it is none. */
  int edgeOf(int triangle, Model.Rim rim) {
    int[] corners = corners(triangle);
    for (int edge = 0; edge < corners.length; edge++) {
      int a = corners[edge];
      int b = corners[(edge + 1) % corners.length];
      if ((a == rim.vertexA() && b == rim.vertexB())
          || (b == rim.vertexA() && a == rim.vertexB())) {
        return edge;
      }
    }
    return -1;
  }

  /** Returns a rim in plan, directed so that a triangle which has it is on the left. */
  Segment segment(int triangle, Model.Rim rim) {
    int edge = edgeOf(triangle, rim);
    Vec3 a = vertices.get(rim.vertexA());
    Vec3 b = vertices.get(rim.vertexB());
    return edge < 0 ? new Segment(a.x(), a.z(), b.x(), b.z()) : shape(triangle).edge(edge);
  }

  Vec3 middle(Model.Rim rim) {
    return vertices.get(rim.vertexA()).towards(vertices.get(rim.vertexB()), 0.5);
  }

  /** Says whether any triangle passes a test. */
  boolean any(Predicate<Convex> test) {
    return IntStream.range(0, model.triangles().size()).mapToObj(this::shape).anyMatch(test);
  }
}
