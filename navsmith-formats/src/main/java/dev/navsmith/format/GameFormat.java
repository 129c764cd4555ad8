package dev.navsmith.format;

import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Origin;
import dev.navsmith.util.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A game's own format, which is read and written without loss.
 *
 * <p>Its document is a tree of records that {@code JsonForm} can store. A document from JSON may
 * have been edited by hand: it is written and read back before any other method sees it, so {@link
 * #write} must refuse, with a {@link NavsmithException}, whatever it cannot store exactly.
 */
@Internal
public interface GameFormat<D> extends Format<D> {
  /** Returns the class of the document. */
  Class<D> documentType();

  /** Lays a document out as bytes, unpacked. */
  byte[] write(D document);

  /** Returns what may follow the colon in {@code --as ID:VARIANT}. */
  default List<String> variants() {
    return List.of();
  }

  /** Turns a file into a variant, or keeps its own if that is empty. What is lost gets a note. */
  default D convert(MeshFile<D> file, String variant, Options options) {
    return file.document();
  }

  /** Says whether these options ask for files built anew even from files of this same format. */
  default boolean rebuilds(Options options) {
    return false;
  }

  /**
   * Builds files from a mesh that is in this format's frame. What is left out gets a note. The
   * caller checks the result, and saves it only if there is no error.
   *
   * @param variant one of {@link #variants}, or empty for the usual one
   * @param output the file to make, or the folder for a set of tiles or regions
   */
  Built<D> build(NavMesh mesh, String variant, Path output, Options options);

  /** Returns the settings that suit the game when a level is baked for it. */
  BakeDefaults bakeDefaults(String variant);

  /** Returns the keys that {@code --set} takes, for building or editing. */
  List<String> settings();

  /** Lists the changes that {@link #edit} can make, for the message that refuses another. */
  String editHelp();

  /**
   * Changes the selected polygons, mends all that depends on them, and keeps all else value for
   * value. A change that the format cannot hold is refused with {@link Edit#refusal}. If a file
   * must change that was not given, the error or note names it.
   *
   * @return all the files, changed or not, in order
   */
  List<MeshFile<D>> edit(List<MeshFile<D>> files, Selected selected, Edit edit, Options options);

  /**
   * Says whether an edit can change a part of a polygon. If so, a box selects every polygon that it
   * meets, and {@link #edit} keeps the change within {@link Selected#box}.
   */
  default boolean editsWithinPolygons() {
    return false;
  }

  /**
   * Mends the findings whose rule is repairable, and reports each mend. A second run changes
   * nothing.
   *
   * @return all the files, changed or not, in order
   */
  List<MeshFile<D>> repair(List<MeshFile<D>> files, Options options, Consumer<Mend> mends);

  /** Returns what the format has to show besides the polygons. */
  List<Overlay> overlays(List<MeshFile<D>> files, Options options);

  /** Returns a look-up, quick for each call, of what the files say of their polygons. */
  Function<Origin, Details> details(List<MeshFile<D>> files, Options options);

  /**
   * Returns the game's own way of finding routes, if it is known. {@code mesh} is that of the
   * files.
   */
  default Optional<GameRouter> router(List<MeshFile<D>> files, NavMesh mesh, Options options) {
    return Optional.empty();
  }

  /** Reads a position in a notation of the game's own, if the text is in one. */
  default Optional<Vec3> position(String text) {
    return Optional.empty();
  }

  /** Writes a position in a notation of the game's own, if it has one besides X,Y,Z. */
  default Optional<String> describe(Vec3 position) {
    return Optional.empty();
  }
}
