package dev.navsmith.format;

import dev.navsmith.geometry.Frame;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.util.Internal;
import java.nio.file.Path;
import java.util.List;

/**
 * A kind of file that holds a mesh. A format is stateless. It reports bad input with a {@link
 * dev.navsmith.job.NavsmithException}; the caller of {@link #read} adds the file's name.
 *
 * <p>Methods that take a list get all the files that were opened together. Those may be the tiles
 * of one world, a part of a world, or files that have nothing to do with each other.
 *
 * @param <D> the document: all that a file holds, immutable
 */
@Internal
public interface Format<D> {
  /** How many bytes {@link #recognises} gets to see, if the file has as many. */
  int HEAD = 4096;

  /** Returns the name that {@code info} prints and {@code --as} takes. */
  String id();

  /** Returns a name for people, such as "Fox Engine navmesh". */
  String title();

  /** Returns the usual endings, in lower case with the dot. The first is for new files. */
  List<String> extensions();

  /** Returns the coordinates that people type and read for this format. */
  Frame frame();

  /** Says whether the frame's unit is real. If not, numbers are kept as they are in conversions. */
  default boolean hasUnit() {
    return true;
  }

  /** Says whether the format has no heights. Its frame then has Z up. */
  default boolean isFlat() {
    return false;
  }

  /** Returns the archives and compressed streams that files of this format come in. */
  default List<Container> containers() {
    return List.of();
  }

  /** Returns the options that only this format knows. The command line offers them by itself. */
  default List<Option> options() {
    return List.of();
  }

  /** Says whether a file that was found in a folder is wanted, before it is read. */
  default boolean wants(Path file, Options options) {
    return true;
  }

  /** Says whether a file that starts with these bytes is of this format. */
  boolean recognises(byte[] head);

  /**
   * Reads a file. It is also called for a file that nobody recognises but that has one of our
   * extensions, so that the error can say what the file is instead.
   */
  D read(byte[] bytes, Path file, Options options);

  /** Says what one file is and holds. */
  Summary summary(MeshFile<D> file, Options options);

  /** Joins files into one mesh. What is damaged is left out with a note, where that is possible. */
  NavMesh mesh(List<MeshFile<D>> files, Options options);

  /** Checks each file, and the seams among them. A missing neighbour is never an error. */
  default void check(List<MeshFile<D>> files, Options options, Findings findings) {}
}
