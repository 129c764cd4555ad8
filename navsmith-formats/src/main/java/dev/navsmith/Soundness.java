package dev.navsmith;

import dev.navsmith.format.Finding;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.job.NavsmithException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks what is about to be saved, so that a broken file is never written silently. */
final class Soundness {
  private Soundness() {}

  /** Refuses files that we built, if they have an error. */
  static <D> void requireNoError(GameFormat<D> format, List<MeshFile<D>> files, Options options) {
    errors(format, files, options).findFirst().ifPresent(Soundness::refuse);
  }

  /** Refuses changed files that break a rule which they did not break before. */
  static <D> void requireNoNewError(
      GameFormat<D> format, List<MeshFile<D>> before, List<MeshFile<D>> after, Options options) {
    List<Finding> errors = errors(format, after, options).toList();
    if (!errors.isEmpty()) {
      Set<List<String>> old =
          errors(format, before, options).map(Soundness::kind).collect(Collectors.toSet());
      errors.stream()
          .filter(error -> !old.contains(kind(error)))
          .findFirst()
          .ifPresent(Soundness::refuse);
      errors.stream()
          .collect(Collectors.groupingBy(Finding::file, LinkedHashMap::new, Collectors.toList()))
          .values()
          .forEach(same -> note(same, options));
    }
  }

  /** Says so if a file that is copied as it is has errors. */
  static <D> void noteErrors(GameFormat<D> format, MeshFile<D> file, Options options) {
    note(errors(format, List.of(file), options).toList(), options);
  }

  /** Says so if a file has errors under another path that it does not have under its own. */
  static <D> void noteErrorsOfName(
      GameFormat<D> format, MeshFile<D> file, Path other, Options options) {
    List<Finding> errors =
        new ArrayList<>(
            errors(format, List.of(new MeshFile<>(other, file.document())), options).toList());
    if (!errors.isEmpty()) {
      Set<String> own =
          errors(format, List.of(file), options).map(Finding::code).collect(Collectors.toSet());
      errors.removeIf(error -> own.contains(error.code()));
      note(errors, options);
    }
  }

  private static <D> Stream<Finding> errors(
      GameFormat<D> format, List<MeshFile<D>> files, Options options) {
    return FileSet.check(format, files, options.quiet()).stream().filter(Finding::isError);
  }

  private static List<String> kind(Finding finding) {
    return List.of(finding.file(), finding.code());
  }

  private static void note(List<Finding> errors, Options options) {
    if (errors.isEmpty()) {
      return;
    }
    String codes = errors.stream().map(Finding::code).distinct().collect(Collectors.joining(", "));
    String advice =
        errors.stream().allMatch(Finding::repairable)
            ? "Run repair on it to mend them."
            : "Run check on it to see them.";
    options
        .job()
        .note(
            errors.get(0).file()
                + " has errors that the game may not survive ("
                + codes
                + "). "
                + advice);
  }

  private static void refuse(Finding error) {
    throw new NavsmithException(
        error.file(),
        error.where(),
        "nothing was written, since the result would be broken ("
            + error.code()
            + "): "
            + error.message(),
        null);
  }
}
