package dev.navsmith;

import dev.navsmith.format.Edit;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.Mend;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Selected;
import dev.navsmith.io.Output;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Files before and after an edit or a repair.
 *
 * @param changed the positions of the files that differ
 */
record Revision<D>(
    GameFormat<D> format,
    FileSet<D> before,
    FileSet<D> after,
    List<Integer> changed,
    List<Mend> mends) {
  static <D> Revision<D> edit(FileSet<D> files, Selected selected, Edit edit, Options options) {
    GameFormat<D> format = files.requireGame("be edited");
    for (String key : edit.settings().keySet()) {
      if (!format.settings().contains(key)) {
        throw Edit.refusal(format, "--set " + key);
      }
    }
    for (String name : options.given()) {
      if (format.options().stream().noneMatch(option -> option.name().equals(name))) {
        throw Edit.refusal(format, "--" + name);
      }
    }
    return of(
        format, files, format.edit(files.files(), selected, edit, options), List.of(), options);
  }

  static <D> Revision<D> repair(FileSet<D> files, Options options) {
    GameFormat<D> format = files.requireGame("be repaired");
    List<Mend> mends = Collections.synchronizedList(new ArrayList<>());
    List<MeshFile<D>> repaired = format.repair(files.files(), options, mends::add);
    return of(
        format,
        files,
        repaired,
        mends.stream().sorted(Comparator.comparing(Mend::file)).toList(),
        options);
  }

  private static <D> Revision<D> of(
      GameFormat<D> format,
      FileSet<D> before,
      List<MeshFile<D>> made,
      List<Mend> mends,
      Options options) {
    List<MeshFile<D>> old = before.files();
    List<Integer> all = IntStream.range(0, old.size()).boxed().toList();
    List<MeshFile<D>> after =
        options.job().map("Verifying", all, i -> settle(format, old.get(i), made.get(i), options));
    List<Integer> changed =
        all.stream().filter(i -> after.get(i).document() != old.get(i).document()).toList();
    if (!changed.isEmpty()) {
      Soundness.requireNoNewError(format, old, after, options);
    }
    return new Revision<>(format, before, before.with(after), changed, mends);
  }

  /**
   * Returns the old file itself if the new one has the same bytes, and else the new one as it reads
   * back.
   */
  private static <D> MeshFile<D> settle(
      GameFormat<D> format, MeshFile<D> old, MeshFile<D> made, Options options) {
    if (made.document() == old.document()) {
      return old;
    }
    Encoded<D> encoded = Encoded.of(format, made, options);
    return Arrays.equals(encoded.bytes(), format.write(old.document())) ? old : encoded.file();
  }

  /**
   * Returns a file as it is to be written under a path, in the form that the path's name asks for.
   */
  Output output(int index, Path path, Options options) {
    return Encoded.of(format, new MeshFile<>(path, after.opened().get(index).document()), options)
        .output();
  }

  /** Returns the only file likewise, and says so if it is the new name that breaks it. */
  Output renamed(Path path, Options options) {
    Soundness.noteErrorsOfName(format, after.files().get(0), path, options);
    return output(0, path, options);
  }

  /** Returns a file as it is to be written over itself, in the form that it had. */
  Output replacement(int index, Options options) {
    Opened<D> opened = after.opened().get(index);
    return Encoded.of(format, opened.file(), options).output(opened.json(), opened.containers());
  }
}
