package dev.navsmith.fox;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.util.Numbers;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mesh with its graphs: four chunks of a file. The mesh and the segment table are read here.
 *
 * @param id 0 to 3 for the strips along a tile's rim, 4 for the interior, 5 for that of part 1
 */
record Group(
    int id,
    List<Segment> segments,
    NodeGraph nodeGraph,
    SegmentGraph segmentGraph,
    byte @Nullable [] reserved) {
  static final int INTERIOR = 4;
  static final int SECOND_INTERIOR = 5;
  static final int MOST_SEGMENTS = 0xFFF;

  private static final Reserved RESERVED = new Reserved(12, 12, 28, 4);
  private static final int MESH_HEADER_BYTES = 32;
  private static final int TABLE_HEADER_BYTES = 16;
  private static final int ROW_BYTES = 12;

  private record Row(
      int firstVertex, int firstFace, int vertexCount, int faceCount, Segment.Share share) {
    static Row read(ByteReader in) {
      int firstVertex = in.u16();
      int firstFace = in.u16();
      int firstEdge = in.u16();
      int firstNode = in.u16();
      int vertices = in.u8();
      int faces = in.u8();
      Segment.Share share = new Segment.Share(firstEdge, in.u8(), firstNode, in.u8());
      return new Row(firstVertex, firstFace, vertices, faces, share);
    }
  }

  static Group read(
      int id, ByteReader nodes, ByteReader mesh, ByteReader table, ByteReader coarse) {
    ByteReader boxes = table.from(table.u32(), "the segment boxes");
    ByteReader rowBytes = table.from(table.u32(), "the segment table");
    List<Row> rows = rowBytes.list(table.skip(4).u32(), ROW_BYTES, "segments", Row::read);
    ByteReader vertices = mesh.from(mesh.u32(), "the vertices");
    ByteReader words = mesh.from(mesh.u32(), "the face words");
    ByteReader records = mesh.from(mesh.u32(), "the faces");
    requireCover(rows, mesh.seek(24).u16(), mesh.u16(), table);
    NodeGraph graph = NodeGraph.read(nodes);
    int[] attributes = NodeGraph.readAttributes(nodes);
    if (attributes.length != rows.size()) {
      throw nodes.error(
          "expected attributes for "
              + rows.size()
              + " segments, but found "
              + attributes.length
              + ". The file is damaged.");
    }
    Segment.Share[] shares = graph.shares(rows.size());
    Segment[] segments = new Segment[rows.size()];
    for (int i = 0; i < segments.length; i++) {
      Row row = rows.get(i);
      segments[i] =
          new Segment(
              attributes[i],
              Point.read(boxes),
              Point.read(boxes),
              vertices.list(row.vertexCount, Point.BYTES, "vertices", Point::read),
              readFaces(words, records, row, id, i),
              row.share.sameAs(shares[i]) ? null : row.share);
    }
    return new Group(id, List.of(segments), graph, SegmentGraph.read(coarse), RESERVED.read(mesh));
  }

  private static List<Face> readFaces(
      ByteReader words, ByteReader records, Row row, int id, int segment) {
    Face[] faces = new Face[row.faceCount];
    for (int i = 0; i < faces.length; i++) {
      faces[i] = Face.read(records, words.i32(), segment);
      for (int corner : faces[i].corners()) {
        if (corner >= row.vertexCount) {
          throw records.error(
              "face "
                  + id
                  + ":"
                  + (row.firstFace + i)
                  + " has a corner at vertex "
                  + corner
                  + ", but segment "
                  + segment
                  + " has only "
                  + row.vertexCount
                  + " vertices.");
        }
      }
    }
    return List.of(faces);
  }

  /** Refuses a table whose rows do not share out the faces and vertices one after another. */
  private static void requireCover(List<Row> rows, int faces, int vertices, ByteReader table) {
    if (rows.size() > MOST_SEGMENTS) {
      throw table.error("expected at most 4095 segments, but found " + rows.size() + ".");
    }
    int face = 0;
    int vertex = 0;
    for (int i = 0; i <= rows.size(); i++) {
      int nextFace = i < rows.size() ? rows.get(i).firstFace : faces;
      int nextVertex = i < rows.size() ? rows.get(i).firstVertex : vertices;
      if (nextFace != face || nextVertex != vertex) {
        throw table.error(
            "the segment table is damaged: its first "
                + Numbers.count(i, "row")
                + " count "
                + face
                + " faces and "
                + vertex
                + " vertices, but the mesh has "
                + nextFace
                + " and "
                + nextVertex
                + " there. Obj2Nav2 lets these counts wrap past 255 triangles in"
                + " a segment, and loses the rest. Build the file again from its OBJ.");
      }
      if (i < rows.size()) {
        face += rows.get(i).faceCount;
        vertex += rows.get(i).vertexCount;
      }
    }
  }

  String name() {
    return "group " + id;
  }

  int faceCount() {
    int count = 0;
    for (Segment segment : segments) {
      count += segment.faces().size();
    }
    return count;
  }

  int vertexCount() {
    return segments.stream().mapToInt(segment -> segment.vertices().size()).sum();
  }

  Group with(List<Segment> otherSegments, SegmentGraph otherGraph) {
    return new Group(id, otherSegments, nodeGraph, otherGraph, reserved);
  }

  byte[] writeMesh() {
    ByteWriter out = new ByteWriter().in("the mesh of " + name()).u32(MESH_HEADER_BYTES);
    ByteWriter records = new ByteWriter();
    ByteWriter.Slot wordsAt = out.reserveU32();
    ByteWriter.Slot recordsAt = out.reserveU32();
    out.zeros(12).u16(faceCount()).u16(vertexCount()).zeros(4);
    for (int i = 0; i < segments.size(); i++) {
      out.in("the vertices of " + name() + ", segment " + i);
      segments.get(i).vertices().forEach(vertex -> vertex.write(out));
    }
    wordsAt.fill(Words.pad(out));
    for (int i = 0; i < segments.size(); i++) {
      records.in("the faces of " + name() + ", segment " + i);
      for (Face face : segments.get(i).faces()) {
        out.i32(face.write(records, i));
      }
    }
    recordsAt.fill(out.position());
    Words.pad(out.bytes(records.toBytes()));
    return RESERVED.restore(out, reserved);
  }

  byte[] writeTable() {
    ByteWriter out = new ByteWriter().in("the segment boxes of " + name()).u32(TABLE_HEADER_BYTES);
    ByteWriter.Slot rowsAt = out.reserveU32();
    ByteWriter.Slot length = out.reserveU32();
    out.u32(segments.size());
    for (Segment segment : segments) {
      segment.min().write(out);
      segment.max().write(out);
    }
    rowsAt.fill(Words.pad(out));
    Segment.Share[] shares = nodeGraph.shares(segments.size());
    int vertex = 0;
    int face = 0;
    for (int i = 0; i < shares.length; i++) {
      Segment segment = segments.get(i);
      Segment.Share share = Objects.requireNonNullElse(segment.statedShare(), shares[i]);
      out.in("the counts of " + name() + ", segment " + i);
      out.u16(vertex).u16(face).u16(share.firstEdge()).u16(share.firstNode());
      out.u8(segment.vertices().size()).u8(segment.faces().size());
      out.u8(share.edgeCount()).u8(share.nodeCount());
      vertex += segment.vertices().size();
      face += segment.faces().size();
    }
    length.fill(Words.pad(out));
    return out.toBytes();
  }
}
