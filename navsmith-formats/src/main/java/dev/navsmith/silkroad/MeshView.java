package dev.navsmith.silkroad;

import dev.navsmith.format.MeshFile;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patch;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Turns regions and their objects into one mesh, by the rules that the server walks by. */
final class MeshView {
  static final Frame FRAME = new Frame(Frame.Up.Y, true, 0.1);

  private final Atlas world;
  private final MeshBuilder out;
  private final Map<String, Terrain> terrains = new LinkedHashMap<>();
  private final Set<String> damaged = new TreeSet<>();

  /**
   * A region that is in the mesh.
   *
   * @param pieces those of each open cell
   * @param crossings those that are sound on this side, and open
   */
  private record Terrain(Site site, List<List<Piece>> pieces, List<Crossing> crossings) {}

  private MeshView(Atlas world, MeshBuilder out) {
    this.world = world;
    this.out = out;
  }

  static NavMesh of(List<MeshFile<Region>> files, boolean withObjects, Job job) {
    MeshBuilder out = NavMesh.builder(FRAME);
    List<Atlas> shown = Atlas.of(files, job).stream().map(Atlas::loaded).toList();
    int off = files.size() - shown.stream().mapToInt(world -> world.sites().size()).sum();
    if (off > 0) {
      job.note(
          "Left out "
              + Numbers.count(off, "region")
              + " that "
              + MapInfo.FILE_NAME
              + " has switched off.");
    }
    shown.forEach(world -> new MeshView(world, out).add(withObjects, job));
    return out.build();
  }

  /** Returns what stands before a cell's number in its id. */
  static String idPrefix(Site site) {
    return site.id() + ":";
  }

  private void add(boolean withObjects, Job job) {
    ObjectLayer objects = new ObjectLayer(out);
    if (withObjects) {
      objects.addAll(new Scene(world), job);
    }
    job.withThreads(1)
        .map("Joining regions", world.sites(), site -> addRegion(site, objects))
        .forEach(terrain -> terrains.put(terrain.site.label(), terrain));
    for (Terrain terrain : terrains.values()) {
      if (world.counts(terrain.site)) {
        terrain.crossings.forEach(crossing -> cross(terrain, crossing));
      }
    }
    if (!damaged.isEmpty()) {
      job.note(
          "Left out damaged cells or edges in "
              + Numbers.count(damaged.size(), "region")
              + ", the first being "
              + damaged.iterator().next()
              + ". Run check to see them.");
    }
  }

  private Terrain addRegion(Site site, ObjectLayer objects) {
    out.patch(new Patch(site.label(), "region " + site.id(), idPrefix(site)));
    CellMap cells = new CellMap(site.region());
    CellCutter cutter = new CellCutter(site, objects.in(site.id()), out);
    List<List<Piece>> pieces = new ArrayList<>();
    for (int cell = 0; cell < cells.openCount(); cell++) {
      Optional<Area> area = cells.area(cell);
      pieces.add(
          isSound(area.isPresent(), site) ? cutter.add(cell, area.orElseThrow()) : List.of());
    }
    Perimeter perimeter = new Perimeter(cells);
    List<Crossing> crossings = new ArrayList<>();
    for (Crossing crossing : site.region().globalEdges()) {
      if (!crossing.edge().blocks() && isSound(perimeter.claim(crossing).isEmpty(), site)) {
        crossings.add(crossing);
      }
    }
    for (Edge edge : site.region().internalEdges()) {
      if (!edge.blocks() && isSound(perimeter.claim(edge).isEmpty(), site)) {
        Segment way = edge.run().orElseThrow().segment(site.id());
        Piece.open(way, pieces.get(edge.cell0()), pieces.get(edge.cell1()), true, out);
      }
    }
    return new Terrain(site, pieces, crossings);
  }

  /** Opens a crossing in one direction. The neighbour's own record opens the other. */
  private void cross(Terrain from, Crossing crossing) {
    Terrain to =
        world.site(crossing.region1()).map(site -> terrains.get(site.label())).orElse(null);
    Run run = crossing.run().orElseThrow();
    int cell = crossing.edge().cell1();
    if (to == null || !isSound(borders(to, cell, run.opposite()), from.site)) {
      return;
    }
    List<Piece> here = from.pieces.get(crossing.edge().cell0());
    List<Piece> there = to.pieces.get(cell);
    if (from.site.id().beyond(run.side()).equals(Optional.of(to.site.id()))) {
      Piece.open(run.segment(from.site.id()), here, there, false, out);
    } else {
      leap(here, from.site.middle(run.rect()), there, to.site.middle(run.opposite().rect()));
    }
  }

  /** Joins regions that name each other although their ids put them apart. */
  private void leap(List<Piece> here, Vec3 start, List<Piece> there, Vec3 end) {
    holding(here, start)
        .ifPresent(
            from ->
                holding(there, end)
                    .ifPresent(
                        to ->
                            out.link(
                                new Link(
                                    from.polygon(),
                                    to.polygon(),
                                    start,
                                    end,
                                    Link.Kind.GAP,
                                    List.of()))));
  }

  private static Optional<Piece> holding(List<Piece> pieces, Vec3 point) {
    return pieces.stream().filter(piece -> piece.shape().holds(point.x(), point.z())).findFirst();
  }

  private static boolean borders(Terrain terrain, int cell, Run run) {
    return cell < terrain.pieces.size()
        && Area.of(terrain.site.region().cells().get(cell).bounds())
            .filter(area -> area.side(run.side()).contains(run))
            .isPresent();
  }

  private boolean isSound(boolean sound, Site site) {
    if (!sound) {
      damaged.add(site.label());
    }
    return sound;
  }
}
