package dev.navsmith.cli;

import dev.navsmith.job.NavsmithException;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns arguments into paths. It expands {@code *} and {@code ?}, which Windows shells leave alone.
 */
final class Wildcards {
  private Wildcards() {}

  static List<Path> expand(List<String> arguments) {
    return arguments.stream().flatMap(argument -> expand(argument).stream()).toList();
  }

  private static List<Path> expand(String argument) {
    File pattern = new File(argument);
    if (!hasWildcard(argument) || pattern.exists()) {
      return List.of(Path.of(argument));
    }
    List<Path> matches = matches(pattern).map(File::toPath).toList();
    if (matches.isEmpty()) {
      throw new NavsmithException("no file matches this pattern.").in(argument);
    }
    return matches;
  }

  private static Stream<File> matches(File pattern) {
    if (!hasWildcard(pattern.getPath())) {
      return Stream.of(pattern).filter(File::exists);
    }
    Pattern name =
        Pattern.compile(
            Pattern.quote(pattern.getName()).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    File parent = pattern.getParentFile();
    return parent == null
        ? names(new File("."), name).map(File::new)
        : matches(parent)
            .flatMap(folder -> names(folder, name).map(found -> new File(folder, found)));
  }

  private static Stream<String> names(File folder, Pattern name) {
    return Arrays.stream(Objects.requireNonNullElse(folder.list(), new String[0]))
        .filter(found -> !found.startsWith(".") && name.matcher(found).matches())
        .sorted();
  }

  private static boolean hasWildcard(String text) {
    return text.contains("*") || text.contains("?");
  }
}
