package dev.navsmith.fox;

import static dev.navsmith.fox.Fixtures.FORMAT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.World;
import dev.navsmith.format.Details;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.NavMesh;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Overlays, details and the game's own routes. */
class ViewTest {
  @TempDir Path folder;

  @Test
  void drawsEachEdgeLinkAndIsland() {
    List<Overlay> overlays =
        FORMAT.overlays(List.of(Fixtures.file(Fixtures.small())), Options.defaults());
    assertThat(overlays)
        .extracting(Overlay::name)
        .containsExactly("node-graph", "segment-graph", "islands");
    assertThat(overlays)
        .extracting(overlay -> overlay.pointCount() / 2)
        .containsExactly(3 * 32, 4, 3);
  }

  @Test
  void describesAFace() {
    World world =
        Fixtures.open(folder, List.of(Fixtures.file(Fixtures.small())), Options.defaults());
    Details details = world.details(0);
    assertThat(details.fields())
        .containsEntry("attributes", "1249 (0x04E1)")
        .containsEntry("side 0", "node 1, wall")
        .containsEntry("side 1", "node 0, to face 4:1");
    assertThat(details.related().get("neighbours")).containsExactly("4:1");
    assertThat(details.related().get("segment")).hasSize(8);
    assertThat(world.mesh().tags(0))
        .containsExactly("attributes:1249", "bit-0", "bit-5", "bit-6", "bit-7", "bit-10");
  }

  @Test
  void theGamesRouteFollowsTheStoredWeights() {
    Nav2 ring =
        Fixtures.build(
                Fixtures.ground(0, 0, 3, 3, 16, (x, z) -> x != 1 || z != 1), Options.defaults())
            .get(0)
            .document();
    Vec3 from = new Vec3(2, 0, 18);
    Vec3 to = new Vec3(46, 0, 18);
    assertThat(route(List.of(Fixtures.file(ring)), from, to).orElseThrow())
        .allMatch(point -> point.z() < 20);

    Group group = ring.groups().get(0);
    List<Edges.Edge> edges = new ArrayList<>();
    for (Edges.Edge edge : group.nodeGraph().edges()) {
      int node =
          group.nodeGraph().shares(group.segments().size())[edge.segment()].firstNode() + edge.a();
      boolean near =
          ring.lattice().position(group.nodeGraph().nodes().get(node).position()).z() < 17;
      edges.add(new Edges.Edge(edge.segment(), edge.a(), edge.b(), near ? 60_000 : edge.weight()));
    }
    Group dear =
        new Group(
            4,
            group.segments(),
            new NodeGraph(group.nodeGraph().nodes(), Edges.of(edges), null),
            group.segmentGraph(),
            null);
    assertThat(
            route(List.of(Fixtures.file(ring.with(List.of(dear), ring.islandGraphs()))), from, to)
                .orElseThrow())
        .anyMatch(point -> point.z() > 31);
  }

  @Test
  void theGamesRouteCrossesTilesButNoGap() {
    List<MeshFile<Nav2>> tiles = Fixtures.fourTiles();
    Vec3 from = new Vec3(-15, 0, -15);
    Vec3 to = new Vec3(15, 0, 15);
    assertThat(route(tiles, from, to)).isPresent();
    assertThat(route(List.of(tiles.get(0), tiles.get(3)), from, to)).isEmpty();
  }

  private static Optional<List<Vec3>> route(List<MeshFile<Nav2>> files, Vec3 from, Vec3 to) {
    NavMesh mesh = FORMAT.mesh(files, Options.defaults());
    return FORMAT
        .router(files, mesh, Options.defaults())
        .orElseThrow()
        .route(mesh.index().nearest(from).orElseThrow(), mesh.index().nearest(to).orElseThrow());
  }
}
