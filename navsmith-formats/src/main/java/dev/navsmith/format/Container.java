package dev.navsmith.format;

import dev.navsmith.job.Job;
import dev.navsmith.util.Internal;
import java.nio.file.Path;
import java.util.List;

/** An archive or a compressed stream around a mesh. Containers may nest. */
@Internal
public interface Container {
  /** Returns a short name, such as "bzip2". */
  String id();

  /** Returns the usual endings, in lower case with the dot. */
  List<String> extensions();

  /** Says whether a file that starts with these bytes is such a container. */
  boolean recognises(byte[] head);

  /**
   * Returns the mesh inside, within the job's limit on unpacked size.
   *
   * @throws NoMeshException if the container is sound, but holds no mesh
   */
  byte[] unpack(byte[] bytes, Path file, Job job);

  /**
   * A container that holds nothing but the mesh. An output that has one of its endings is packed.
   */
  interface Compression extends Container {
    byte[] pack(byte[] mesh);
  }
}
