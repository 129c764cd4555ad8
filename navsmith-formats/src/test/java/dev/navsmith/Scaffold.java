package dev.navsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.format.Options;
import dev.navsmith.geometry.Plane;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Folder;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Polygons;
import dev.navsmith.mesh.Portals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the tests of all formats need. */
public final class Scaffold {
  private Scaffold() {}

  /** Returns the default options, with their notes going into a list. */
  public static Options hearing(List<String> notes) {
    return hearing(Options.defaults(), notes);
  }

  /** Returns options whose notes go into a list, in order. */
  public static Options hearing(Options options, List<String> notes) {
    return options.withJob(options.job().withThreads(1).withListener(notes::add));
  }

  public static byte[] bytes(Path file) {
    return Disk.read(file, Job.standard());
  }

  public static Path write(Path file, byte[] bytes) {
    try {
      Files.createDirectories(Folder.around(file));
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Asserts that each portal lies on its own edge, and on an edge of the polygon that it enters.
   */
  public static void assertPortalsOnBorders(NavMesh mesh, double tolerance) {
    Portals portals = mesh.portals();
    List<String> faults = new ArrayList<>();
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      for (int portal = portals.first(polygon); portal < portals.end(polygon); portal++) {
        int target = portals.target(portal);
        double there = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < mesh.cornerCount(target); edge++) {
          there = Math.min(there, offEdge(mesh, target, edge, portal));
        }
        double gap = Math.max(there, offEdge(mesh, polygon, portals.edge(portal), portal));
        if (!(gap < tolerance)) {
          faults.add(mesh.origin(polygon) + " to " + mesh.origin(target).id() + ": " + gap);
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  private static double offEdge(NavMesh mesh, int polygon, int edge, int portal) {
    Portals portals = mesh.portals();
    Vec3 a = Polygons.corner(mesh, polygon, edge);
    Vec3 b = Polygons.corner(mesh, polygon, edge + 1);
    return Math.max(
        Plane.distanceToSegment(a.x(), a.y(), b.x(), b.y(), portals.ax(portal), portals.ay(portal)),
        Plane.distanceToSegment(
            a.x(), a.y(), b.x(), b.y(), portals.bx(portal), portals.by(portal)));
  }
}
