package dev.navsmith.shape;

import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.UnionFind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The doors of a mesh. No two of them overlap on an edge. */
final class Doors {
  /** In metres: places on an edge that are nearer than this become one vertex. */
  private static final double SNAP = 0.005;

  private final NavMesh mesh;
  private final double metre;
  private final List<List<Door>> byPolygon = new ArrayList<>();
  private final UnionFind joined;
  private int count;

  Doors(NavMesh mesh) {
    this.mesh = mesh;
    metre = 1 / mesh.frame().metresPerUnit();
    joined = new UnionFind(mesh.polygonCount());
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      byPolygon.add(new ArrayList<>(mesh.cornerCount(polygon)));
    }
  }

  /** Returns the length of a metre in the mesh's unit. */
  double metre() {
    return metre;
  }

  double snap() {
    return SNAP * metre;
  }

  int count() {
    return count;
  }

  List<Door> of(int polygon) {
    return byPolygon.get(polygon);
  }

  /** Returns the doors on an edge, in order along it. */
  List<Door> on(Edge edge) {
    List<Door> doors = new ArrayList<>();
    for (Door door : of(edge.polygon())) {
      if (door.edgeOf(edge.polygon()) == edge.index()) {
        doors.add(door);
      }
    }
    if (doors.size() > 1) {
      doors.sort(Comparator.comparingDouble(door -> door.from(edge.polygon()).start()));
    }
    return doors;
  }

  boolean areNeighbours(int a, int b) {
    for (Door door : of(a)) {
      if (door.beyond(a) == b) {
        return true;
      }
    }
    return false;
  }

  boolean areConnected(int a, int b) {
    return joined.find(a) == joined.find(b);
  }

  void add(Contact contact, boolean bridge) {
    Door door = new Door(mesh, count++, contact, bridge);
    of(contact.near().polygon()).add(door);
    of(contact.far().polygon()).add(door);
    joined.union(contact.near().polygon(), contact.far().polygon());
  }

  /** Returns the longest part of a contact that no door takes, if a door fits into it. */
  @Nullable Contact freePart(Contact contact) {
    Contact near = freeOnNearEdge(contact);
    Contact both = near == null ? null : freeOnNearEdge(near.mirrored());
    return both != null && isWideEnough(both) ? both.mirrored() : null;
  }

  /**
   * Narrows the doors that are in a contact's way, unless one would close. Says whether it could.
   */
  boolean makeRoomFor(Contact contact) {
    Map<Door, Contact> narrowed = new LinkedHashMap<>();
    for (Contact side : List.of(contact, contact.mirrored())) {
      for (Door door : on(side.near())) {
        Contact old = door.from(side.near().polygon());
        if (old.start() < side.end() && old.end() > side.start()) {
          Contact rest =
              side.start() - old.start() > old.end() - side.end()
                  ? old.within(0, side.start())
                  : old.within(side.end(), 1);
          if (door.bridge || rest == null || !isWideEnough(rest)) {
            return false;
          }
          narrowed.put(door, rest);
        }
      }
    }
    narrowed.forEach(Door::moveTo);
    return true;
  }

  /** Says whether the two ends of a door stay apart when they snap. */
  boolean isWideEnough(Contact contact) {
    return contact.length() > 3 * snap();
  }

  private @Nullable Contact freeOnNearEdge(Contact contact) {
    double bestStart = 0;
    double bestEnd = 0;
    double start = contact.start();
    for (Door door : on(contact.near())) {
      Contact taken = door.from(contact.near().polygon());
      double end = Math.min(contact.end(), taken.start());
      if (end - start > bestEnd - bestStart) {
        bestStart = start;
        bestEnd = end;
      }
      start = Math.max(start, taken.end());
    }
    return contact.end() - start > bestEnd - bestStart
        ? contact.within(start, 1)
        : contact.within(bestStart, bestEnd);
  }
}
