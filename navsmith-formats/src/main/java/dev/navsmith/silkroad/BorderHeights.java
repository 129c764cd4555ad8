package dev.navsmith.silkroad;

import dev.navsmith.job.Job;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes new regions and their old neighbours agree on the heights that they share. The old height
 * stays, unless nobody can stand there in the old regions and somebody can in the new.
 */
final class BorderHeights {
  /** Less than this is the rounding of a file that was exported and read again. */
  private static final double NOTICEABLE = 0.5;

  private final Map<RegionId, Site> old = new LinkedHashMap<>();
  private double largestShift;

  /** A corner of a tile in an old region. */
  private record Corner(Site site, int x, int z) {
    float height() {
      return site.region().heights()[z][x];
    }

    boolean isWalkedOn() {
      int last = Tiles.PER_SIDE;
      return new Area(
              Math.max(0, x - 1), Math.max(0, z - 1), Math.min(last, x + 1), Math.min(last, z + 1))
          .tiles()
          .anyMatch(tile -> !site.region().tiles().isBlocked(tile));
    }
  }

  private BorderHeights(List<Site> neighbours) {
    neighbours.forEach(site -> old.put(site.id(), site));
  }

  /** Changes the heights of the samples, and returns the neighbours, changed or not. */
  static List<Site> match(List<Sample> samples, List<Site> neighbours, Job job) {
    BorderHeights heights = new BorderHeights(neighbours);
    int last = Tiles.PER_SIDE;
    for (Sample sample : neighbours.isEmpty() ? List.<Sample>of() : samples) {
      for (int z = 0; z <= last; z++) {
        for (int x = 0; x <= last; x += z == 0 || z == last ? 1 : last) {
          heights.match(sample, x, z);
        }
      }
    }
    if (heights.largestShift > NOTICEABLE) {
      job.note(
          "The mesh misses the ground of the existing neighbours by up to "
              + Numbers.text(heights.largestShift, 1)
              + " units. The border has their heights, and tiles that become too steep are blocked.");
    }
    return List.copyOf(heights.old.values());
  }

  private void match(Sample sample, int x, int z) {
    List<Corner> shared = sharing(sample.id(), x, z);
    if (shared.isEmpty()) {
      return;
    }
    Optional<Corner> walked = shared.stream().filter(Corner::isWalkedOn).findFirst();
    float own = sample.heights()[z][x];
    float theirs = walked.orElse(shared.get(0)).height();
    double shift = sample.isGrounded(x, z) ? Math.abs(own - theirs) : 0;
    if (walked.isPresent() || shift <= NOTICEABLE) {
      sample.heights()[z][x] = theirs;
      largestShift = Math.max(largestShift, shift);
      return;
    }
    for (Corner corner : shared) {
      float[][] changed = corner.site.region().heights().clone();
      changed[corner.z] = changed[corner.z].clone();
      changed[corner.z][corner.x] = own;
      old.put(corner.site.id(), corner.site.with(corner.site.region().withHeights(changed)));
    }
  }

  private List<Corner> sharing(RegionId id, int x, int z) {
    int last = Tiles.PER_SIDE;
    List<Corner> shared = new ArrayList<>();
    for (int dz = z == 0 ? -1 : 0; dz <= z / last; dz++) {
      for (int dx = x == 0 ? -1 : 0; dx <= x / last; dx++) {
        Site site = RegionId.at(id.column() + dx, id.row() + dz).map(old::get).orElse(null);
        if (site != null) {
          shared.add(new Corner(site, x - dx * last, z - dz * last));
        }
      }
    }
    return shared;
  }
}
