package dev.navsmith.valve;

import dev.navsmith.io.Vec3f;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds and mends the flaws of a Source 2 file. What that engine does about them is not known for
 * sure.
 */
final class Source2Check {
  private Source2Check() {}

  static void run(Source2File file, Flaws flaws) {
    if (file.areas().isEmpty()) {
      flaws.inFile(Flaw.EMPTY, "The mesh has no areas.");
    }
    CommonCheck.ids(file.areas(), Source2Area::id, "area", true, flaws);
    CommonCheck.ladders(file.ladders(), flaws);
    Source2View view = file.view();
    Ids ids = file.areaIds();
    for (int i = 0; i < file.areas().size(); i++) {
      Source2Area area = file.areas().get(i);
      Optional<Outline> outline = view.outline(i);
      if (outline.isEmpty()) {
        report(
            file,
            area,
            Flaw.NOT_FINITE,
            "It has no corners, or one that is not a finite position.",
            flaws);
      } else if (!outline.get().isProper()) {
        report(
            file,
            area,
            Flaw.NOT_CONVEX,
            "Seen from above, it is no convex, counter-clockwise polygon.",
            flaws);
      }
      for (Source2Area.Connection connection : area.connections()) {
        int to = ids.resolve(connection.area());
        if (to >= 0 && file.areas().get(to).hull() != area.hull()) {
          report(
              file,
              area,
              Flaw.ODD_CONNECTION,
              "It is connected to " + file.areas().get(to).where() + " of another hull.",
              flaws);
        } else if (to >= 0
            && view.outline(to)
                .filter(
                    other ->
                        Integer.toUnsignedLong(connection.areaEdge()) >= other.corners().size())
                .isPresent()) {
          report(
              file,
              area,
              Flaw.ODD_CONNECTION,
              "It is connected to edge "
                  + Fields.text(connection.areaEdge())
                  + " of "
                  + file.areas().get(to).where()
                  + ", which has no such edge.",
              flaws);
        }
      }
    }
    for (int hull : file.hulls()) {
      Reach.check(view.mesh(OptionalInt.of(hull)), highestClimb(file.generator(), hull), flaws);
    }
  }

  static Source2File repair(Source2File file, Flaws flaws) {
    Ids areas = file.areaIds();
    Ids ladders = new Ids(file.ladders(), Ladder::id);
    List<Source2Area> mended = new ArrayList<>();
    for (Source2Area area : file.areas()) {
      Set<Source2Area.Connection> met = new HashSet<>();
      Predicate<Source2Area.Connection> isFlawed =
          connection -> {
            if (areas.resolve(connection.area()) < 0) {
              return report(
                  file,
                  area,
                  Flaw.DANGLING_LINK,
                  Pruner.missing("It is connected to area ", connection.area()),
                  flaws);
            }
            if (connection.area() == area.id()) {
              return report(file, area, Flaw.SELF_LINK, "It is connected to itself.", flaws);
            }
            return !met.add(connection)
                && report(
                    file,
                    area,
                    Flaw.DOUBLED_LINK,
                    "It lists area " + Fields.text(connection.area()) + " twice on one edge.",
                    flaws);
          };
      mended.add(
          area.withoutConnections(isFlawed)
              .withoutLadders(
                  id ->
                      ladders.find(id) < 0
                          && report(
                              file,
                              area,
                              Flaw.MISSING_LADDER,
                              Pruner.missing("It lists ladder ", id),
                              flaws)));
    }
    return file.with(
        file.shared(),
        mended,
        Pruner.prune(file.ladders(), id -> areas.resolve(id) < 0, flaws),
        CommonCheck.withoutTail(file.tail(), flaws));
  }

  private static double highestClimb(Generator generator, int hull) {
    List<Generator.Hull> hulls = generator.hulls().stored();
    return hull < hulls.size()
        ? Math.max(hulls.get(hull).climb(), hulls.get(hull).jumpUp())
        : Double.POSITIVE_INFINITY;
  }

  /** Reports a flaw, and returns true for the tests that take the flawed part out. */
  private static boolean report(
      Source2File file, Source2Area area, Flaw flaw, String problem, Flaws flaws) {
    flaws.found(
        flaw,
        area.where(),
        area.outline(file.shared()).stream().findFirst().map(Vec3f::toVec3).orElse(null),
        problem);
    return true;
  }
}
