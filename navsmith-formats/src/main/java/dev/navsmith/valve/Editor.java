package dev.navsmith.valve;

import dev.navsmith.format.Edit;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Options;
import dev.navsmith.format.Selected;
import dev.navsmith.job.UsageException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Holds an edit against the files that it is for, and hands each to the editor of its format. */
final class Editor {
  static final String HELP =
      "--add-tag and --remove-tag with a flag of its game or place:NAME, --set place=NAME, --set population=NAME (Left 4 Dead), "
          + "--move, --delete, --connect, --connect-one-way, --disconnect and --rename-place. "
          + "Source 2 takes flags and --disconnect and, if it has no game data, --delete and a --move of everything";

  private Editor() {}

  static List<MeshFile<NavFile>> edit(
      GameFormat<NavFile> format,
      List<MeshFile<NavFile>> files,
      Selected selected,
      Wishes wishes,
      Options options) {
    if (files.size() > 1 && wishes.namedIds().findAny().isPresent()) {
      throw new UsageException(
          "--connect and --disconnect name the areas of one map, but there are "
              + files.size()
              + " files.");
    }
    wishes.renamings().forEach(renaming -> requirePlace(files, renaming.from()));
    return options
        .job()
        .map(
            "Editing",
            files,
            file -> {
              if (!selected.touches(file)
                  && wishes.renamings().isEmpty()
                  && wishes.namedIds().findAny().isEmpty()) {
                return file;
              }
              IntPredicate isSelected = id -> selected.has(file, Fields.text(id));
              Consumer<String> refuse =
                  change -> {
                    throw Edit.refusal(format, change + ", in " + file.label());
                  };
              requireAreas(file, wishes);
              if (file.document() instanceof Source2File source2) {
                Source2Edit edit =
                    new Source2Edit(source2, isSelected, ValveOptions.hull(file, options), wishes);
                edit.obstacle().ifPresent(refuse);
                return file.with(edit.result());
              }
              SourceEdit edit = new SourceEdit((SourceFile) file.document(), isSelected, wishes);
              edit.obstacle().ifPresent(refuse);
              return file.with(
                  edit.result(
                      options
                          .job()
                          .withListener(note -> options.job().note(file.label() + ": " + note))));
            });
  }

  private static void requirePlace(List<MeshFile<NavFile>> files, String name) {
    List<String> known =
        files.stream()
            .flatMap(
                file ->
                    file.document() instanceof SourceFile source
                        ? source.places().stream()
                        : Stream.empty())
            .distinct()
            .sorted()
            .toList();
    if (known.stream().noneMatch(name::equalsIgnoreCase)) {
      throw new UsageException(
          "There is no place \""
              + name
              + "\". "
              + (known.isEmpty()
                  ? "No area has a place."
                  : "The places are: " + String.join(", ", known) + "."));
    }
  }

  private static void requireAreas(MeshFile<NavFile> file, Wishes wishes) {
    Ids ids = file.document().areaIds();
    wishes
        .namedIds()
        .filter(id -> ids.resolve(id) < 0)
        .findFirst()
        .ifPresent(
            id -> {
              throw new UsageException(file.label() + " has no area " + Fields.text(id) + ".");
            });
  }
}
