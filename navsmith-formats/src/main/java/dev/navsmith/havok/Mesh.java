package dev.navsmith.havok;

import dev.navsmith.geometry.Box;
import java.util.List;

/** An hkaiNavMesh. Its coordinates count from the origin in the name of its variant. */
record Mesh(
    List<Face> faces,
    List<Edge> edges,
    List<Vec4> vertices,
    List<StreamingSet> streamingSets,
    Words faceData,
    Words edgeData,
    int flags,
    Aabb aabb,
    float erosionRadius,
    long userData) {
  static final Mesh EMPTY =
      new Mesh(
          List.of(), List.of(), List.of(), List.of(), Words.NONE, Words.NONE, 0, Aabb.ZERO, 0, 0);

  /** How far the game's meshes grow their box on every side. */
  private static final float MARGIN = 1.75f;

  static Mesh read(ObjectReader in) {
    List<Face> faces = in.referenced().values(Face.SIZE, "faces", Face::read);
    List<Edge> edges = in.values(Edge.SIZE, "edges", Edge::read);
    List<Vec4> vertices = in.values(Vec4.SIZE, "vertices", Vec4::read);
    List<StreamingSet> sets = in.structs("streaming sets", StreamingSet::read);
    List<Integer> faceWords = Words.read(in, "face data");
    List<Integer> edgeWords = Words.read(in, "edge data");
    Words faceData = new Words(in.i32(), faceWords);
    Words edgeData = new Words(in.i32(), edgeWords);
    return new Mesh(
        faces, edges, vertices, sets, faceData, edgeData, in.u8(), in.aabb(), in.f32(), in.word());
  }

  void write(ObjectWriter out) {
    out.referenced()
        .values("faces", faces, Face::write)
        .values("edges", edges, Edge::write)
        .values("vertices", vertices, Vec4::write)
        .structs(streamingSets, StreamingSet::write);
    faceData.write(out);
    edgeData.write(out);
    out.i32(faceData.striding()).i32(edgeData.striding());
    out.u8("flags", flags).aabb(aabb).f32(erosionRadius).word("userData", userData);
  }

  Mesh withGeometry(List<Face> newFaces, List<Edge> newEdges, List<Vec4> newVertices) {
    return new Mesh(
        newFaces,
        newEdges,
        newVertices,
        streamingSets,
        faceData,
        edgeData,
        flags,
        aabb,
        erosionRadius,
        userData);
  }

  Mesh withData(Words forFaces, Words forEdges) {
    return new Mesh(
        faces,
        edges,
        vertices,
        streamingSets,
        forFaces,
        forEdges,
        flags,
        aabb,
        erosionRadius,
        userData);
  }

  Mesh withSets(List<StreamingSet> sets) {
    return new Mesh(
        faces, edges, vertices, sets, faceData, edgeData, flags, aabb, erosionRadius, userData);
  }

  /** Returns the mesh with the box that the game would give to faces within these bounds. */
  Mesh around(Box bounds) {
    Aabb box = Aabb.around(bounds, MARGIN);
    return new Mesh(
        faces,
        edges,
        vertices,
        streamingSets,
        faceData,
        edgeData,
        flags,
        box,
        erosionRadius,
        userData);
  }
}
