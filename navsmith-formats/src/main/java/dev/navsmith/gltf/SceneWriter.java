package dev.navsmith.gltf;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.Asset;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Material;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.Mesh;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Scene;
import de.javagl.jgltf.model.GltfConstants;
import de.javagl.jgltf.model.io.GltfWriter;
import de.javagl.jgltf.model.io.v2.GltfAssetV2;
import de.javagl.jgltf.model.io.v2.GltfAssetWriterV2;
import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.Palette;
import dev.navsmith.mesh.Soup;
import dev.navsmith.shape.LineGroups;
import dev.navsmith.shape.MaterialNames;
import dev.navsmith.util.IntList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Lays out a scene: one node for the ground, with a coloured material for each set of tags, and a
 * node for each group of lines and each overlay.
 */
final class SceneWriter {
  private static final String GROUND = "navmesh";
  private static final int[] OUTLINE = {0, 1, 1, 2, 2, 0};

  private final GlTF gltf = new GlTF();
  private final Scene scene = new Scene();
  private final ByteWriter data = new ByteWriter();
  private final Map<String, Mesh> meshes = new HashMap<>();

  /** Lays out a soup of triangles. */
  SceneWriter(Soup soup, List<Overlay> overlays) {
    Asset asset = new Asset();
    asset.setVersion("2.0");
    asset.setGenerator("navsmith");
    gltf.setAsset(asset);
    gltf.addScenes(scene);
    gltf.setScene(0);
    addFaces(soup);
    addLines(soup);
    for (int i = 0; i < overlays.size(); i++) {
      addOverlay(overlays.get(i), Palette.nth(i));
    }
    if (data.position() > 0) {
      Buffer buffer = new Buffer();
      buffer.setByteLength(data.position());
      gltf.addBuffers(buffer);
    }
  }

  void writeBinary(OutputStream out) throws IOException {
    ByteBuffer binary = data.position() == 0 ? null : ByteBuffer.wrap(data.toBytes());
    ByteArrayOutputStream glb = new ByteArrayOutputStream(); // JglTF closes what it is given.
    new GltfAssetWriterV2().writeBinary(new GltfAssetV2(gltf, binary), glb);
    glb.writeTo(out);
  }

  void writeJson(OutputStream out) throws IOException {
    for (Buffer buffer : GltfFile.orEmpty(gltf.getBuffers())) {
      buffer.setUri(
          "data:application/octet-stream;base64,"
              + Base64.getEncoder().encodeToString(data.toBytes()));
    }
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    GltfWriter writer = new GltfWriter();
    writer.setIndenting(false); // Indenting would use the line breaks of the system.
    writer.write(gltf, json);
    json.writeTo(out);
  }

  private void addFaces(Soup soup) {
    Map<String, IntList> byMaterial = new TreeMap<>();
    for (int face = 0; face < soup.faceCount(); face++) {
      IntList corners =
          byMaterial.computeIfAbsent(soup.label(face).material(), name -> new IntList());
      for (int corner = 0; corner < 3; corner++) {
        corners.add(soup.vertex(face, corner));
      }
    }
    List<String> names = List.copyOf(byMaterial.keySet());
    int[] colours =
        Palette.of(names.stream().map(name -> String.join("+", MaterialNames.tags(name))).toList());
    int next = 0;
    for (Map.Entry<String, IntList> part : byMaterial.entrySet()) {
      add(
          new Soup.Label(GROUND, part.getKey()),
          colours[next++],
          GltfConstants.GL_TRIANGLES,
          part.getValue(),
          soup::position);
    }
  }

  private void addLines(Soup soup) {
    Map<Soup.Label, IntList> byLabel = new LinkedHashMap<>();
    for (Soup.Line line : soup.lines()) {
      IntList ends = byLabel.computeIfAbsent(line.label(), label -> new IntList());
      ends.add(line.from());
      ends.add(line.to());
    }
    byLabel.forEach(
        (label, ends) ->
            add(
                label,
                LineGroups.linkKind(label).map(Palette::of).orElse(Palette.GROUND),
                GltfConstants.GL_LINES,
                ends,
                soup::position));
  }

  /** Draws triangles as outlines, since faces would be taken for ground when read back. */
  private void addOverlay(Overlay overlay, int colour) {
    IntList corners = new IntList();
    boolean outlines = overlay.shape() == Overlay.Shape.TRIANGLES;
    for (int i = 0; i < overlay.pointCount() * (outlines ? 2 : 1); i++) {
      corners.add(outlines ? i / OUTLINE.length * 3 + OUTLINE[i % OUTLINE.length] : i);
    }
    int mode =
        overlay.shape() == Overlay.Shape.POINTS ? GltfConstants.GL_POINTS : GltfConstants.GL_LINES;
    if (!corners.isEmpty()) {
      add(
          new Soup.Label("layer-" + overlay.name(), overlay.name()),
          colour,
          mode,
          corners,
          overlay::point);
    }
  }

  private void add(
      Soup.Label label, int colour, int mode, IntList corners, IntFunction<Vec3> points) {
    Map<Integer, Integer> used = new LinkedHashMap<>();
    int start = data.position();
    for (int corner : corners.toArray()) {
      data.i32(used.computeIfAbsent(corner, first -> used.size()));
    }
    MeshPrimitive primitive = new MeshPrimitive();
    primitive.setMode(mode);
    accessor(start, corners.size(), false);
    primitive.setIndices(gltf.getAccessors().size() - 1);
    addPositions(used.keySet().stream().map(points::apply).toList());
    primitive.addAttributes("POSITION", gltf.getAccessors().size() - 1);
    gltf.addMaterials(material(label.material(), colour));
    primitive.setMaterial(gltf.getMaterials().size() - 1);
    meshes.computeIfAbsent(label.group(), this::node).addPrimitives(primitive);
  }

  private void addPositions(List<Vec3> points) {
    int start = data.position();
    Box box = Box.EMPTY;
    for (Vec3 point : points) {
      if (!(point.length() < Float.MAX_VALUE)) {
        throw new NavsmithException("A point lies too far from the origin for glTF to hold it.");
      }
      data.f32((float) point.x()).f32((float) point.y()).f32((float) point.z());
      box = box.including(point);
    }
    Accessor accessor = accessor(start, points.size(), true);
    accessor.setMin(floats(box.min()));
    accessor.setMax(floats(box.max()));
  }

  /** Adds an accessor, with a view of its own, for the data from a position on. */
  private Accessor accessor(int start, int count, boolean positions) {
    BufferView view = new BufferView();
    view.setBuffer(0);
    view.setByteOffset(start);
    view.setByteLength(data.position() - start);
    view.setTarget(
        positions ? GltfConstants.GL_ARRAY_BUFFER : GltfConstants.GL_ELEMENT_ARRAY_BUFFER);
    gltf.addBufferViews(view);
    Accessor accessor = new Accessor();
    accessor.setBufferView(gltf.getBufferViews().size() - 1);
    accessor.setCount(count);
    accessor.setType(positions ? "VEC3" : "SCALAR");
    accessor.setComponentType(positions ? GltfConstants.GL_FLOAT : GltfConstants.GL_UNSIGNED_INT);
    gltf.addAccessors(accessor);
    return accessor;
  }

  private Mesh node(String name) {
    Mesh mesh = new Mesh();
    mesh.setName(name);
    gltf.addMeshes(mesh);
    Node node = new Node();
    node.setName(name);
    node.setMesh(gltf.getMeshes().size() - 1);
    gltf.addNodes(node);
    scene.addNodes(gltf.getNodes().size() - 1);
    return mesh;
  }

  private static Material material(String name, int colour) {
    MaterialPbrMetallicRoughness look = new MaterialPbrMetallicRoughness();
    look.setBaseColorFactor(
        new float[] {linear(colour >> 16), linear(colour >> 8), linear(colour), 1});
    look.setMetallicFactor(0f);
    Material material = new Material();
    material.setName(name);
    material.setPbrMetallicRoughness(look);
    material.setDoubleSided(true);
    return material;
  }

  /** Turns the low byte of an sRGB colour into the linear value that glTF wants. */
  private static float linear(int channel) {
    double value = (channel & 0xFF) / 255.0;
    return (float)
        (value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4));
  }

  /** Returns the floats that are stored, in full, since a validator compares them exactly. */
  private static Number[] floats(Vec3 point) {
    return new Number[] {
      (double) (float) point.x(), (double) (float) point.y(), (double) (float) point.z()
    };
  }
}
