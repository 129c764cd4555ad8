package dev.navsmith.viewer;

import dev.navsmith.format.GameRouter;
import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.json.JsonLine;
import dev.navsmith.query.Navigator;
import dev.navsmith.query.Route;
import dev.navsmith.util.DoubleList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers what only a server can: routes, and positions in the game's own notation. */
final class Questions {
  private final Scene scene;
  private final Vec3 origin;
  private @Nullable Routers routers;

  private record Routers(Navigator shortest, Optional<GameRouter> game) {}

  Questions(Scene scene, Vec3 origin) {
    this.scene = scene;
    this.origin = origin;
  }

  /** Returns the shortest route, and the game's own if its way of searching is known. */
  Pack route(String from, String to) {
    Routers known = routers();
    Route route = known.shortest.route(scene.world().position(from), scene.world().position(to));
    Pack pack = new Pack();
    List<JsonLine> lines = new ArrayList<>();
    String failure = route.status() == Route.Status.OFF_MESH ? "off the mesh" : "no route";
    lines.add(line("Shortest", Style.ROUTE, route.groundPoints(), failure, pack));
    if (known.game.isPresent() && route.start().isPresent() && route.goal().isPresent()) {
      List<Vec3> points =
          known.game.get().route(route.start().get(), route.goal().get()).orElse(List.of());
      lines.add(line("The game's", Style.GAME_ROUTE, points, "no route", pack));
    }
    return pack.withHeader(new JsonLine().with("routes", lines));
  }

  /** Reads a position in any notation, and returns it as X,Y,Z and in the game's own. */
  Pack position(String text) {
    Vec3 point = scene.world().position(text);
    return Pack.of(
        new JsonLine()
            .with("point", point)
            .with("notation", scene.world().describe(point).orElse(null)));
  }

  private JsonLine line(String title, Style style, List<Vec3> points, String failure, Pack pack) {
    DoubleList legs = new DoubleList();
    for (int i = 1; i < points.size(); i++) {
      Layer.add(legs, scene.mesh().frame().toPlan(points.get(i - 1)));
      Layer.add(legs, scene.mesh().frame().toPlan(points.get(i)));
    }
    return new JsonLine()
        .with("title", title)
        .with("result", points.isEmpty() ? failure : scene.length(points))
        .with(
            "layer",
            Packs.layer(new Layer(style, Overlay.Shape.LINES, legs.toArray()), pack, origin));
  }

  private synchronized Routers routers() {
    if (routers == null) {
      routers = new Routers(Navigator.on(scene.mesh()), scene.world().gameRouter());
    }
    return routers;
  }
}
