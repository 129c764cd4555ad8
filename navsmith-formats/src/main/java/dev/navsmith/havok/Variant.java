package dev.navsmith.havok;

import org.jspecify.annotations.Nullable;

/** A named object at the root of a file. Exactly one of the three kinds is there. */
record Variant(
    String name,
    @Nullable Mesh navMesh,
    @Nullable ClusterGraph clusterGraph,
    @Nullable Mediator queryMediator) {
  /**
   * An hkaiStaticTreeNavMeshQueryMediator.
   *
   * @param navMeshVariant the place, in the list of variants, of the mesh that the tree is for
   */
  record Mediator(int navMeshVariant, Tree tree) {}

  static Variant of(String name, Mesh mesh) {
    return new Variant(name, mesh, null, null);
  }

  static Variant of(String name, ClusterGraph graph) {
    return new Variant(name, null, graph, null);
  }

  static Variant of(String name, Mediator mediator) {
    return new Variant(name, null, null, mediator);
  }
}
