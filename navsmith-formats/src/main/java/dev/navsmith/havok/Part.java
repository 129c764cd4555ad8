package dev.navsmith.havok;

import dev.navsmith.format.MeshFile;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.havok.StreamingSet.GraphLink;
import dev.navsmith.havok.StreamingSet.MeshLink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One mesh of a file, with its graph, its tree and its place in the world. This is the working copy
 * that an edit or a repair changes; the document stays as it was.
 */
final class Part {
  /** Where the three objects are among the file's variants; -1 for one that is not there. */
  private record Places(int mesh, int graph, int mediator) {}

  private final MeshFile<HavokFile> file;
  private final int number;
  private final Places places;
  private final String name;
  private final MeshName place;
  private final Optional<FieldTile> tile;
  private Mesh mesh;
  private @Nullable ClusterGraph graph;
  private @Nullable Tree tree;
  private @Nullable Topology topology;

  private Part(MeshFile<HavokFile> file, int number, Places places, String name, Mesh mesh) {
    this.file = file;
    this.number = number;
    this.places = places;
    this.name = name;
    this.mesh = mesh;
    List<Variant> variants = file.document().variants();
    graph = places.graph < 0 ? null : variants.get(places.graph).clusterGraph();
    Variant.Mediator mediator =
        places.mediator < 0 ? null : variants.get(places.mediator).queryMediator();
    tree = mediator == null ? null : mediator.tree();
    place = MeshName.parse(name).orElse(MeshName.AT_ZERO);
    // A shrine's origin is also that of tile 20-16, so the origin alone does not make a tile.
    tile =
        FieldTile.withOrigin(place.origin())
            .filter(
                square ->
                    number == 0
                        && (square.uid() == place.uid()
                            || !mesh.streamingSets().isEmpty()
                            || FieldTile.named(file.name()).equals(Optional.of(square))));
  }

  /**
   * Returns the meshes of a file. An empty file that is named as a tile gets one with no faces,
   * since links into it are stale all the same.
   */
  static List<Part> of(MeshFile<HavokFile> file) {
    List<Variant> variants = file.document().variants();
    if (variants.isEmpty()) {
      return FieldTile.named(file.name()).stream()
          .map(
              tile ->
                  new Part(file, 0, new Places(-1, -1, -1), MeshName.of(tile).text(), Mesh.EMPTY))
          .toList();
    }
    int[] meshes = placesOf(variants, Variant::navMesh);
    int[] graphs = graphsOf(variants, meshes);
    Map<Integer, Integer> mediators = new HashMap<>();
    for (int at : placesOf(variants, Variant::queryMediator)) {
      mediators.put(Objects.requireNonNull(variants.get(at).queryMediator()).navMeshVariant(), at);
    }
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < meshes.length; i++) {
      Variant variant = variants.get(meshes[i]);
      Places places = new Places(meshes[i], graphs[i], mediators.getOrDefault(meshes[i], -1));
      parts.add(
          new Part(file, i, places, variant.name(), Objects.requireNonNull(variant.navMesh())));
    }
    return parts;
  }

  /** No pointer leads from a mesh to its graph: they go by order, or else by name. */
  private static int[] graphsOf(List<Variant> variants, int[] meshes) {
    int[] graphs = placesOf(variants, Variant::clusterGraph);
    if (graphs.length == meshes.length) {
      return graphs;
    }
    Map<String, Integer> unused = new HashMap<>();
    Arrays.stream(graphs)
        .forEach(at -> unused.putIfAbsent(MeshName.stem(variants.get(at).name()), at));
    return Arrays.stream(meshes)
        .map(
            at ->
                Objects.requireNonNullElse(
                    unused.remove(MeshName.stem(variants.get(at).name())), -1))
        .toArray();
  }

  private static int[] placesOf(List<Variant> variants, Function<Variant, @Nullable Object> kind) {
    return IntStream.range(0, variants.size())
        .filter(at -> kind.apply(variants.get(at)) != null)
        .toArray();
  }

  /** Puts the objects as they are now into the variants of their file. New ones go at the end. */
  void storeIn(List<Variant> variants) {
    if (places.mesh < 0) {
      return;
    }
    variants.set(places.mesh, Variant.of(name, mesh));
    graph()
        .ifPresent(own -> store(variants, places.graph, MeshName.GRAPH, as -> Variant.of(as, own)));
    tree()
        .map(own -> new Variant.Mediator(places.mesh, own))
        .ifPresent(
            own -> store(variants, places.mediator, MeshName.MEDIATOR, as -> Variant.of(as, own)));
  }

  private void store(
      List<Variant> variants, int at, String ending, Function<String, Variant> named) {
    if (at < 0) {
      variants.add(named.apply(MeshName.stem(name) + ending));
    } else {
      variants.set(at, named.apply(variants.get(at).name()));
    }
  }

  MeshFile<HavokFile> file() {
    return file;
  }

  String name() {
    return name;
  }

  Vec3 origin() {
    return place.origin();
  }

  Optional<FieldTile> tile() {
    return tile;
  }

  int uid() {
    return tile.map(FieldTile::uid).orElse(place.uid());
  }

  /** Returns what stands before a face's number in its id. */
  String idPrefix() {
    return number == 0 ? "" : number + ":";
  }

  /** Returns what to call a place such as "face 3", in a file that may have several meshes. */
  String where(String inMesh) {
    return number == 0 ? inMesh : ("mesh " + number + " " + inMesh).strip();
  }

  Mesh mesh() {
    return mesh;
  }

  Optional<ClusterGraph> graph() {
    return Optional.ofNullable(graph);
  }

  Optional<Tree> tree() {
    return Optional.ofNullable(tree);
  }

  synchronized Topology topology() {
    if (topology == null) {
      topology = new Topology(mesh);
    }
    return topology;
  }

  /**
   * Says whether all faces are sound and all data can be told apart, so that the rest can follow.
   */
  boolean isMendable() {
    return topology().faults().isEmpty()
        && mesh.faceData().canResize(mesh.faces().size())
        && mesh.edgeData().canResize(mesh.edges().size());
  }

  /** Says whether the graph has sound tables and a node for each face. No faces need no graph. */
  boolean hasSoundGraph() {
    ClusterGraph own = graph().orElse(ClusterGraph.EMPTY);
    return own.fault().isEmpty()
        && mesh.faces().stream().allMatch(face -> own.hasNode(face.cluster()));
  }

  synchronized void setMesh(Mesh other) {
    if (!other.faces().equals(mesh.faces())
        || !other.edges().equals(mesh.edges())
        || !other.vertices().equals(mesh.vertices())) {
      topology = null;
    }
    mesh = other;
  }

  void setGraph(ClusterGraph other) {
    graph = other;
  }

  void setTree(Tree other) {
    tree = other;
  }

  List<StreamingSet> graphSets() {
    return graph().map(ClusterGraph::streamingSets).orElse(List.of());
  }

  List<MeshLink> meshLinks(int neighbour) {
    return setsFor(mesh.streamingSets(), neighbour)
        .flatMap(set -> set.meshConnections().stream())
        .toList();
  }

  List<GraphLink> graphLinks(int neighbour) {
    return setsFor(graphSets(), neighbour).flatMap(set -> set.graphConnections().stream()).toList();
  }

  void setMeshLinks(int neighbour, List<MeshLink> links) {
    if (!links.equals(meshLinks(neighbour))) {
      mesh =
          mesh.withSets(
              filled(mesh.streamingSets(), neighbour, links, StreamingSet::withMeshLinks));
    }
  }

  void setGraphLinks(int neighbour, List<GraphLink> links) {
    if (graph != null && !links.equals(graphLinks(neighbour))) {
      graph = graph.withSets(filled(graphSets(), neighbour, links, StreamingSet::withGraphLinks));
    }
  }

  /** Replaces each mesh link, to whichever neighbour's uid, by any number of others. */
  void changeMeshLinks(BiFunction<Integer, MeshLink, Stream<MeshLink>> change) {
    UnaryOperator<StreamingSet> each =
        set ->
            set.withMeshLinks(
                set.meshConnections().stream()
                    .flatMap(link -> change.apply(set.oppositeUid(), link))
                    .toList());
    mesh = mesh.withSets(mesh.streamingSets().stream().map(each).toList());
  }

  /** Replaces each graph link likewise. */
  void changeGraphLinks(BiFunction<Integer, GraphLink, Stream<GraphLink>> change) {
    UnaryOperator<StreamingSet> each =
        set ->
            set.withGraphLinks(
                set.graphConnections().stream()
                    .flatMap(link -> change.apply(set.oppositeUid(), link))
                    .toList());
    graph().ifPresent(own -> setGraph(own.withSets(graphSets().stream().map(each).toList())));
  }

  private static Stream<StreamingSet> setsFor(List<StreamingSet> sets, int neighbour) {
    return sets.stream().filter(set -> set.oppositeUid() == neighbour);
  }

  /** Puts all links to a neighbour into the first set for it, which is added if there is none. */
  private <L> List<StreamingSet> filled(
      List<StreamingSet> sets,
      int neighbour,
      List<L> links,
      BiFunction<StreamingSet, List<L>, StreamingSet> with) {
    List<StreamingSet> result = new ArrayList<>(sets);
    if (setsFor(sets, neighbour).findAny().isEmpty()) {
      result.add(StreamingSet.empty(uid(), neighbour));
    }
    List<L> next = links;
    for (int i = 0; i < result.size(); i++) {
      if (result.get(i).oppositeUid() == neighbour) {
        result.set(i, with.apply(result.get(i), next));
        next = List.of();
      }
    }
    return result;
  }
}
