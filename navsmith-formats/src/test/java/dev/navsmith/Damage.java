package dev.navsmith;

import dev.navsmith.io.Disk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Cuts and mutates the samples. As a program, it does so at length and says how long the worst case
 * took.
 */
public final class Damage {
  private static final int[] TELLING_WORDS = {
    0,
    1,
    -1,
    0x7FFFFFFF,
    0x80000000,
    0xFFFF,
    0x10000,
    0x7FC00000,
    0x7F800000,
    0x7F7FFFFF,
    0xFF7FFFFF,
    0x00000080,
    0xFFFFFF7F
  };
  private static final List<String> TELLING_TEXT =
      List.of(
          "-1",
          "0",
          "2147483648",
          "65536",
          "1e308",
          "1e38",
          "-1e-300",
          "NaN",
          "null",
          "[]",
          "\"\"",
          " ",
          "\n");

  private final String parser;
  private final List<byte[]> samples = new ArrayList<>();
  private long slowest;
  private int cases;
  private int accepted;

  private Damage(String parser) {
    this.parser = parser;
  }

  /**
   * Takes a scratch folder, the number of mutations for each parser, and optionally the parsers.
   */
  public static void main(String[] arguments) throws IOException {
    List<String> chosen = List.of(arguments).subList(2, arguments.length);
    for (Damage damage : of(Path.of(arguments[0]))) {
      if (chosen.isEmpty() || chosen.contains(damage.parser)) {
        damage.mutate(Integer.parseInt(arguments[1]));
        damage.truncate(Integer.MAX_VALUE);
        System.out.printf(
            Locale.ROOT,
            "%-10s %7d cases, %5d read, the slowest in %4d ms%n",
            damage,
            damage.cases,
            damage.accepted,
            damage.slowest / 1_000_000);
      }
    }
  }

  /** Writes the samples into a folder, and returns them by parser. */
  static Collection<Damage> of(Path folder) throws IOException {
    Map<String, Damage> byParser = new TreeMap<>();
    for (Path sample : Samples.write(folder)) {
      byParser
          .computeIfAbsent(Disk.name(sample.getParent()), Damage::new)
          .samples
          .add(Files.readAllBytes(sample));
    }
    return byParser.values();
  }

  boolean acceptsAllUndamaged() {
    return samples.stream().allMatch(sample -> FuzzTarget.accepts(parser, sample));
  }

  /** Tries the smallest sample at every length, or at so many lengths spread evenly. */
  void truncate(int most) {
    byte[] sample = Collections.min(samples, Comparator.comparingInt(bytes -> bytes.length));
    for (int length = 0; length < sample.length; length += 1 + sample.length / most) {
      attempt(Arrays.copyOf(sample, length), "cut to " + length + " bytes");
    }
  }

  void mutate(int count) {
    for (int seed = 0; seed < count; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      byte[] bytes = samples.get(seed % samples.size()).clone();
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        bytes = change(bytes, random);
      }
      attempt(bytes, "mutation " + seed);
    }
  }

  /** Returns the share of the cases so far that got a clear error. */
  double refusedShare() {
    return 1 - (double) accepted / cases;
  }

  @Override
  public String toString() {
    return parser;
  }

  private byte[] change(byte[] bytes, SplittableRandom random) {
    // Half of the changes fall near the start, where the counts of a file full of grids are.
    int at =
        random.nextInt(random.nextBoolean() ? bytes.length - 4 : Math.min(bytes.length - 4, 2000));
    if (List.of("obj", "mesh", "json").contains(parser) && random.nextInt(4) > 0) {
      String text = new String(bytes, StandardCharsets.ISO_8859_1);
      String word =
          random.nextBoolean()
              ? TELLING_TEXT.get(random.nextInt(TELLING_TEXT.size()))
              : Integer.toString(random.nextInt(40));
      return (text.substring(0, at) + text.substring(at).replaceFirst("-?[\\d.]+", word))
          .getBytes(StandardCharsets.ISO_8859_1);
    }
    switch (random.nextInt(4)) {
      case 0 -> bytes[at] = (byte) random.nextInt();
      case 1 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
      case 2 -> System.arraycopy(bytes, random.nextInt(bytes.length - 4), bytes, at, 4);
      default ->
          ByteBuffer.wrap(bytes)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putInt(at, TELLING_WORDS[random.nextInt(TELLING_WORDS.length)]);
    }
    return bytes;
  }

  private void attempt(byte[] bytes, String how) {
    long start = System.nanoTime();
    try {
      accepted += FuzzTarget.accepts(parser, bytes) ? 1 : 0;
    } catch (RuntimeException | Error e) {
      throw new AssertionError(parser + ", " + how + ": " + e, e);
    }
    cases++;
    slowest = Math.max(slowest, System.nanoTime() - start);
  }
}
