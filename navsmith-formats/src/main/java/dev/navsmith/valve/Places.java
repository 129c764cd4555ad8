package dev.navsmith.valve;

import dev.navsmith.job.UsageException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Changes the names of places. As in the engine, letter case does not tell two names apart. */
final class Places {
  private Places() {}

  /** Says whether a file can hold a name. */
  static boolean isName(String name) {
    return !name.isEmpty()
        && name.length() <= SourceCheck.LONGEST_NAME
        && name.chars().allMatch(c -> c > 0 && c <= 0xFF);
  }

  /** Returns the name that a user typed, or refuses one that no file can hold. */
  static String requireName(String name) {
    if (!isName(name)) {
      throw new UsageException(
          "\""
              + name
              + "\" cannot be a name in a Valve navmesh. A name has 1 to "
              + SourceCheck.LONGEST_NAME
              + " Western European letters.");
    }
    return name;
  }

  /** Returns the file's own spelling of a name, if it has that place. */
  static Optional<String> find(SourceFile file, String name) {
    return file.places().stream().filter(name::equalsIgnoreCase).findFirst();
  }

  /** Gives areas new places. {@code nameOf} takes an area's position; an empty name is no place. */
  static SourceFile assign(SourceFile file, IntFunction<String> nameOf) {
    List<String> before = file.areas().stream().map(file::placeOf).toList();
    List<String> after = IntStream.range(0, before.size()).mapToObj(nameOf).toList();
    return after.equals(before)
        ? file
        : file.with(draft -> draft.setPlaces(after, Set.copyOf(before)));
  }

  /**
   * Renames a place where it stands in the table, or merges it into the one that has the new name.
   */
  static SourceFile rename(SourceFile file, String oldName, String newName) {
    Optional<String> other = find(file, newName).filter(name -> !name.equalsIgnoreCase(oldName));
    String name = other.orElse(newName);
    SourceFile renamed =
        file.with(
            draft ->
                draft.places =
                    file.places().stream()
                        .map(place -> place.equalsIgnoreCase(oldName) ? name : place)
                        .toList());
    return other.isEmpty() || find(file, oldName).isEmpty()
        ? renamed
        : renamed.with(
            draft ->
                draft.setPlaces(file.areas().stream().map(renamed::placeOf).toList(), Set.of()));
  }
}
