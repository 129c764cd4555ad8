package dev.navsmith.bench;

import dev.navsmith.cli.Main;
import dev.navsmith.testkit.Browser;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.viewer.Viewer;
import dev.navsmith.viewer.ViewerServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * Times how long fox/afghanistan takes to be seen: as a PNG, by the command in a new Java process,
 * and in the viewer, from the page's request until a screenshot of it is in hand. Chromium draws in
 * software here, which is much slower than any graphics card.
 */
public final class ViewerBenchmark {
  private static final int RUNS = 3;
  private static final double TARGET_SECONDS = 5;

  private ViewerBenchmark() {}

  /** Prints the table. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path world = Corpus.path("fox/afghanistan");
    System.out.printf(Locale.ROOT, "%-34s %7s %7s %7s%n", "seconds", "median", "worst", "target");
    plan(world);
    Optional<String> missing = Browser.missing();
    if (missing.isPresent()) {
      System.out.println("The page is not timed: " + missing.get() + ".");
    } else {
      page(world);
    }
  }

  private static void plan(Path world) throws IOException, InterruptedException {
    Path png = Files.createTempFile("navsmith", ".png");
    ProcessBuilder render =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "render",
                world.toString(),
                "--force",
                "--output=" + png)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      if (render.start().waitFor() != 0) {
        throw new IllegalStateException("This failed: " + render.command());
      }
      seconds[run] = Meter.secondsSince(start);
    }
    Files.delete(png);
    print("render to PNG, start to end", seconds);
  }

  private static void page(Path world) throws IOException {
    double[] seconds = new double[RUNS];
    String calls = "";
    try (ViewerServer server = Viewer.of(world).serve(0)) {
      for (int run = 0; run < RUNS; run++) {
        try (Browser browser = new Browser(1280, 720)) {
          browser.step("leave"); // The browser's own start is not the page's.
          long start = System.nanoTime();
          browser.step("open", server.address());
          browser.step("screenshot");
          seconds[run] = Meter.secondsSince(start);
          calls = browser.step("attribute", "#canvas", "data-calls").asText();
          // The server's check must not run on into the next measurement.
          browser.step("await", "#findings-count:not(:text('checking'))");
        }
      }
    }
    print("page on screen, in " + calls + " draw calls", seconds);
  }

  private static void print(String what, double[] seconds) {
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "%-34s %7.2f %7.2f %7.2f%n",
        what,
        seconds[RUNS / 2],
        seconds[RUNS - 1],
        TARGET_SECONDS);
  }
}
