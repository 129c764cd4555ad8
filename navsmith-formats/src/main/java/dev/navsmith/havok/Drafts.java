package dev.navsmith.havok;

import dev.navsmith.havok.StreamingSet.MeshLink;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Portals;
import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Shares the faces of a conforming {@link NavMesh} out among meshes, which have no graph or tree
 * yet.
 */
final class Drafts {
  /** The game addresses a face with 22 bits, and presumably an edge too. */
  private static final int MOST_EDGES = 1 << 22;

  private final NavMesh source;
  private final int[] uidOf;
  private final int[] faceOf;
  private final int[] firstEdgeOf;
  private final SortedMap<Integer, IntList> polygonsByUid = new TreeMap<>();

  /** {@code uidOf} gives each polygon the uid of its mesh. */
  Drafts(NavMesh source, IntUnaryOperator uidOf) {
    this.source = source;
    this.uidOf = IntStream.range(0, source.polygonCount()).map(uidOf).toArray();
    faceOf = new int[source.polygonCount()];
    firstEdgeOf = new int[source.polygonCount()];
    for (int polygon = 0; polygon < source.polygonCount(); polygon++) {
      IntList same = polygonsByUid.computeIfAbsent(this.uidOf[polygon], uid -> new IntList());
      if (!same.isEmpty()) {
        int last = same.get(same.size() - 1);
        firstEdgeOf[polygon] = firstEdgeOf[last] + source.cornerCount(last);
      }
      if (firstEdgeOf[polygon] + source.cornerCount(polygon) > MOST_EDGES) {
        throw new NavsmithException(
            "The mesh has more edges than the 4,194,304 that one Havok navmesh holds. Make it coarser, or split it with --tiles MainField.");
      }
      faceOf[polygon] = same.size();
      same.add(polygon);
    }
  }

  /** Returns the uids that have faces, in order. */
  List<Integer> uids() {
    return List.copyOf(polygonsByUid.keySet());
  }

  /**
   * Returns one of the meshes.
   *
   * @param neighbours the tiles that get a streaming set, whether or not links lead there
   * @param faceData the word of data for each polygon
   */
  Mesh mesh(MeshName name, List<FieldTile> neighbours, IntUnaryOperator faceData) {
    int[] polygons = Objects.requireNonNull(polygonsByUid.get(name.uid())).toArray();
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    IntUnaryOperator vertex = shared -> numbers.computeIfAbsent(shared, unseen -> numbers.size());
    Map<Integer, List<MeshLink>> links = new TreeMap<>();
    neighbours.forEach(tile -> links.put(tile.uid(), new ArrayList<>()));
    List<Face> faces = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (int polygon : polygons) {
      faces.add(Face.of(edges.size(), source.cornerCount(polygon)));
      for (int corner = 0; corner < source.cornerCount(polygon); corner++) {
        edges.add(
            Edge.of(
                vertex.applyAsInt(source.vertex(polygon, corner)),
                vertex.applyAsInt(source.vertex(polygon, corner + 1))));
      }
      link(polygon, edges, links);
    }
    List<Vec4> vertices =
        numbers.keySet().stream()
            .map(shared -> Vec4.of(source.position(shared).minus(name.origin()), 1))
            .toList();
    List<StreamingSet> sets = new ArrayList<>();
    links.forEach((uid, own) -> sets.add(StreamingSet.empty(name.uid(), uid).withMeshLinks(own)));
    return Mesh.EMPTY
        .withGeometry(faces, edges, vertices)
        .withSets(sets)
        .withData(
            new Words(1, Arrays.stream(polygons).map(faceData).boxed().toList()),
            Words.filled(edges.size(), 0));
  }

  private void link(int polygon, List<Edge> edges, Map<Integer, List<MeshLink>> links) {
    Portals portals = source.portals();
    for (int portal = portals.first(polygon); portal < portals.end(polygon); portal++) {
      int other = portals.target(portal);
      int edge = firstEdgeOf[polygon] + portals.edge(portal);
      int opposite =
          firstEdgeOf[other] + sideFrom(other, source.vertex(polygon, portals.edge(portal) + 1));
      if (uidOf[other] == uidOf[polygon]) {
        edges.set(edge, edges.get(edge).facing(opposite, faceOf[other]));
      } else {
        links
            .computeIfAbsent(uidOf[other], uid -> new ArrayList<>())
            .add(new MeshLink(faceOf[polygon], edge, faceOf[other], opposite));
      }
    }
  }

  private int sideFrom(int polygon, int vertex) {
    int side = 0;
    while (source.vertex(polygon, side) != vertex) {
      side++;
    }
    return side;
  }
}
