package dev.navsmith.polyanya;

import dev.navsmith.format.Format;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Frame;
import dev.navsmith.io.Text;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Patch;
import dev.navsmith.util.Internal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the flat meshes of the Polyanya benchmarks. They lie at height 0 and have no unit. */
@Internal
public final class PolyanyaFormat implements Format<FlatMesh> {

  private static final Pattern START = Pattern.compile("(?i)\\s*+mesh\\s++\\d++\\s");

  @Override
  public String id() {
    return "mesh";
  }

  @Override
  public String title() {
    return "Polyanya mesh";
  }

  @Override
  public List<String> extensions() {
    return List.of(".mesh");
  }

  @Override
  public Frame frame() {
    return Frame.Z_UP;
  }

  @Override
  public boolean hasUnit() {
    return false;
  }

  @Override
  public boolean isFlat() {
    return true;
  }

  @Override
  public boolean recognises(byte[] head) {
    return START.matcher(Text.decode(head)).lookingAt();
  }

  @Override
  public FlatMesh read(byte[] bytes, Path file, Options options) {
    return FlatMesh.read(new Words(Text.decode(bytes)));
  }

  @Override
  public Summary summary(MeshFile<FlatMesh> file, Options options) {
    FlatMesh flat = file.document();
    NavMesh mesh = mesh(List.of(file), options);
    Map<String, Object> details = new LinkedHashMap<>();
    details.put("vertices", flat.coordinates().length / 2);
    details.put("blocked_faces", flat.faces().size() - mesh.polygonCount());
    return Summary.of(mesh, "version " + flat.version(), mesh.polygonCount(), details);
  }

  @Override
  public NavMesh mesh(List<MeshFile<FlatMesh>> files, Options options) {
    MeshBuilder out = NavMesh.builder(frame());
    files.forEach(file -> add(file, out));
    return out.build();
  }

  private static void add(MeshFile<FlatMesh> file, MeshBuilder out) {
    FlatMesh flat = file.document();
    int[] vertices = new int[flat.coordinates().length / 2];
    Arrays.setAll(
        vertices, i -> out.planVertex(flat.coordinates()[2 * i], flat.coordinates()[2 * i + 1], 0));
    out.patch(new Patch(file.label(), "mesh", ""));
    int[] polygons = new int[flat.faces().size()];
    for (int i = 0; i < polygons.length; i++) {
      FlatMesh.Face face = flat.faces().get(i);
      int[] corners = Arrays.stream(face.vertices()).map(vertex -> vertices[vertex]).toArray();
      polygons[i] =
          face.walkable() ? out.polygon(i + FlatMesh.firstNumber(flat.version()), corners) : -1;
    }
    for (int i = 0; i < polygons.length; i++) {
      int[] neighbours = flat.faces().get(i).neighbours();
      for (int edge = 0; edge < neighbours.length && polygons[i] >= 0; edge++) {
        int neighbour = neighbours[(edge + 1) % neighbours.length];
        if (neighbour >= 0 && polygons[neighbour] >= 0) {
          out.portal(polygons[i], edge, polygons[neighbour]);
        }
      }
    }
  }
}
