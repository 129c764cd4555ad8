package dev.navsmith.bench;

import dev.navsmith.format.Format;
import dev.navsmith.format.Options;
import dev.navsmith.io.Disk;
import dev.navsmith.job.Job;
import dev.navsmith.testkit.Corpus;
import dev.navsmith.valve.ValveFormat;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Times a full parse of the loose Valve files of the corpus with JMH, and weighs their documents.
 */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class ValveBenchmark {
  /** Small files are weighed in as many copies as make up this size, to rise above the noise. */
  private static final int WEIGHED_BYTES = 2_000_000;

  private final Format<?> format = new ValveFormat();
  private final Map<Path, byte[]> files = load();

  /** Reads the files into memory. */
  public ValveBenchmark() {}

  /** Parses every file once. */
  @Benchmark
  public void parse(Blackhole sink) {
    files.keySet().forEach(file -> sink.consume(read(file)));
  }

  /** Prints the memory and the speed. */
  public static void main(String[] arguments) throws RunnerException {
    ValveBenchmark benchmark = new ValveBenchmark();
    long bytes = benchmark.files.values().stream().mapToLong(content -> content.length).sum();
    benchmark.printMemory(bytes);
    String name = ValveBenchmark.class.getName() + ".parse";
    double passes =
        new Runner(new OptionsBuilder().include(name).build())
            .runSingle()
            .getPrimaryResult()
            .getScore();
    System.out.printf(
        Locale.ROOT,
        "parse, one thread    %.0f MB/s over %d files of %.1f MB%n",
        passes * bytes / 1e6,
        benchmark.files.size(),
        bytes / 1e6);
  }

  private void printMemory(long bytes) {
    files.keySet().forEach(this::read);
    Map<Path, Double> ratios = new TreeMap<>();
    files.forEach(
        (file, content) -> ratios.put(file, weigh(file, content.length) / content.length));
    double total =
        files.entrySet().stream()
            .mapToDouble(file -> ratios.getOrDefault(file.getKey(), 0.0) * file.getValue().length)
            .sum();
    System.out.printf(Locale.ROOT, "memory, all files    %.2f times their size%n", total / bytes);
    ratios.entrySet().stream()
        .sorted(Map.Entry.<Path, Double>comparingByValue().reversed())
        .limit(5)
        .forEach(
            file ->
                System.out.printf(
                    Locale.ROOT,
                    "memory, among worst  %.2f times: %s%n",
                    file.getValue(),
                    file.getKey().getFileName()));
  }

  private double weigh(Path file, int size) {
    Object[] documents = new Object[1 + WEIGHED_BYTES / size];
    long before = heapInUse();
    try {
      Arrays.setAll(documents, i -> read(file));
      return (double) (heapInUse() - before) / documents.length;
    } finally {
      Reference.reachabilityFence(documents);
    }
  }

  /**
   * Returns what a collection leaves, which does not count the buffers that threads take
   * afterwards.
   */
  private static long heapInUse() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(pool -> pool.getCollectionUsage())
        .filter(Objects::nonNull)
        .mapToLong(usage -> usage.getUsed())
        .sum();
  }

  private Object read(Path file) {
    return format.read(Objects.requireNonNull(files.get(file)), file, Options.defaults());
  }

  private static Map<Path, byte[]> load() {
    Map<Path, byte[]> files = new TreeMap<>();
    Corpus.files("valve", ".nav").forEach(file -> files.put(file, Disk.read(file, Job.standard())));
    return files;
  }
}
