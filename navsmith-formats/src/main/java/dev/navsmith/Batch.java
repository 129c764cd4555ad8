package dev.navsmith;

import dev.navsmith.format.NoMeshException;
import dev.navsmith.format.Options;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Goes through many inputs in parallel, and past the bad ones. */
final class Batch {
  private static final int MOST_NAMED = 5;

  private Batch() {}

  private record Outcome<R>(@Nullable R result, @Nullable NavsmithException failure) {}

  /**
   * Opens each mesh among the paths, and returns what {@code work} makes of them, in order.
   * Failures are handed on in order too. Files in a folder that are no meshes are passed over.
   */
  static <R> List<R> run(
      String task,
      List<Path> paths,
      Options options,
      Function<Opened<?>, R> work,
      Consumer<NavsmithException> onFailure) {
    List<Input> inputs = Input.expand(paths);
    List<Outcome<R>> outcomes =
        options.job().map(task, inputs, input -> attempt(input, options, work));
    List<R> results = new ArrayList<>();
    List<String> passedOver = new ArrayList<>();
    boolean failed = false;
    for (int i = 0; i < inputs.size(); i++) {
      Outcome<R> outcome = outcomes.get(i);
      if (outcome.result != null) {
        results.add(outcome.result);
      } else if (outcome.failure instanceof NoMeshException) {
        passedOver.add("Passed over " + inputs.get(i).path() + ": " + outcome.failure.problem());
      } else if (outcome.failure != null) {
        onFailure.accept(outcome.failure);
        failed = true;
      }
    }
    passedOver.stream().limit(MOST_NAMED).forEach(options.job()::note);
    if (passedOver.size() > MOST_NAMED) {
      options
          .job()
          .note(
              "Passed over "
                  + Numbers.count(passedOver.size() - MOST_NAMED, "more file")
                  + " with no mesh.");
    }
    if (results.isEmpty() && !failed) {
      String names = paths.stream().map(Path::toString).collect(Collectors.joining(", "));
      onFailure.accept(
          new NavsmithException(
                  "has no navigation mesh"
                      + (options.given().isEmpty() ? "." : " that the options ask for."))
              .in(names));
    }
    return results;
  }

  private static <R> Outcome<R> attempt(Input input, Options options, Function<Opened<?>, R> work) {
    try {
      return new Outcome<>(
          Opened.isCandidate(input, options) ? work.apply(Opened.read(input, options)) : null,
          null);
    } catch (NoMeshException e) {
      return new Outcome<>(null, e);
    } catch (NavsmithException e) {
      return new Outcome<>(null, e.in(input.path().toString()));
    }
  }
}
