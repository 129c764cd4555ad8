package dev.navsmith.fox;

import dev.navsmith.geometry.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Keeps the rows by which the islands of a tile meet those of the next. Row i of one border meets
 * row i of the other, and the order that the game's generator gives them is not known. So rows stay
 * where they are while a border is as it was, and are else laid anew on both sides.
 */
final class BorderRows {
  private static final IslandGraph.Row UNUSED = new IslandGraph.Row(0, Words.NONE);

  /** A stretch of a border, and the islands on its two sides; -1 where one side is closed. */
  private record Stretch(int own, int other, Vec3 low, Vec3 high) {}

  private final Atlas atlas;
  private final Map<Tile, List<IslandGraph.Border>> borders = new HashMap<>();

  private final Set<Seam> laid = new HashSet<>();

  BorderRows(Atlas atlas) {
    this.atlas = atlas;
  }

  /** Says whether a border's rows name the neighbour, and just the islands that lead there. */
  static boolean fit(Seam seam, IslandGraph.Border border) {
    Set<Integer> leading = new HashSet<>();
    Set<Integer> needed = new HashSet<>();
    for (Seam.Span span : seam.spans()) {
      leading.add(island(span.side()));
      // The game's generator may give no row to the short end of a strip.
      if (seam.rim().along(span.high().minus(span.low()))
          > TiledMap.STRIP_METRES + Seam.TOLERANCE) {
        needed.add(island(span.side()));
      }
    }
    Set<Integer> named = new HashSet<>();
    border.rows().forEach(row -> named.add(row.island()));
    needed.remove(Words.NONE);
    named.remove(Words.NONE);
    return leading.containsAll(named)
        && named.containsAll(needed)
        && (named.isEmpty() || border.tile() == seam.number());
  }

  /**
   * Carries the rows of a tile over from an earlier state of it, or lays them anew.
   *
   * @param unseen hears of each border that changed, although its neighbour was not given
   */
  void update(Tile before, Tile tile, Consumer<Seam> unseen) {
    Set<Seam> anew = new LinkedHashSet<>();
    for (Seam seam : atlas.borders(tile)) {
      List<IslandGraph.Border> own = borders(tile);
      int at = seam.rim().number;
      if (!laid.contains(seam)) {
        renumbered(new Seam(before, seam.rim(), seam.number(), null), seam, own.get(at))
            .ifPresentOrElse(border -> own.set(at, border), () -> anew.add(seam));
      }
    }
    anew.forEach(this::lay);
    anew.stream().filter(seam -> seam.neighbour() == null).forEach(unseen);
  }

  /** Lays the rows of a seam on both its sides, in order along the border. */
  void lay(Seam seam) {
    List<Stretch> stretches = stretches(seam);
    set(seam, stretches, Stretch::own);
    if (seam.neighbour() != null) {
      set(seam.reversed(), stretches, Stretch::other);
    }
  }

  /** Returns all tiles, with their new rows. */
  List<Tile> tiles() {
    return atlas.tiles.stream()
        .map(tile -> borders.containsKey(tile) ? withRows(tile) : tile)
        .toList();
  }

  private Tile withRows(Tile tile) {
    List<IslandGraph> graphs = new ArrayList<>(tile.nav().islandGraphs());
    graphs.set(0, graphs.get(0).withBorders(borders(tile)));
    List<Nav2> parts = new ArrayList<>(tile.parts());
    parts.set(0, tile.nav().with(tile.nav().groups(), graphs));
    return tile.with(parts);
  }

  private List<IslandGraph.Border> borders(Tile tile) {
    return borders.computeIfAbsent(
        tile, unseen -> new ArrayList<>(tile.nav().islandGraphs().get(0).borders()));
  }

  private static Optional<IslandGraph.Border> renumbered(
      Seam before, Seam after, IslandGraph.Border border) {
    List<Seam.Span> earlier = before.spans();
    List<Seam.Span> now = after.spans();
    Map<Integer, Integer> islands = new HashMap<>();
    boolean same = earlier.size() == now.size();
    for (int i = 0; same && i < now.size(); i++) {
      int island = island(now.get(i).side());
      same = islands.computeIfAbsent(island(earlier.get(i).side()), unseen -> island) == island;
    }
    List<IslandGraph.Row> rows = new ArrayList<>();
    for (IslandGraph.Row row : border.rows()) {
      int island =
          row.island() == Words.NONE ? Words.NONE : islands.getOrDefault(row.island(), Words.NONE);
      rows.add(new IslandGraph.Row(row.weight(), island));
    }
    IslandGraph.Border carried = new IslandGraph.Border(border.tile(), rows);
    return same && fit(after, carried) ? Optional.of(carried) : Optional.empty();
  }

  private static List<Stretch> stretches(Seam seam) {
    List<Stretch> pieces = new ArrayList<>();
    for (Seam.Crossing way : seam.crossings()) {
      pieces.add(new Stretch(island(way.from()), island(way.to()), way.low(), way.high()));
    }
    for (Seam.Span span : seam.unmet()) {
      pieces.add(new Stretch(island(span.side()), Words.NONE, span.low(), span.high()));
    }
    for (Seam.Span span :
        seam.neighbour() == null ? List.<Seam.Span>of() : seam.reversed().unmet()) {
      pieces.add(new Stretch(Words.NONE, island(span.side()), span.low(), span.high()));
    }
    pieces.sort(Comparator.comparingDouble(piece -> seam.rim().along(piece.low)));
    List<Stretch> stretches = new ArrayList<>();
    pieces.forEach(piece -> extend(stretches, piece));
    return stretches;
  }

  private static void extend(List<Stretch> stretches, Stretch piece) {
    for (int i = stretches.size() - 1; i >= 0; i--) {
      Stretch last = stretches.get(i);
      if (last.own == piece.own
          && last.other == piece.other
          && last.high.distanceTo(piece.low) <= Seam.TOLERANCE) {
        stretches.set(i, new Stretch(last.own, last.other, last.low, piece.high));
        return;
      }
    }
    stretches.add(piece);
  }

  /** A border with no way across has one unused row, as in the game's files. */
  private void set(Seam seam, List<Stretch> stretches, Function<Stretch, Integer> islandOf) {
    Nav2 nav = seam.tile().nav();
    if (nav.islandGraphs().isEmpty() || !laid.add(seam)) {
      return;
    }
    IslandGraph graph = nav.islandGraphs().get(0);
    List<IslandGraph.Row> rows = new ArrayList<>();
    for (Stretch stretch : stretches) {
      int island = islandOf.apply(stretch);
      Point middle = nav.lattice().nearest(stretch.low.towards(stretch.high, 0.5));
      rows.add(
          graph.has(island)
              ? new IslandGraph.Row(
                  nav.lattice().weight(graph.islands().get(island).position(), middle), island)
              : UNUSED);
    }
    borders(seam.tile())
        .set(
            seam.rim().number,
            new IslandGraph.Border(seam.number(), rows.isEmpty() ? List.of(UNUSED) : rows));
  }

  private static int island(Side side) {
    return side.group().island(side.segment(), 0);
  }
}
