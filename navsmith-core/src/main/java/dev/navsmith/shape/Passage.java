package dev.navsmith.shape;

import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * A way from one polygon into another, through a portal and perhaps on through polygons that are
 * left out.
 *
 * @param portal the portal through which it leaves {@code from}
 * @param direct whether that portal leads straight into {@code to}
 */
record Passage(int from, int portal, int to, boolean direct) {
  /** No game chains so many polygons that have to be left out. */
  private static final int LONGEST_CHAIN = 256;

  /** Visits all passages among the polygons that are kept. */
  static void among(NavMesh mesh, IntPredicate kept, Consumer<Passage> visitor) {
    Portals portals = mesh.portals();
    for (int from = 0; from < mesh.polygonCount(); from++) {
      for (int portal = portals.first(from);
          portal < portals.end(from) && kept.test(from);
          portal++) {
        int target = portals.target(portal);
        for (int to : keptFrom(mesh, target, kept)) {
          if (to != from) {
            visitor.accept(new Passage(from, portal, to, to == target));
          }
        }
      }
    }
  }

  /** Returns a polygon if it is kept, or else the kept ones that it leads to. */
  static List<Integer> keptFrom(NavMesh mesh, int start, IntPredicate kept) {
    if (kept.test(start)) {
      return List.of(start);
    }
    Portals portals = mesh.portals();
    List<Integer> found = new ArrayList<>();
    List<Integer> chain = new ArrayList<>(List.of(start));
    Set<Integer> seen = new HashSet<>(chain);
    for (int i = 0; i < Math.min(chain.size(), LONGEST_CHAIN); i++) {
      for (int portal = portals.first(chain.get(i)); portal < portals.end(chain.get(i)); portal++) {
        int target = portals.target(portal);
        if (seen.add(target)) {
          (kept.test(target) ? found : chain).add(target);
        }
      }
    }
    return found;
  }
}
