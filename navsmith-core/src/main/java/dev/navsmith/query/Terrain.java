package dev.navsmith.query;

import dev.navsmith.job.Job;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import java.util.List;
import java.util.function.Supplier;

/** A mesh as one agent finds it, with all that takes only linear time to work out. Immutable. */
record Terrain(
    NavMesh mesh,
    Rules rules,
    Gates gates,
    Corners corners,
    Pockets pockets,
    Outlook outlook,
    Reach reach) {
  /** Fewer polygons than this are not worth a second thread. */
  private static final int LARGE = 20_000;

  static Terrain of(NavMesh mesh, Agent agent, Job job) {
    Rules rules = new Rules(mesh, agent);
    Gates gates = new Gates(mesh, rules);
    List<Link> links = mesh.links().stream().filter(rules::allows).toList();
    Pockets pockets = new Pockets(gates, links);
    List<Supplier<Object>> parts =
        List.of(
            () -> new Corners(gates, links),
            () -> Cells.of(gates, pockets),
            () -> new Reach(gates, links),
            mesh::index);
    List<Object> done =
        (mesh.polygonCount() < LARGE ? job.withThreads(1) : job)
            .map("Finding corners", parts, Supplier::get);
    Corners corners = (Corners) done.get(0);
    Outlook outlook = new Outlook(gates, corners, pockets, (int[]) done.get(1), true);
    return new Terrain(mesh, rules, gates, corners, pockets, outlook, (Reach) done.get(2));
  }

  /** Returns the outlook of a sweep that runs against the direction of travel. */
  Outlook backwards() {
    return isTwoWay()
        ? outlook
        : new Outlook(gates.reversed(), corners, pockets, outlook.cellOf, false);
  }

  /** Says whether every route can be travelled backwards too. */
  boolean isTwoWay() {
    return gates.isTwoWay() && corners.links.isEmpty();
  }
}
