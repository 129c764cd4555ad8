package dev.navsmith.gltf;

import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Mesh;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.model.GltfConstants;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.Soup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the triangles and lines of a file's scene, each where its node puts it. */
final class SceneReader {
  private record Placed(int node, Transform transform) {}

  private record Instance(Mesh mesh, String name, Transform transform) {}

  private final GlTF gltf;
  private final Accessors accessors;
  private final Job job;
  private final Soup.Builder soup = new Soup.Builder();

  /** Primitives often share one list of positions. */
  private final Map<Integer, double[]> positions = new HashMap<>();

  SceneReader(GltfFile file, Path path, Job job) {
    gltf = file.gltf();
    accessors = new Accessors(gltf, new Buffers(file, path, job));
    this.job = job;
  }

  Soup read() {
    List<Instance> instances = instances();
    double corners = 0;
    for (Instance instance : instances) {
      for (MeshPrimitive primitive : primitives(instance.mesh)) {
        int count =
            accessors.count(
                primitive.getIndices() == null ? position(primitive) : primitive.getIndices());
        corners += mode(primitive) == GltfConstants.GL_TRIANGLES ? count : 3.0 * count;
        job.require(Limit.TRIANGLES, corners / 3, "The scene");
      }
    }
    for (Instance instance : instances) {
      primitives(instance.mesh).forEach(primitive -> add(primitive, instance));
    }
    return soup.build(Frame.Y_UP);
  }

  private List<Instance> instances() {
    List<Instance> instances = new ArrayList<>();
    if (gltf.getNodes() == null) {
      for (int i = 0; i < GltfFile.orEmpty(gltf.getMeshes()).size(); i++) {
        instances.add(instance(i, null, Transform.NONE));
      }
    }
    List<Placed> open = new ArrayList<>();
    roots().forEach(root -> open.add(new Placed(root == null ? -1 : root, Transform.NONE)));
    BitSet seen = new BitSet();
    for (int i = 0; i < open.size(); i++) {
      int number = open.get(i).node;
      Node node = GltfFile.pick(gltf.getNodes(), number, "node");
      if (seen.get(number)) {
        throw new NavsmithException(
            "node " + number, "it has two parents, or is its own ancestor.");
      }
      seen.set(number);
      Transform transform = open.get(i).transform.around(Transform.of(node));
      if (node.getMesh() != null) {
        instances.add(instance(node.getMesh(), node.getName(), transform));
      }
      GltfFile.orEmpty(node.getChildren())
          .forEach(child -> open.add(new Placed(child == null ? -1 : child, transform)));
    }
    return instances;
  }

  private Instance instance(int number, @Nullable String nodeName, Transform transform) {
    Mesh mesh = GltfFile.pick(gltf.getMeshes(), number, "mesh");
    return new Instance(
        mesh, nodeName != null ? nodeName : Objects.toString(mesh.getName(), ""), transform);
  }

  private List<Integer> roots() {
    if (gltf.getScenes() != null) {
      return GltfFile.orEmpty(
          GltfFile.pick(gltf.getScenes(), GltfFile.orZero(gltf.getScene()), "scene").getNodes());
    }
    List<Node> nodes = GltfFile.orEmpty(gltf.getNodes());
    Set<Integer> children = new HashSet<>();
    nodes.stream()
        .filter(Objects::nonNull)
        .forEach(node -> children.addAll(GltfFile.orEmpty(node.getChildren())));
    return IntStream.range(0, nodes.size())
        .filter(node -> !children.contains(node))
        .boxed()
        .toList();
  }

  private void add(MeshPrimitive primitive, Instance instance) {
    String material =
        primitive.getMaterial() == null
            ? null
            : GltfFile.pick(gltf.getMaterials(), primitive.getMaterial(), "material").getName();
    soup.label(new Soup.Label(instance.name, Objects.toString(material, "")));
    int[] v = vertices(primitive, instance.transform);
    boolean mirrored = instance.transform.mirrors();
    int mode = mode(primitive);
    int step = mode == GltfConstants.GL_TRIANGLES ? 3 : mode == GltfConstants.GL_LINES ? 2 : 1;
    for (int i = 0; i + (mode < GltfConstants.GL_TRIANGLES ? 1 : 2) < v.length; i += step) {
      switch (mode) {
        case GltfConstants.GL_TRIANGLES -> triangle(v[i], v[i + 1], v[i + 2], mirrored);
        case GltfConstants.GL_TRIANGLE_STRIP ->
            triangle(v[i], v[i + 1], v[i + 2], mirrored ^ (i % 2 == 1));
        case GltfConstants.GL_TRIANGLE_FAN -> triangle(v[0], v[i + 1], v[i + 2], mirrored);
        default -> soup.line(v[i], v[i + 1]);
      }
    }
    if (mode == GltfConstants.GL_LINE_LOOP && v.length > 2) {
      soup.line(v[v.length - 1], v[0]);
    }
  }

  private void triangle(int a, int b, int c, boolean reversed) {
    soup.face(a, reversed ? c : b, reversed ? b : c);
  }

  /**
   * Adds the vertices that a primitive uses, and returns the soup's vertex for each of its corners.
   */
  private int[] vertices(MeshPrimitive primitive, Transform transform) {
    double[] xyz =
        positions.computeIfAbsent(position(primitive), number -> accessors.read(number, "VEC3"));
    double[] indices =
        primitive.getIndices() == null
            ? IntStream.range(0, xyz.length / 3).asDoubleStream().toArray()
            : accessors.read(primitive.getIndices(), "SCALAR");
    Map<Integer, Integer> added = new HashMap<>();
    int[] corners = new int[indices.length];
    for (int i = 0; i < corners.length; i++) {
      if (!(indices[i] >= 0 && 3 * indices[i] + 2 < xyz.length)) {
        throw new NavsmithException(
            "accessor " + primitive.getIndices(),
            "vertex "
                + (long) indices[i]
                + " is used, but the mesh has only "
                + xyz.length / 3
                + ".");
      }
      corners[i] =
          added.computeIfAbsent(
              (int) indices[i],
              index -> {
                Vec3 point =
                    transform.point(
                        new Vec3(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]));
                return soup.vertex(point.x(), point.y(), point.z());
              });
    }
    return corners;
  }

  private static List<MeshPrimitive> primitives(Mesh mesh) {
    return GltfFile.orEmpty(mesh.getPrimitives()).stream()
        .filter(
            primitive ->
                primitive != null
                    && position(primitive) != null
                    && mode(primitive) != GltfConstants.GL_POINTS)
        .toList();
  }

  private static @Nullable Integer position(MeshPrimitive primitive) {
    return primitive.getAttributes() == null ? null : primitive.getAttributes().get("POSITION");
  }

  private static int mode(MeshPrimitive primitive) {
    return Objects.requireNonNullElse(primitive.getMode(), GltfConstants.GL_TRIANGLES);
  }
}
