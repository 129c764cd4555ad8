package dev.navsmith.polyanya;

import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * What a {@code .mesh} file says of its ground. Vertices and faces are numbered from 0 here,
 * whatever the version.
 *
 * @param version 2 or 3
 * @param coordinates x and y of each vertex
 * @param faces all faces, also those that cannot be walked on
 */
record FlatMesh(int version, double[] coordinates, List<Face> faces) {
  static final String MAGIC = "mesh";

  /**
   * A convex, counter-clockwise face.
   *
   * @param walkable whether it is ground
   * @param vertices its corners
   * @param neighbours the face that can be entered across the edge that ends at each corner, or -1
   */
  record Face(boolean walkable, int[] vertices, int[] neighbours) {}

  static FlatMesh read(Words in) {
    String magic = in.next("the word \"mesh\"");
    if (!magic.toLowerCase(Locale.ROOT).equals(MAGIC)) {
      throw in.unexpected("the word \"mesh\", with which a Polyanya mesh starts", magic);
    }
    int version = in.integer("a version", 2, 3);
    int vertexCount = in.count("the number of vertices", 0, 2);
    int faceCount = in.count("the number of faces", 0, 7);
    double[] coordinates = new double[2 * vertexCount];
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      coordinates[2 * vertex] = in.number("a vertex's x");
      coordinates[2 * vertex + 1] = in.number("a vertex's y");
      for (int left = version == 2 ? in.count("the number of faces at a vertex", 0, 1) : 0;
          left > 0;
          left--) {
        in.integer("a face's number", -1, faceCount - 1);
      }
    }
    List<Face> faces = new ArrayList<>();
    while (faces.size() < faceCount) {
      faces.add(readFace(in, version, vertexCount, faceCount));
    }
    if (in.hasNext()) {
      throw in.unexpected(
          "the end of the file after " + Numbers.count(faceCount, "face"), in.next(""));
    }
    FlatMesh mesh = new FlatMesh(version, coordinates, List.copyOf(faces));
    new FaceCheck(mesh).run();
    return mesh;
  }

  /** Returns the number by which the file knows its first vertex and its first face. */
  static int firstNumber(int version) {
    return version == 2 ? 0 : 1;
  }

  private static Face readFace(Words in, int version, int vertexCount, int faceCount) {
    int first = firstNumber(version);
    boolean walkable = version == 2 || in.integer("a face's walkable flag", 0, 1) == 1;
    int[] vertices = new int[in.count("the number of a face's corners", 3, 2)];
    int[] neighbours = new int[vertices.length];
    Arrays.setAll(
        vertices, i -> in.integer("a vertex's number", first, vertexCount - 1 + first) - first);
    int least = version == 2 ? -1 : -faceCount;
    Arrays.setAll(
        neighbours,
        i ->
            Math.max(-1, in.integer("a neighbour's number", least, faceCount - 1 + first) - first));
    return new Face(walkable, vertices, neighbours);
  }
}
