package dev.navsmith.fox;

import dev.navsmith.format.Findings;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Coordinates;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Spot;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Says whether a soldier who is placed at a point has mesh under him. */
final class SpawnCheck {
  static final Option OPTION =
      Option.of(
          "spawn",
          "X,Y,Z",
          "Fox: say whether a soldier placed here has mesh under him, and else where the nearest is.",
          Option.Stage.CHECK);

  /** The game looks from so many metres above the point. */
  private static final double ABOVE = 0.5;

  /** It looks down to so many metres below the point. */
  private static final double BELOW = 2;

  private SpawnCheck() {}

  static void check(List<MeshFile<Nav2>> files, Options options, Findings findings) {
    List<Vec3> points = options.values(OPTION.name()).stream().map(Coordinates::point).toList();
    if (points.isEmpty()) {
      return;
    }
    List<MeshFile<Nav2>> usable =
        files.stream().filter(file -> file.document().lattice().isUsable()).toList();
    NavMesh mesh = MeshView.of(new Atlas(usable), options.quiet().job());
    for (Vec3 point : points) {
      Optional<Spot> ground = ground(mesh, point);
      Optional<Spot> nearest = ground.or(() -> mesh.index().nearest(point));
      String label = nearest.map(spot -> mesh.origin(spot.polygon()).file()).orElse("");
      Findings.InFile in =
          findings.in(
              files.stream()
                  .filter(file -> file.label().equals(label))
                  .findFirst()
                  .orElse(files.get(0)));
      String where = "spawn " + point;
      if (ground.isEmpty()) {
        String advice =
            nearest
                .map(
                    spot ->
                        " The nearest is "
                            + Numbers.text(spot.point().distanceTo(point), 2)
                            + " m away: "
                            + describe(mesh, spot)
                            + ".")
                .orElse("");
        in.report(
            Rules.SPAWN_OFF_MESH, where, point, "There is no mesh under this point." + advice);
        continue;
      }
      options
          .job()
          .note(
              "A soldier at "
                  + point
                  + " has mesh under him: "
                  + describe(mesh, ground.get())
                  + " in "
                  + label
                  + ".");
      int attributes = Attributes.of(mesh.tags(ground.get().polygon()));
      if ((attributes & Attributes.SOLDIER_MASK) == 0) {
        in.report(
            Rules.SPAWN_ATTRIBUTES,
            where,
            point,
            "The mesh there has the attributes " + attributes + ", which do not admit soldiers.");
      }
    }
  }

  /** Returns the highest ground that the game finds under a point. */
  private static Optional<Spot> ground(NavMesh mesh, Vec3 point) {
    Vec3 plan = mesh.frame().toPlan(point);
    List<Spot> spots = new ArrayList<>();
    mesh.index()
        .forEachAt(
            plan.x(),
            plan.y(),
            polygon -> spots.add(new Spot(polygon, mesh.pointAt(polygon, plan.x(), plan.y()))));
    return spots.stream()
        .filter(
            spot -> spot.point().y() <= point.y() + ABOVE && spot.point().y() >= point.y() - BELOW)
        .max(Comparator.comparingDouble(spot -> spot.point().y()));
  }

  private static String describe(NavMesh mesh, Spot spot) {
    return "face " + mesh.origin(spot.polygon()).id() + " at " + spot.point();
  }
}
