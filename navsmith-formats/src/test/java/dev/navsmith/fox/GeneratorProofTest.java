package dev.navsmith.fox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.navsmith.job.Job;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.testkit.NeedsCorpus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds our generator against the game's. It gets only the triangles, segments and attributes of a
 * game-made file: no neighbours, no nodes, no tables.
 */
@NeedsCorpus
class GeneratorProofTest {
  @ParameterizedTest
  @CsvSource({"standalone, 2", "survive-boss, 9", "survive, 65"})
  void derivesWhatTheGamesGeneratorDerived(String folder, int tiles) {
    Atlas atlas = new Atlas(Fixtures.read(Corpus.files("fox/" + folder, ".nav2")));
    assertThat(atlas.tiles).hasSize(tiles);
    for (Tile game : atlas.tiles) {
      Tile ours = game.with(Generator.generate(trianglesOf(game), Generator.Memory.CHECKED));
      assertThat(ours.groups).hasSameSizeAs(game.groups);
      for (GroupView group : game.groups) {
        String where = group.file.name() + ", group " + group.id;
        assertThat(mesh(ours.group(group.id))).as(where).isEqualTo(mesh(group));
        assertThat(nodeGraph(ours.group(group.id))).as(where).isEqualTo(nodeGraph(group));
        assertThat(portals(ours.group(group.id))).as(where).isEqualTo(portals(group));
        assertClose(ours.group(group.id).group.nodeGraph(), group.group.nodeGraph(), where);
      }
      for (int slot = 0; slot < game.nav().islandGraphs().size(); slot++) {
        assertThat(islands(ours, slot)).as(game.main().name()).isEqualTo(islands(game, slot));
      }
      for (int part = 0; part < game.files.size(); part++) {
        assertThat(lists(ours.parts().get(part)))
            .as(game.main().name())
            .isEqualTo(lists(game.parts().get(part)));
      }
    }
  }

  /** This is why an edit leaves alone what it does not concern. */
  @ParameterizedTest
  @ValueSource(strings = {"standalone", "survive-boss", "survive"})
  void givesASoundTileBackByteForByte(String folder) {
    for (Tile tile : new Atlas(Fixtures.read(Corpus.files("fox/" + folder, ".nav2"))).tiles) {
      List<Nav2> again = new Redraw(tile, true, Job.standard()).finish().parts();
      for (int part = 0; part < again.size(); part++) {
        assertThat(Nav2File.write(again.get(part)))
            .isEqualTo(Nav2File.write(tile.parts().get(part)));
      }
    }
  }

  private static Draft trianglesOf(Tile tile) {
    List<DraftSegment> segments = new ArrayList<>();
    for (GroupView group : tile.groups) {
      for (int segment = 0; segment < group.segmentCount(); segment++) {
        int attributes = group.segment(segment).attributes();
        List<DraftFace> faces =
            IntStream.range(group.firstFace[segment], group.firstFace[segment + 1])
                .mapToObj(
                    face ->
                        new DraftFace(
                            group.corner(face, 0),
                            group.corner(face, 1),
                            group.corner(face, 2),
                            attributes))
                .toList();
        segments.add(new DraftSegment(group.id, faces, new int[] {-1, -1, -1}));
      }
    }
    Draft draft =
        new Draft(tile.parts().stream().map(GeneratorProofTest::header).toList(), segments);
    Draft.joinByPosition(draft.faces(), side -> true);
    return draft;
  }

  private static Nav2 header(Nav2 nav) {
    Grid grid = nav.grid();
    return nav.with(List.of(), Collections.nCopies(nav.islandGraphs().size(), IslandGraph.EMPTY))
        .with(
            nav.lattice(),
            grid == null
                ? null
                : Grid.shaped(
                    grid.origin(), grid.countX(), grid.countZ(), grid.cellSize(), grid.height()));
  }

  /** One tile alone cannot tell which of its sides lead into another. */
  private static Ref withinTile(Ref ref) {
    return ref == null || ref.tile() != null ? null : ref;
  }

  private static List<Object> mesh(GroupView group) {
    List<Object> facts = new ArrayList<>();
    group.group.segments().forEach(segment -> facts.add(List.of(segment.min(), segment.max())));
    for (Face face : group.faces) {
      facts.add(Arrays.toString(face.nodes()));
      IntStream.range(0, 3).forEach(side -> facts.add(withinTile(face.across(side))));
    }
    return facts;
  }

  private static List<Object> nodeGraph(GroupView group) {
    List<Object> facts = new ArrayList<>();
    for (Nodes.Node node : group.group.nodeGraph().nodes()) {
      facts.add(
          Arrays.asList(
              node.segment(),
              node.face(),
              Arrays.toString(node.links()),
              Arrays.toString(node.edges()),
              withinTile(node.twin())));
    }
    group
        .group
        .nodeGraph()
        .edges()
        .forEach(edge -> facts.add(List.of(edge.segment(), edge.a(), edge.b())));
    return facts;
  }

  private static void assertClose(NodeGraph ours, NodeGraph game, String where) {
    assertThat(
            IntStream.range(0, game.edges().size())
                .map(i -> Math.abs(ours.edges().get(i).weight() - game.edges().get(i).weight()))
                .max()
                .orElseThrow())
        .as("edge weights of %s", where)
        .isLessThanOrEqualTo(1);
    assertThat(
            IntStream.range(0, game.nodes().size())
                .map(
                    i ->
                        unitsBetween(
                            ours.nodes().get(i).position(), game.nodes().get(i).position()))
                .max()
                .orElseThrow())
        .as("node positions of %s", where)
        .isLessThanOrEqualTo(1);
  }

  /** The game's order of links, and of the portals in one, follows no known rule. */
  private static List<Set<Object>> portals(GroupView group) {
    return group.group.segmentGraph().nodes().stream()
        .map(
            node ->
                node.links().stream()
                    .filter(link -> link.to().tile() == null)
                    .<Object>map(
                        link ->
                            List.of(
                                link.to(), Arrays.stream(link.portals()).sorted().boxed().toList()))
                    .collect(Collectors.toSet()))
        .toList();
  }

  /** Returns each island as its segments, attributes, size and neighbours, whatever its number. */
  private static Set<Object> islands(Tile tile, int slot) {
    List<IslandGraph.Island> islands = tile.nav().islandGraphs().get(slot).islands();
    Map<Integer, List<String>> members = new HashMap<>();
    for (GroupView group : tile.groups) {
      for (int segment = 0; segment < group.segmentCount(); segment++) {
        members
            .computeIfAbsent(group.island(segment, slot), unseen -> new ArrayList<>())
            .add(group.id + ":" + segment);
      }
    }
    return IntStream.range(0, islands.size())
        .<Object>mapToObj(
            i ->
                List.of(
                    members.get(i),
                    islands.get(i).attributes(),
                    islands.get(i).size(),
                    islands.get(i).links().stream()
                        .map(link -> members.get(link.island()).get(0))
                        .sorted()
                        .toList()))
        .collect(Collectors.toSet());
  }

  private static List<String> lists(Nav2 nav) {
    return nav.grid() == null
        ? List.of()
        : nav.grid().cells().stream()
            .map(
                cell ->
                    cell.groups().stream()
                        .map(each -> each.group() + Arrays.toString(each.segments()))
                        .collect(Collectors.joining()))
            .toList();
  }

  private static int unitsBetween(Point a, Point b) {
    return Math.max(Math.abs(a.y() - b.y()), a.planUnitsFrom(b));
  }
}
