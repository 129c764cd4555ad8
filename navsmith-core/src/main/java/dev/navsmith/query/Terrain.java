package dev.navsmith.query;

import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import java.util.List;

/** A mesh as one agent finds it, with all that takes only linear time to work out. Immutable. */
record Terrain(
    NavMesh mesh,
    Rules rules,
    Gates gates,
    Corners corners,
    Pockets pockets,
    Outlook outlook,
    Reach reach) {
  static Terrain of(NavMesh mesh, Agent agent) {
    Rules rules = new Rules(mesh, agent);
    Gates gates = new Gates(mesh, rules);
    List<Link> links = mesh.links().stream().filter(rules::allows).toList();
    Corners corners = new Corners(gates, links);
    Pockets pockets = new Pockets(gates, links);
    Outlook outlook = new Outlook(gates, corners, pockets, Cells.of(gates, pockets), true);
    return new Terrain(mesh, rules, gates, corners, pockets, outlook, new Reach(gates, links));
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
