package dev.navsmith.havok;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.List;

/**
 * The links from one tile into one neighbour. A mesh's sets hold mesh connections and a graph's
 * hold graph connections. The numbers on the opposite side are those of the neighbour's file.
 */
record StreamingSet(
    int thisUid,
    int oppositeUid,
    List<MeshLink> meshConnections,
    List<GraphLink> graphConnections,
    List<VolumeLink> volumeConnections) {

  record MeshLink(int face, int edge, int oppositeFace, int oppositeEdge) {
    static final int SIZE = 16;

    static MeshLink read(ByteReader in) {
      return new MeshLink(in.i32(), in.i32(), in.i32(), in.i32());
    }

    void write(ByteWriter out) {
      out.i32(face).i32(edge).i32(oppositeFace).i32(oppositeEdge);
    }

    MeshLink mirror() {
      return new MeshLink(oppositeFace, oppositeEdge, face, edge);
    }
  }

  record GraphLink(int node, int oppositeNode, int edgeData, float cost, int padding) {
    static final int SIZE = 16;

    static GraphLink read(ByteReader in) {
      return new GraphLink(in.i32(), in.i32(), in.i32(), Half.read(in), in.u16());
    }

    void write(ByteWriter out) {
      Half.write(out.i32(node).i32(oppositeNode).i32(edgeData), cost);
      out.u16(padding);
    }

    Pair nodes() {
      return new Pair(node, oppositeNode);
    }

    GraphLink between(int own, int opposite) {
      return new GraphLink(own, opposite, edgeData, cost, padding);
    }
  }

  record VolumeLink(int cell, int oppositeCell) {
    static final int SIZE = 8;

    static VolumeLink read(ByteReader in) {
      return new VolumeLink(in.i32(), in.i32());
    }

    void write(ByteWriter out) {
      out.i32(cell).i32(oppositeCell);
    }
  }

  static StreamingSet empty(int thisUid, int oppositeUid) {
    return new StreamingSet(thisUid, oppositeUid, List.of(), List.of(), List.of());
  }

  static StreamingSet read(ObjectReader in) {
    return new StreamingSet(
        in.i32(),
        in.i32(),
        in.values(MeshLink.SIZE, "mesh connections", MeshLink::read),
        in.values(GraphLink.SIZE, "graph connections", GraphLink::read),
        in.values(VolumeLink.SIZE, "volume connections", VolumeLink::read));
  }

  void write(ObjectWriter out) {
    out.i32(thisUid)
        .i32(oppositeUid)
        .values("meshConnections", meshConnections, MeshLink::write)
        .values("graphConnections", graphConnections, GraphLink::write)
        .values("volumeConnections", volumeConnections, VolumeLink::write);
  }

  StreamingSet withMeshLinks(List<MeshLink> links) {
    return new StreamingSet(thisUid, oppositeUid, links, graphConnections, volumeConnections);
  }

  StreamingSet withGraphLinks(List<GraphLink> links) {
    return new StreamingSet(thisUid, oppositeUid, meshConnections, links, volumeConnections);
  }
}
