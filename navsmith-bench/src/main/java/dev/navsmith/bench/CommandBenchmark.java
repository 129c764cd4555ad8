package dev.navsmith.bench;

import dev.navsmith.testkit.Corpus;
import dev.navsmith.util.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times whole commands through the launcher, Java's start included: first those that have a target,
 * then each command at the usual size and at ten times that. Run it in the checkout's top folder.
 */
public final class CommandBenchmark {
  private static final Pattern PEAK_MEMORY = Pattern.compile("VmHWM:\\s*(\\d+)");

  private final Path folder;

  private CommandBenchmark(Path folder) {
    this.folder = folder;
  }

  private record Cost(double seconds, long megabytes) {}

  /** Takes "targets" or "growth", or else measures both. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> parts = arguments.length == 0 ? List.of("targets", "growth") : List.of(arguments);
    try (Scratch scratch = new Scratch()) {
      CommandBenchmark benchmark = new CommandBenchmark(scratch.folder());
      benchmark.run("", List.of("--version"));
      if (parts.contains("targets")) {
        benchmark.targets(Corpus.path("").toAbsolutePath());
      }
      if (parts.contains("growth")) {
        benchmark.growth();
      }
    }
  }

  private void targets(Path corpus) throws IOException, InterruptedException {
    hills(50, "hills.obj");
    String afghanistan = corpus.resolve("fox/afghanistan").toString();
    System.out.println("median of 5 runs                        seconds  peak MB");
    target(
        "info on one file",
        "",
        "info",
        corpus.resolve("fox/survive/ssav_136_127_nav.nav2").toString());
    target("build 5,000 triangles", "", "convert", "hills.obj", "hills.nav2", "--force");
    target("check afghanistan, 512 MB heap", "-Xmx512m", "check", afghanistan);
    target(
        "survive for Sahelanthropus",
        "",
        "edit",
        corpus.resolve("fox/survive").toString(),
        "--set",
        "preset=sahelanthropus",
        "--out-dir",
        "boss",
        "--force");
    target("PNG of afghanistan", "", "render", afghanistan, "-o", "plan.png", "--force");
    target(
        "route in afghanistan, 1 GB heap",
        "-Xmx1g",
        "path",
        afghanistan,
        "--from",
        "-992,330,801",
        "--to",
        "1000,300,1200",
        "--snap",
        "500");
  }

  private void target(String name, String javaOptions, String... command)
      throws IOException, InterruptedException {
    Cost cost = median(5, javaOptions, List.of(command));
    System.out.printf(Locale.ROOT, "%-39s %7.2f %8d%n", name, cost.seconds, cost.megabytes);
  }

  private void growth() throws IOException, InterruptedException {
    hills(50, "small.obj");
    hills(158, "large.obj");
    System.out.println(
        "5,000 and 50,000 triangles                              seconds        peak MB");
    for (String command :
        List.of(
            "convert @.obj @ --as nav2 --tiles afgh --force",
            "convert @ @.hknm2 --force",
            "convert @ @.nav --force",
            "convert @ @-regions --as nvm --move 0,0,8000 --force",
            "convert @ @.glb --force",
            "convert @ --out-dir @-json --as json --force",
            "bake @.obj @-baked.glb --force",
            "info @",
            "check @",
            "path @ --from 1,0,1 --to 95,0,95",
            "edit @ --add-tag bit-3 --out-dir @-edited --force",
            "repair @ --out-dir @-repaired --force",
            "diff @ @-repaired",
            "render @ -o @.png --force",
            "view @ --export @.html --force")) {
      Cost small = median(1, "", List.of(command.replace("@", "small").split(" ")));
      Cost large = median(1, "", List.of(command.replace("@", "large").split(" ")));
      System.out.printf(
          Locale.ROOT,
          "%-50s %6.2f %6.2f  %6d %6d%n",
          command.replace(" --force", "").replace("@", "X"),
          small.seconds,
          large.seconds,
          small.megabytes,
          large.megabytes);
    }
  }

  /** Writes rolling ground of so many squares a side, each 2 m wide and of two triangles. */
  private void hills(int squares, String name) throws IOException {
    StringBuilder obj = new StringBuilder();
    int side = squares + 1;
    for (int i = 0; i < side * side; i++) {
      int x = 2 * (i % side);
      int z = 2 * (i / side);
      obj.append(
          "v "
              + x
              + " "
              + Numbers.text(2 * Math.sin(x / 11.0) * Math.cos(z / 13.0))
              + " "
              + z
              + "\n");
    }
    for (int i = 1; i <= side * squares; i++) {
      if (i % side != 0) {
        obj.append("f " + i + " " + (i + side) + " " + (i + 1) + "\n");
        obj.append("f " + (i + 1) + " " + (i + side) + " " + (i + side + 1) + "\n");
      }
    }
    Files.writeString(folder.resolve(name), obj);
  }

  private Cost median(int runs, String javaOptions, List<String> command)
      throws IOException, InterruptedException {
    List<Cost> costs = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      costs.add(run(javaOptions, command));
    }
    costs.sort(Comparator.comparingDouble(Cost::seconds));
    return costs.get(runs / 2);
  }

  private Cost run(String javaOptions, List<String> command)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(Path.of("navsmith").toAbsolutePath().toString()), command.stream())
                .toList());
    builder
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .environment()
        .put("NAVSMITH_OPTS", javaOptions);
    long start = System.nanoTime();
    Process process = builder.start();
    long peak = 0;
    while (!process.waitFor(40, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
    }
    double seconds = Meter.secondsSince(start);
    if (process.exitValue() != 0) {
      throw new IOException(command + " failed: " + Files.readString(log));
    }
    return new Cost(seconds, peak);
  }

  /** Returns the most memory that a process has held, as Linux tells it; 0 once it is gone. */
  private static long peakMegabytes(Process process) {
    try {
      Matcher peak =
          PEAK_MEMORY.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) >> 10 : 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
