package dev.navsmith.bench;

import java.lang.management.ManagementFactory;

/** Reads the time and the memory that benchmarks report. */
final class Meter {
  private Meter() {}

  /** Returns the seconds by the clock since a reading of {@link System#nanoTime}. */
  static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns the seconds of CPU time that this thread has used. */
  static double threadSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  /** Returns the megabytes of heap that are in use after a collection. */
  static double heapMegabytes() {
    for (int i = 0; i < 4; i++) {
      System.gc(); // The serial collector leaves some garbage in place three times out of four.
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }

  /** Returns the limit that -Xmx sets, in its own megabytes. */
  static long heapLimit() {
    return Runtime.getRuntime().maxMemory() >> 20;
  }
}
