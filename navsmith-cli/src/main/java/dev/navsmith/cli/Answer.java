package dev.navsmith.cli;

import dev.navsmith.World;
import dev.navsmith.format.GameRouter;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Polyline;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.json.JsonLine;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import dev.navsmith.mesh.Spot;
import dev.navsmith.query.Route;
import dev.navsmith.util.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * What {@code path} says of one route, ours or the game's.
 *
 * @param status how the search ended
 * @param planLength the length as seen from above; infinite if there is no route
 * @param ground the line along the ground
 * @param points the waypoints
 * @param links the links that are taken
 * @param polygons the polygons that are crossed, where they are known
 */
record Answer(
    Route.Status status,
    double planLength,
    List<Vec3> ground,
    List<Vec3> points,
    List<Link> links,
    List<Integer> polygons) {
  static final String HEADER = "status\tplan_length\tlength";

  private static final int DECIMALS = 9;

  static Answer of(Route route) {
    return new Answer(
        route.status(),
        route.planLength(),
        route.groundPoints(),
        route.points(),
        route.links(),
        route.polygons());
  }

  /** Asks the game's router, which tells only its points. */
  static Answer ofGame(GameRouter router, Optional<Spot> from, Optional<Spot> to, Frame frame) {
    if (from.isEmpty() || to.isEmpty()) {
      return none(Route.Status.OFF_MESH);
    }
    return router
        .route(from.get(), to.get())
        .map(
            points ->
                new Answer(
                    Route.Status.FOUND,
                    Polyline.length(flattened(points, frame)),
                    points,
                    points,
                    List.of(),
                    List.of()))
        .orElseGet(() -> none(Route.Status.UNREACHABLE));
  }

  boolean found() {
    return status == Route.Status.FOUND;
  }

  double length() {
    return Math.max(planLength, Polyline.length(ground));
  }

  String row() {
    return status.label() + "\t" + cell(planLength) + "\t" + cell(length());
  }

  JsonLine json(NavMesh mesh) {
    return new JsonLine()
        .with("status", status.label())
        .with("length", found() ? length() : null)
        .with("plan_length", found() ? planLength : null)
        .with("points", points)
        .with("links", links.stream().map(link -> json(link, mesh)).toList())
        .with("polygons", polygons.stream().map(mesh::origin).distinct().map(Origin::id).toList());
  }

  String text(World world) {
    StringBuilder text = new StringBuilder("Found a route of " + Numbers.text(length()));
    text.append(" along the ground, ").append(Numbers.text(planLength)).append(" seen from above");
    text.append(links.isEmpty() ? "." : ", with " + Numbers.count(links.size(), "link") + ".");
    int next = 0;
    for (Vec3 point : points) {
      text.append("\n  ").append(place(point, world));
      for (; next < links.size() && links.get(next).start().equals(point); next++) {
        text.append("  then ").append(links.get(next).kind().tag());
      }
    }
    return text.toString();
  }

  /** Writes a position, followed by the game's own notation if it has one. */
  static String place(Vec3 point, World world) {
    return point + world.describe(point).map(own -> "  (" + own + ")").orElse("");
  }

  private static Answer none(Route.Status status) {
    return new Answer(status, Double.POSITIVE_INFINITY, List.of(), List.of(), List.of(), List.of());
  }

  private static JsonLine json(Link link, NavMesh mesh) {
    return new JsonLine()
        .with("kind", link.kind().tag())
        .with("start", link.start())
        .with("end", link.end())
        .with("from", mesh.origin(link.from()).id())
        .with("to", mesh.origin(link.to()).id())
        .with("tags", link.tags());
  }

  private String cell(double length) {
    return found() ? Numbers.text(length, DECIMALS) : "NaN";
  }

  private static List<Vec3> flattened(List<Vec3> points, Frame frame) {
    return points.stream().map(frame::toPlan).map(plan -> new Vec3(plan.x(), plan.y(), 0)).toList();
  }
}
