package dev.navsmith.bench;

import dev.navsmith.Navsmith;
import dev.navsmith.Selection;
import dev.navsmith.World;
import dev.navsmith.format.Edit;
import dev.navsmith.testkit.Corpus;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

/** Times each stage of the work on Fox files once, in a cold JVM, as a command meets it. */
public final class FoxBenchmark {
  private FoxBenchmark() {}

  /** Prints the figures. */
  public static void main(String[] arguments) {
    Path corpus = Corpus.path("fox");
    World afghanistan =
        timed("read afghanistan", () -> Navsmith.open(corpus.resolve("afghanistan")));
    timed("check it", afghanistan::check);
    timed("join it into one mesh", afghanistan::mesh);
    World survive = timed("read survive", () -> Navsmith.open(corpus.resolve("survive")));
    Edit preset = Edit.none().set("preset", "sahelanthropus");
    timed(
        "make it walkable for Sahelanthropus", () -> survive.edit(Selection.everything(), preset));
    timed(
        "delete its small islands",
        () -> survive.edit(Selection.everything().islandsUnder(50), Edit.none().delete()));
  }

  private static <T> T timed(String stage, Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    System.out.printf(Locale.ROOT, "%-40s %6.2f s%n", stage, Meter.secondsSince(start));
    return result;
  }
}
