package dev.navsmith.fox;

import dev.navsmith.format.Details;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Summary;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What {@code info} says of a file, and what the viewer says of a face. */
final class Description {
  private Description() {}

  static Summary summary(MeshFile<Nav2> file, Options options) {
    Nav2 nav = file.document();
    List<Group> groups = nav.groups();
    Set<Integer> attributes = new TreeSet<>();
    groups.forEach(group -> group.segments().forEach(each -> attributes.add(each.attributes())));
    Point divisors = nav.lattice().divisors();
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("version", nav.version());
    details.put("tile", nav.tile());
    details.put("part", nav.part());
    details.put("flags", nav.flags());
    details.put("origin", nav.lattice().origin().toVec3());
    details.put("divisors", List.of(divisors.x(), divisors.y(), divisors.z()));
    details.put("weight_divisor", nav.lattice().weightDivisor());
    details.put("groups", groups.stream().map(Group::id).toList());
    details.put("segments", sum(groups, group -> group.segments().size()));
    details.put("vertices", sum(groups, Group::vertexCount));
    details.put("graph_nodes", sum(groups, group -> group.nodeGraph().nodes().size()));
    details.put("graph_edges", sum(groups, group -> group.nodeGraph().edges().size()));
    details.put("attributes", List.copyOf(attributes));
    details.put(
        "island_nodes", nav.islandGraphs().stream().map(graph -> graph.islands().size()).toList());
    Grid grid = nav.grid();
    if (grid != null) {
      details.put("grid_cells", List.of(grid.countX(), grid.countZ()));
      details.put("grid_cell_size", grid.cellSize());
    }
    if (nav.connectors() != null) {
      details.put("connectors", nav.connectors().names().size());
    }
    NavMesh mesh = MeshView.of(new Atlas(List.of(file)), options.job());
    return Summary.of(mesh, variant(nav), sum(groups, Group::faceCount), details);
  }

  private static int sum(List<Group> groups, ToIntFunction<Group> count) {
    return groups.stream().mapToInt(count).sum();
  }

  private static String variant(Nav2 nav) {
    String kind = nav.isSky() ? "sky" : nav.isTiled() ? "tile" : "stand-alone";
    return nav.isSplit() ? kind + ", part " + nav.part() : kind;
  }

  static Function<Origin, Details> details(Atlas atlas) {
    Map<String, Tile> tiles = new HashMap<>();
    atlas.tiles.forEach(tile -> tile.files.forEach(file -> tiles.put(file.label(), tile)));
    Pattern faceId = Pattern.compile("(\\d{1,5}):(\\d{1,5})");
    return origin -> {
      Tile tile = tiles.get(origin.file());
      Matcher id = faceId.matcher(origin.id());
      if (tile == null || !id.matches()) {
        return Details.NONE;
      }
      GroupView group = tile.group(Integer.parseInt(id.group(1)));
      int face = Integer.parseInt(id.group(2));
      return group == null || !group.hasFace(face) ? Details.NONE : details(tile, group, face);
    };
  }

  private static Details details(Tile tile, GroupView group, int face) {
    int segment = group.segmentOf[face];
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("tile", Integer.toString(tile.nav().tile()));
    fields.put("group", Integer.toString(group.id));
    fields.put("segment", Integer.toString(segment));
    fields.put("attributes", Attributes.describe(group.segment(segment).attributes()));
    int island = group.island(segment, 0);
    boolean hasIsland =
        island != Words.NONE && (tile.nav().part() != 0 || !tile.nav().islandGraphs().isEmpty());
    fields.put("island", hasIsland ? Integer.toString(island) : "none");
    List<String> neighbours = new ArrayList<>();
    for (int index = 0; index < group.faces[face].sides(); index++) {
      Side side = new Side(group, face, index);
      String node = side.node() == Words.NONE ? "no node" : "node " + side.node();
      fields.put("side " + index, node + ", " + beyond(side));
      Side opposite = tile.opposite(side);
      if (opposite != null && opposite.group().file.path().equals(group.file.path())) {
        neighbours.add(opposite.group().faceId(opposite.face()));
      }
    }
    Map<String, List<String>> related = new LinkedHashMap<>();
    related.put("neighbours", neighbours);
    related.put(
        "segment",
        IntStream.range(group.firstFace[segment], group.firstFace[segment + 1])
            .mapToObj(group::faceId)
            .toList());
    return new Details(fields, related);
  }

  private static String beyond(Side side) {
    Ref across = side.across();
    if (across == null) {
      return "wall";
    }
    return across.reach() == Ref.Reach.OTHER_TILE
        ? "to group " + across.group() + " of tile " + across.tile()
        : "to face " + across.groupOr(side.group().id) + ":" + across.index();
  }
}
