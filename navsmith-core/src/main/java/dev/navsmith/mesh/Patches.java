package dev.navsmith.mesh;

import dev.navsmith.util.Internal;
import java.util.List;

/** Tells the patches of a mesh apart, which may come from several files. */
@Internal
public final class Patches {
  private Patches() {}

  /** Returns the patch of a polygon. */
  public static Patch of(NavMesh mesh, int polygon) {
    return mesh.patches().get(mesh.patchOf(polygon));
  }

  /** Says whether a mesh comes from more than one file. */
  public static boolean spanFiles(NavMesh mesh) {
    return mesh.patches().stream().map(Patch::file).distinct().count() > 1;
  }

  /**
   * Returns each patch's name, after that of its file and a separator if there are several files.
   */
  public static List<String> names(NavMesh mesh, String separator) {
    boolean withFile = spanFiles(mesh);
    return mesh.patches().stream()
        .map(patch -> withFile ? fileName(patch.file()) + separator + patch.name() : patch.name())
        .toList();
  }

  /** Returns the name of a file without its folders, whichever system wrote it. */
  public static String fileName(String file) {
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }
}
