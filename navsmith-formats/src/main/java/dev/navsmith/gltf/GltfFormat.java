package dev.navsmith.gltf;

import dev.navsmith.format.LevelFormat;
import dev.navsmith.format.Options;
import dev.navsmith.format.Overlay;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Output;
import dev.navsmith.io.Text;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.shape.Unstitcher;
import dev.navsmith.util.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** glTF 2, as JSON or as GLB: Y up, right-handed, in metres. */
@Internal
public final class GltfFormat implements LevelFormat {
  private static final Pattern TELLING_KEY =
      Pattern.compile("\"(asset\"\\s*+:\\s*+\\{|accessors\"|bufferViews\")");

  @Override
  public String id() {
    return "gltf";
  }

  @Override
  public String target() {
    return "glb";
  }

  @Override
  public String title() {
    return "glTF model";
  }

  @Override
  public List<String> extensions() {
    return List.of(".glb", ".gltf");
  }

  @Override
  public boolean recognises(byte[] head) {
    if (ByteReader.startsWith(head, GltfFile.MAGIC)) {
      return true;
    }
    String text = Text.decode(head).stripLeading();
    return text.startsWith("{") && TELLING_KEY.matcher(text).find();
  }

  @Override
  public Soup read(byte[] bytes, Path file, Options options) {
    return new SceneReader(GltfFile.read(bytes, options.job()), file, options.job()).read();
  }

  /** Writes GLB, or JSON with the buffer inside it if the file is named .gltf. */
  @Override
  public Output.Content export(NavMesh mesh, List<Overlay> overlays, Path file, Options options) {
    SceneWriter scene =
        new SceneWriter(Unstitcher.soup(mesh, true, value -> (float) value), overlays);
    return Disk.hasEnding(file, ".gltf") ? scene::writeJson : scene::writeBinary;
  }
}
