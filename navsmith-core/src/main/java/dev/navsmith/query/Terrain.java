package dev.navsmith.query;

import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import java.util.List;

/** A mesh as one agent finds it, with all that takes only linear time to work out. Immutable. */
record Terrain(
    NavMesh mesh, Rules rules, Gates gates, Corners corners, Pockets pockets, Reach reach) {
  static Terrain of(NavMesh mesh, Agent agent) {
    Rules rules = new Rules(mesh, agent);
    Gates gates = new Gates(mesh, rules);
    List<Link> links = mesh.links().stream().filter(rules::allows).toList();
    return new Terrain(
        mesh,
        rules,
        gates,
        new Corners(gates, links),
        new Pockets(gates, links),
        new Reach(gates, links));
  }
}
