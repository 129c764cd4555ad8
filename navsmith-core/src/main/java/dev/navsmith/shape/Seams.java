package dev.navsmith.shape;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.mesh.Spot;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens portals and links among polygons that have none yet. */
final class Seams {
  /** Real meshes need a few dozen looks for each open edge. Heaps of faces need n squared. */
  private static final long LOOKS_AN_EDGE = 2_000;

  private static final long LOOKS_FOR_FREE = 20_000_000;

  private final NavMesh bare;
  private final MeshBuilder out;
  private final double tolerance;
  private final Set<Long> closed = new HashSet<>();
  private final Map<Long, Link> opened = new LinkedHashMap<>();
  private long looksLeft = LOOKS_FOR_FREE;

  /** Starts on the polygons that a builder has. */
  Seams(MeshBuilder out, double tolerance) {
    this.bare = out.build();
    this.out = out;
    this.tolerance = tolerance;
  }

  /** Takes in the lines that stand for links and portals, if they end within reach of the mesh. */
  void obey(String file, Soup soup, double reach, Consumer<Flaw> flaws) {
    for (int i = 0; i < soup.lines().size(); i++) {
      Soup.Line line = soup.lines().get(i);
      Optional<Link.Kind> kind = LineGroups.linkKind(line.label());
      boolean closes = LineGroups.has(line.label(), LineGroups.CLOSED);
      if (kind.isEmpty() && !closes && !LineGroups.has(line.label(), LineGroups.OPEN)) {
        continue;
      }
      Spot from = spot(soup.position(line.from()), reach);
      Spot to = spot(soup.position(line.to()), reach);
      if (from == null || to == null) {
        flaws.accept(new Flaw(Flaw.Kind.STRAY_LINE, file, i + 1, soup.position(line.from())));
        continue;
      }
      List<String> tags =
          kind.isPresent() ? MaterialNames.tags(line.label().material()) : List.of();
      Link link =
          new Link(
              from.polygon(),
              to.polygon(),
              from.point(),
              to.point(),
              kind.orElse(Link.Kind.GAP),
              tags);
      if (kind.isPresent()) {
        out.link(link);
      } else if (closes) {
        closed.add(Pairs.of(link.from(), link.to()));
      } else if (link.from() != link.to()) {
        opened.put(Pairs.of(link.from(), link.to()), link);
      }
    }
  }

  /** Opens shared edges, edges that lie side by side, and what lines have asked for. */
  void join(Sides sides) {
    BitSet shared = joinSharedEdges(sides);
    for (int polygon = 0; polygon < bare.polygonCount(); polygon++) {
      for (int edge = 0; edge < bare.cornerCount(polygon); edge++) {
        if (!shared.get(sides.side(polygon, edge))) {
          joinAlong(Edge.of(bare, polygon, edge), sides, shared);
        }
      }
    }
    for (Link link : opened.values()) {
      List<Contact> contacts = Contact.all(bare, link.from(), link.to(), tolerance);
      contacts.forEach(this::open);
      if (contacts.isEmpty()) {
        out.link(link);
      }
    }
  }

  private BitSet joinSharedEdges(Sides sides) {
    BitSet shared = new BitSet();
    for (int polygon = 0; polygon < bare.polygonCount(); polygon++) {
      for (int edge = 0; edge < bare.cornerCount(polygon); edge++) {
        for (int twin : sides.between(bare.vertex(polygon, edge + 1), bare.vertex(polygon, edge))) {
          shared.set(sides.side(polygon, edge));
          if (isUndecided(polygon, sides.ringOf(twin))) {
            out.portal(polygon, edge, sides.ringOf(twin));
          }
        }
      }
    }
    return shared;
  }

  /** Joins an edge to those of later polygons that it meets in T-junctions or across a crack. */
  private void joinAlong(Edge edge, Sides sides, BitSet shared) {
    looksLeft += LOOKS_AN_EDGE;
    Box box = Box.between(edge.start(), edge.end());
    bare.index()
        .forEachIn(
            box.min().x() - tolerance,
            box.min().y() - tolerance,
            box.max().x() + tolerance,
            box.max().y() + tolerance,
            other -> {
              int count = other > edge.polygon() ? bare.cornerCount(other) : 0;
              looksLeft -= count;
              for (int index = 0; index < count; index++) {
                if (!shared.get(sides.side(other, index))) {
                  joinIfFlush(Contact.facing(edge, Edge.of(bare, other, index)));
                }
              }
            });
    if (looksLeft < 0) {
      throw new NavsmithException(
          "face " + bare.number(edge.polygon()),
          "thousands of loose faces lie over one another here, which is no navigation mesh."
              + " If this is level geometry, use bake.");
    }
  }

  private void joinIfFlush(@Nullable Contact contact) {
    if (contact != null && contact.touches(tolerance) && contact.step() <= tolerance) {
      looksLeft -= LOOKS_AN_EDGE / 20;
      for (Contact way : List.of(contact, contact.mirrored())) {
        if (isUndecided(way.near().polygon(), way.far().polygon())) {
          open(way);
        }
      }
    }
  }

  private boolean isUndecided(int from, int to) {
    long pair = Pairs.of(from, to);
    return (closed.isEmpty() || !closed.contains(pair))
        && (opened.isEmpty() || !opened.containsKey(pair));
  }

  private void open(Contact contact) {
    Edge edge = contact.near();
    out.portal(
        edge.polygon(),
        edge.index(),
        contact.far().polygon(),
        bare.frame().fromPlan(endAt(edge.at(contact.start()), contact.far().end())),
        bare.frame().fromPlan(endAt(edge.at(contact.end()), contact.far().start())));
  }

  /** Prefers the neighbour's corner to its rounded projection, so that both ways agree exactly. */
  private Vec3 endAt(Vec3 projected, Vec3 corner) {
    return Plane.distance(projected, corner) < 1e-6 * tolerance ? corner : projected;
  }

  private @Nullable Spot spot(Vec3 point, double reach) {
    return bare.index()
        .nearest(point)
        .filter(spot -> spot.point().distanceTo(point) <= reach)
        .orElse(null);
  }
}
