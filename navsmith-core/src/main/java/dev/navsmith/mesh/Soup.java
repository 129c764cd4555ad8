package dev.navsmith.mesh;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.DoubleList;
import dev.navsmith.util.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Faces as a modelling program writes them: any shape, any winding, joined or not. It is what level
 * geometry is, and what a mesh from OBJ or glTF is before it is stitched. Immutable.
 */
public final class Soup {
  private final Frame frame;
  private final double[] coordinates;
  private final int[] firstCorner;
  private final int[] corners;
  private final List<Label> labels;
  private final List<Line> lines;

  /**
   * The names that a face carries. Either may be empty.
   *
   * @param group the name of its group, object or node
   * @param material the name of its material
   */
  public record Label(String group, String material) {}

  /**
   * A loose edge, which stands for a link or a portal if the name of its group says so.
   *
   * @param from the vertex where it starts
   * @param to the vertex where it ends
   * @param label its names
   */
  public record Line(int from, int to, Label label) {}

  private Soup(
      Frame frame,
      double[] coordinates,
      int[] firstCorner,
      int[] corners,
      List<Label> labels,
      List<Line> lines) {
    this.frame = frame;
    this.coordinates = coordinates;
    this.firstCorner = firstCorner;
    this.corners = corners;
    this.labels = labels;
    this.lines = lines;
  }

  /** Returns how the coordinates lie in the world. */
  public Frame frame() {
    return frame;
  }

  /** Returns the same numbers, taken to be in another frame. */
  public Soup withFrame(Frame other) {
    return new Soup(other, coordinates, firstCorner, corners, labels, lines);
  }

  /** Returns the same faces with every coordinate multiplied. */
  public Soup scaled(double factor) {
    return new Soup(
        frame,
        Arrays.stream(coordinates).map(value -> value * factor).toArray(),
        firstCorner,
        corners,
        labels,
        lines);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return coordinates.length / 3;
  }

  /** Returns a vertex as the file has it. */
  public Vec3 position(int vertex) {
    return new Vec3(
        coordinates[3 * vertex], coordinates[3 * vertex + 1], coordinates[3 * vertex + 2]);
  }

  /** Returns the number of faces. */
  public int faceCount() {
    return labels.size();
  }

  /** Returns the number of a face's corners, which is at least 3. */
  public int cornerCount(int face) {
    return firstCorner[face + 1] - firstCorner[face];
  }

  /** Returns the vertex at a corner of a face. */
  public int vertex(int face, int corner) {
    return corners[firstCorner[face] + corner];
  }

  /** Returns the names that a face carries. */
  public Label label(int face) {
    return labels.get(face);
  }

  /** Returns the loose edges. */
  public List<Line> lines() {
    return lines;
  }

  /** Collects a soup. */
  public static final class Builder {
    private final DoubleList coordinates = new DoubleList();
    private final IntList firstCorner = new IntList();
    private final IntList corners = new IntList();
    private final List<Label> labels = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private Label label = new Label("", "");

    /** Starts an empty soup. */
    public Builder() {
      firstCorner.add(0);
    }

    /** Adds a vertex, whose coordinates must be finite, and returns its number. */
    public int vertex(double x, double y, double z) {
      if (!Double.isFinite(x + y + z)) {
        throw new NavsmithException(
            "A vertex lies at " + new Vec3(x, y, z) + ", which is not a finite position.");
      }
      coordinates.add(x, y, z);
      return vertexCount() - 1;
    }

    /** Returns the number of vertices so far. */
    public int vertexCount() {
      return coordinates.size() / 3;
    }

    /** Sets the names of the faces and lines that follow. */
    public Builder label(Label next) {
      label = next;
      return this;
    }

    /** Adds a face of three or more vertices. */
    public void face(int... vertices) {
      if (vertices.length < 3) {
        throw new IllegalArgumentException("A face needs 3 corners, not " + vertices.length);
      }
      for (int vertex : vertices) {
        corners.add(vertex);
      }
      firstCorner.add(corners.size());
      labels.add(label);
    }

    /** Adds a loose edge. */
    public void line(int from, int to) {
      lines.add(new Line(from, to, label));
    }

    /** Returns the soup, with its coordinates taken to be in a frame. */
    public Soup build(Frame frame) {
      int[] all = corners.toArray();
      for (int vertex : all) {
        Objects.checkIndex(vertex, vertexCount());
      }
      for (Line line : lines) {
        Objects.checkIndex(line.from, vertexCount());
        Objects.checkIndex(line.to, vertexCount());
      }
      return new Soup(
          frame,
          coordinates.toArray(),
          firstCorner.toArray(),
          all,
          List.copyOf(labels),
          List.copyOf(lines));
    }
  }
}
