package dev.navsmith.havok;

import dev.navsmith.job.NavsmithException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** All that a navmesh file holds. A file with no variants is the game's empty navmesh. */
record HavokFile(Platform platform, Header header, List<Variant> variants) {
  /** A variant as the root lists it. */
  private record Entry(String name, String className, int object) {}

  static HavokFile read(byte[] bytes) {
    Packfile file = Packfile.read(bytes);
    return new HavokFile(
        file.platform(), file.header(), ObjectReader.root(file, HavokFile::readVariants));
  }

  byte[] write() {
    List<ObjectWriter.Target> targets = new ArrayList<>();
    variants.forEach(variant -> targets.add(target(variant, targets)));
    List<Integer> places = IntStream.range(0, variants.size()).boxed().toList();
    BiConsumer<Integer, ObjectWriter> entry =
        (i, out) ->
            out.string(variants.get(i).name())
                .string(targets.get(i).type().title)
                .pointer(targets.get(i));
    return ObjectWriter.root(platform, header, out -> out.structs(places, entry)).write();
  }

  HavokFile on(Platform other) {
    return new HavokFile(other, header, variants);
  }

  HavokFile with(List<Variant> others) {
    return new HavokFile(platform, header, List.copyOf(others));
  }

  private static List<Variant> readVariants(ObjectReader in) {
    List<Entry> entries =
        in.structs("variants", each -> new Entry(each.string(), each.string(), each.pointer()));
    Map<Integer, Integer> meshesWithoutTree = new HashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).className.equals(HavokClass.NAV_MESH.title)) {
        meshesWithoutTree.put(entries.get(i).object, i);
      }
    }
    return entries.stream().map(entry -> readVariant(in, entry, meshesWithoutTree)).toList();
  }

  private static Variant readVariant(ObjectReader in, Entry entry, Map<Integer, Integer> meshes) {
    HavokClass type = HavokClass.titled(entry.className).orElse(HavokClass.ROOT);
    return switch (type) {
      case NAV_MESH -> Variant.of(entry.name, in.object(entry.object, type, Mesh::read));
      case GRAPH -> Variant.of(entry.name, in.object(entry.object, type, ClusterGraph::read));
      case MEDIATOR ->
          Variant.of(
              entry.name,
              in.object(entry.object, type, (ObjectReader own) -> readMediator(own, meshes)));
      default -> throw in.damaged("a variant is neither a mesh, a graph nor a query mediator");
    };
  }

  private static Variant.Mediator readMediator(ObjectReader in, Map<Integer, Integer> meshes) {
    Tree tree = in.object(in.referenced().pointer(), HavokClass.AABB_TREE, Tree::read);
    Integer mesh = meshes.remove(in.pointer());
    if (mesh == null) {
      throw in.damaged("expected a query mediator to point to a mesh that has no other");
    }
    return new Variant.Mediator(mesh, tree);
  }

  /** {@code targets} need only be complete by the time that the objects are written. */
  private ObjectWriter.Target target(Variant variant, List<ObjectWriter.Target> targets) {
    String place = "variant \"" + variant.name() + "\"";
    Mesh mesh = variant.navMesh();
    ClusterGraph graph = variant.clusterGraph();
    Variant.Mediator mediator = variant.queryMediator();
    if (mesh != null && graph == null && mediator == null) {
      return new ObjectWriter.Target(HavokClass.NAV_MESH, mesh::write);
    }
    if (mesh == null && graph != null && mediator == null) {
      return new ObjectWriter.Target(HavokClass.GRAPH, graph::write);
    }
    if (mesh != null || graph != null || mediator == null) {
      throw new NavsmithException(
          place, "expected exactly one of navMesh, clusterGraph and queryMediator.");
    }
    int owner = mediator.navMeshVariant();
    if (owner < 0 || owner >= variants.size() || variants.get(owner).navMesh() == null) {
      throw new NavsmithException(
          place,
          "navMeshVariant is " + owner + ", but that variant is no mesh. They count from 0.");
    }
    ObjectWriter.Target tree =
        new ObjectWriter.Target(HavokClass.AABB_TREE, mediator.tree()::write);
    return new ObjectWriter.Target(
        HavokClass.MEDIATOR, out -> out.referenced().pointer(tree).pointer(targets.get(owner)));
  }
}
