package dev.navsmith.format;

import dev.navsmith.geometry.Frame;
import dev.navsmith.io.Output;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.util.Internal;
import java.nio.file.Path;
import java.util.List;

/** A format of modelling programs, which holds level geometry and which meshes are exported to. */
@Internal
public interface LevelFormat extends Format<Soup> {
  /** Returns the name that {@code --as} takes. */
  default String target() {
    return id();
  }

  /**
   * Writes a mesh and overlays. They are placed already: their game coordinates are written as they
   * are.
   */
  Output.Content export(NavMesh mesh, List<Overlay> overlays, Path file, Options options);

  @Override
  default Frame frame() {
    return Frame.Y_UP;
  }

  @Override
  default NavMesh mesh(List<MeshFile<Soup>> files, Options options) {
    return Levels.mesh(files, options);
  }

  @Override
  default Summary summary(MeshFile<Soup> file, Options options) {
    return Levels.summary(file, options);
  }

  /** Warns of what stitching drops. */
  @Override
  default void check(List<MeshFile<Soup>> files, Options options, Findings findings) {
    files.forEach(file -> Levels.check(file, options, findings.in(file)));
  }

  /** Returns the faces of a file as {@code --scale} and {@code --up} say that they are meant. */
  default Soup level(MeshFile<Soup> file, Options options) {
    return file.document().scaled(options.scale().orElse(1)).withFrame(options.levelFrame());
  }
}
