package dev.navsmith;

import dev.navsmith.format.Mend;
import dev.navsmith.format.Options;
import dev.navsmith.io.SafeSave;
import dev.navsmith.job.UsageException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The result of an edit or a repair, ready to be saved. All files are prepared before any is
 * replaced.
 */
public final class Changes {
  private final Revision<?> revision;
  private final Options options;

  Changes(Revision<?> revision, Options options) {
    this.revision = revision;
    this.options = options;
  }

  /** Returns the files that differ from what was opened. */
  public List<Path> changedFiles() {
    return revision.changed().stream().map(i -> input(i).path()).toList();
  }

  /** Returns what a repair did. */
  public List<Mend> mends() {
    return revision.mends();
  }

  /** Returns the world as it is after the changes. */
  public World result() {
    return new World(revision.after(), options.quiet());
  }

  /** Compares the world as it was opened with the {@link #result}. */
  public Comparison comparison() {
    return new World(revision.before(), options.quiet()).compareWith(result());
  }

  /** Replaces the files that changed, leaves the others untouched, and returns the former. */
  public List<Path> saveInPlace() {
    return SafeSave.save(
        options.job().map("Writing", revision.changed(), i -> revision.replacement(i, options)),
        true);
  }

  /** Writes the one file that was opened to another path. */
  public List<Path> saveAs(Path file) {
    int count = revision.after().opened().size();
    if (count != 1) {
      throw new UsageException(
          count + " files cannot be saved as one. Use --out-dir or --in-place.");
    }
    if (Formats.named(file).filter(named -> !named.equals(revision.format())).isPresent()) {
      throw new UsageException(
          file
              + " is named for another format than "
              + revision.format().id()
              + ". Save it in its own format, and then convert it.");
    }
    return SafeSave.save(List.of(revision.renamed(file, options)), options.overwrite());
  }

  /** Writes all files, changed or not, under their own names into a folder. */
  public List<Path> saveInto(Path folder) {
    List<Integer> all = IntStream.range(0, revision.after().opened().size()).boxed().toList();
    return SafeSave.save(
        options
            .job()
            .map("Writing", all, i -> revision.output(i, folder.resolve(name(i)), options)),
        options.overwrite());
  }

  private Input input(int index) {
    return revision.after().opened().get(index).input();
  }

  private Path name(int index) {
    Opened<?> opened = revision.after().opened().get(index);
    return opened.json() ? opened.input().relative() : Target.ownName(opened);
  }
}
