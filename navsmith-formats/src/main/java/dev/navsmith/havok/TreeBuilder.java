package dev.navsmith.havok;

import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds the tree over a mesh's faces, and compresses its boxes exactly as the game's are. */
final class TreeBuilder {
  private static final List<ToDoubleFunction<Vec3>> AXES = List.of(Vec3::x, Vec3::y, Vec3::z);

  private final Box[] faceBounds;
  private final List<Tree.Node> shape = new ArrayList<>();

  private TreeBuilder(Topology topology) {
    faceBounds =
        IntStream.range(0, topology.faceCount()).mapToObj(topology::bounds).toArray(Box[]::new);
  }

  /** Builds a tree by halving the faces along their longest extent. All must be sound. */
  static Tree build(Topology topology) {
    TreeBuilder builder = new TreeBuilder(topology);
    if (topology.faceCount() > 0) {
      builder.halve(IntStream.range(0, topology.faceCount()).boxed().collect(Collectors.toList()));
    }
    return builder.compress(builder.shape);
  }

  /** Returns a tree of a given, sound shape, with boxes that fit the faces. */
  static Tree refit(Topology topology, Tree tree) {
    return new TreeBuilder(topology).compress(tree.nodes());
  }

  private void halve(List<Integer> faces) {
    if (faces.size() == 1) {
      shape.add(new Tree.Node(0, 0, 0, true, faces.get(0)));
      return;
    }
    Box centres = Box.EMPTY;
    for (int face : faces) {
      centres = centres.including(faceBounds[face].centre());
    }
    Vec3 size = centres.size();
    ToDoubleFunction<Vec3> axis =
        Collections.max(AXES, Comparator.comparingDouble(each -> each.applyAsDouble(size)));
    faces.sort(Comparator.comparingDouble(face -> axis.applyAsDouble(faceBounds[face].centre())));
    int half = faces.size() / 2;
    shape.add(new Tree.Node(0, 0, 0, false, half));
    halve(faces.subList(0, half));
    halve(faces.subList(half, faces.size()));
  }

  private Tree compress(List<Tree.Node> nodes) {
    if (nodes.isEmpty()) {
      return new Tree(List.of(), Aabb.ZERO);
    }
    Box[] bounds = new Box[nodes.size()];
    for (int i = bounds.length - 1; i >= 0; i--) {
      Tree.Node node = nodes.get(i);
      if (node.leaf()) {
        bounds[i] = faceBounds[node.value()];
      } else {
        Box second = bounds[node.secondChild(i)];
        bounds[i] = bounds[i + 1].including(second.min()).including(second.max());
      }
    }
    Aabb domain = Aabb.around(bounds[0], 0);
    Aabb[] parents = new Aabb[bounds.length];
    parents[0] = domain;
    List<Tree.Node> compressed = new ArrayList<>();
    for (int i = 0; i < bounds.length; i++) {
      Tree.Node node = nodes.get(i).around(bounds[i], parents[i]);
      compressed.add(node);
      if (!node.leaf()) {
        parents[i + 1] = node.box(parents[i]);
        parents[node.secondChild(i)] = parents[i + 1];
      }
    }
    return new Tree(compressed, domain);
  }
}
