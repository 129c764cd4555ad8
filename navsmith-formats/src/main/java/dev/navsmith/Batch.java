package dev.navsmith;

import dev.navsmith.format.NoMeshException;
import dev.navsmith.format.Options;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Goes through many inputs in parallel, and past the bad ones. */
final class Batch {
  private static final int MOST_NAMED = 5;

  private Batch() {}

  /** What became of one input. One that is not wanted has neither a result nor a failure. */
  private record Outcome<R>(Input input, @Nullable R result, @Nullable NavsmithException failure) {}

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
    GameOptions.requireKnown(options);
    List<R> results = new ArrayList<>();
    List<String> passedOver = new ArrayList<>();
    boolean failed = false;
    for (Outcome<R> outcome : attemptAll(task, Input.expand(paths), options, work)) {
      if (outcome.result != null) {
        results.add(outcome.result);
      } else if (outcome.failure instanceof NoMeshException) {
        passedOver.add("Passed over " + outcome.input.path() + ": " + outcome.failure.problem());
      } else if (outcome.failure != null) {
        onFailure.accept(outcome.failure);
        failed = true;
      }
    }
    noteFirstFew(passedOver, options.job());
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

  /** Inputs of one name may be converted to one path, so they take turns, and the first gets it. */
  private static <R> List<Outcome<R>> attemptAll(
      String task, List<Input> inputs, Options options, Function<Opened<?>, R> work) {
    Map<Path, List<Input>> namesakes =
        inputs.stream()
            .collect(
                Collectors.groupingBy(Input::bareName, LinkedHashMap::new, Collectors.toList()));
    Map<Input, Outcome<R>> outcomes =
        options
            .job()
            .map(
                task,
                List.copyOf(namesakes.values()),
                same -> same.stream().map(input -> attempt(input, options, work)).toList())
            .stream()
            .flatMap(List::stream)
            .collect(Collectors.toMap(Outcome::input, outcome -> outcome));
    return inputs.stream().map(outcomes::get).toList();
  }

  private static void noteFirstFew(List<String> passedOver, Job job) {
    passedOver.stream().limit(MOST_NAMED).forEach(job::note);
    if (passedOver.size() > MOST_NAMED) {
      job.note(
          "Passed over "
              + Numbers.count(passedOver.size() - MOST_NAMED, "more file")
              + " with no mesh.");
    }
  }

  private static <R> Outcome<R> attempt(Input input, Options options, Function<Opened<?>, R> work) {
    try {
      return new Outcome<>(
          input,
          Opened.isCandidate(input, options) ? work.apply(Opened.read(input, options)) : null,
          null);
    } catch (NoMeshException e) {
      return new Outcome<>(input, null, e);
    } catch (NavsmithException e) {
      return new Outcome<>(input, null, e.in(input.path().toString()));
    }
  }
}
