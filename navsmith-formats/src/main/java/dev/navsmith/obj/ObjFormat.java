package dev.navsmith.obj;

import dev.navsmith.format.LevelFormat;
import dev.navsmith.format.Options;
import dev.navsmith.format.Overlay;
import dev.navsmith.io.Output;
import dev.navsmith.io.Text;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.shape.Unstitcher;
import dev.navsmith.util.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Wavefront OBJ: Y up, right-handed, and with no unit. */
@Internal
public final class ObjFormat implements LevelFormat {
  private static final Pattern TELLING_LINE =
      Pattern.compile(
          "(?im)^[ \\t]*+(v([ \\t]++[-+]?[.,]?\\d\\S*+){3}|mtllib[ \\t]|# navsmith mesh)");

  @Override
  public String id() {
    return "obj";
  }

  @Override
  public String title() {
    return "Wavefront OBJ";
  }

  @Override
  public List<String> extensions() {
    return List.of(".obj");
  }

  @Override
  public boolean hasUnit() {
    return false;
  }

  @Override
  public boolean recognises(byte[] head) {
    return TELLING_LINE.matcher(Text.decode(head)).find();
  }

  @Override
  public Soup read(byte[] bytes, Path file, Options options) {
    return new ObjReader(Text.decode(bytes), file, options.job()).read();
  }

  @Override
  public Output.Content export(NavMesh mesh, List<Overlay> overlays, Path file, Options options) {
    Soup soup = Unstitcher.soup(mesh, false, ObjWriter::rounded);
    return out -> new ObjWriter(out).write(soup, overlays);
  }
}
