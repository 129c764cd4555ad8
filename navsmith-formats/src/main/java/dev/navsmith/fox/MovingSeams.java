package dev.navsmith.fox;

import dev.navsmith.format.Selected;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The corners on tile borders that a move takes along. The faces of the next tile that have them
 * stretch too, so that the seams stay closed.
 */
final class MovingSeams {
  static final MovingSeams NONE = new MovingSeams(Map.of());

  /** By map, and then by place in plan in whole metres. */
  private final Map<List<Object>, List<Vec3>> corners;

  private MovingSeams(Map<List<Object>, List<Vec3>> corners) {
    this.corners = corners;
  }

  /** Finds the corners of the selected faces, and notes the neighbours that cannot follow. */
  static MovingSeams of(Atlas atlas, Selected selected, Job job) {
    MovingSeams moving = new MovingSeams(new HashMap<>());
    for (Tile tile : atlas.tiles) {
      tile.groups.stream()
          .filter(group -> group.id < Group.INTERIOR)
          .forEach(strip -> moving.add(tile, strip, selected));
    }
    List<Seam> unseen =
        atlas.tiles.stream()
            .flatMap(tile -> atlas.seams(tile).stream())
            .filter(seam -> seam.neighbour() == null && moving.touches(seam))
            .toList();
    if (!unseen.isEmpty()) {
      job.note(
          "The move shifts "
              + Numbers.count(unseen.size(), "border")
              + " towards files that were not given, such as "
              + unseen.get(0).neighbourName()
              + ". If there are such files, they must change too: give them with these.");
    }
    return moving;
  }

  private void add(Tile tile, GroupView strip, Selected selected) {
    for (int face = 0; face < strip.faces.length; face++) {
      for (int corner = 0;
          corner < strip.faces[face].sides() && selected.has(strip.file, strip.faceId(face));
          corner++) {
        Vec3 position = strip.lattice.position(strip.corner(face, corner));
        corners.computeIfAbsent(key(tile, position), unseen -> new ArrayList<>()).add(position);
      }
    }
  }

  /** Says whether a corner of a side that leads out of a tile moves. */
  boolean touches(Tile tile) {
    return !corners.isEmpty()
        && tile.exits().values().stream()
            .flatMap(List::stream)
            .anyMatch(side -> has(tile, side.start()) || has(tile, side.end()));
  }

  boolean has(Tile tile, Point corner) {
    return has(tile, tile.nav().lattice().position(corner));
  }

  private boolean touches(Seam seam) {
    return seam.spans().stream()
        .anyMatch(span -> has(seam.tile(), span.low()) || has(seam.tile(), span.high()));
  }

  private boolean has(Tile tile, Vec3 position) {
    return corners.getOrDefault(key(tile, position), List.of()).stream()
        .anyMatch(corner -> corner.distanceTo(position) <= Seam.TOLERANCE);
  }

  private static List<Object> key(Tile tile, Vec3 position) {
    return List.of(tile.map, Math.round(position.x()), Math.round(position.z()));
  }
}
