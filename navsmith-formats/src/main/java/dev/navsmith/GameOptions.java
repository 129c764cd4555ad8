package dev.navsmith;

import dev.navsmith.format.Format;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.job.UsageException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds the options that single games add against the work at hand, so that none is ignored. */
final class GameOptions {
  private GameOptions() {}

  static Stream<Option> all() {
    return Formats.ALL.stream().flatMap(format -> format.options().stream());
  }

  /** Refuses an option that no game has. The command line has done so already. */
  static void requireKnown(Options options) {
    for (String name : options.given()) {
      if (all().noneMatch(option -> option.name().equals(name))) {
        throw new UsageException(
            "There is no option \""
                + name
                + "\". The games' own options are: "
                + all().map(Option::name).distinct().sorted().collect(Collectors.joining(", "))
                + ".");
      }
    }
  }

  /** Refuses an option of a stage that none of the formats at work there would act on. */
  static void requireUsed(Option.Stage stage, List<Format<?>> atWork, Options options) {
    requireKnown(options);
    for (String name : options.given()) {
      List<Format<?>> owners =
          Formats.ALL.stream()
              .filter(
                  format ->
                      format.options().stream()
                          .anyMatch(
                              option ->
                                  option.name().equals(name) && option.stages().contains(stage)))
              .toList();
      if (!owners.isEmpty() && Collections.disjoint(owners, atWork)) {
        throw new UsageException(
            "--"
                + name
                + " applies only to "
                + ids(owners, " and ")
                + ", not to "
                + ids(atWork, " or ")
                + ".");
      }
    }
  }

  private static String ids(List<Format<?>> formats, String separator) {
    return formats.stream().map(Format::id).collect(Collectors.joining(separator));
  }
}
