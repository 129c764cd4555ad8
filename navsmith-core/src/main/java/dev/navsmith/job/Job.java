package dev.navsmith.job;

import dev.navsmith.util.Internal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The threads and limits of a piece of work, and who hears of it. Immutable. */
public final class Job {
  private final int threads;
  private final Map<Limit, Long> limits;
  private final Listener listener;

  private Job(int threads, Map<Limit, Long> limits, Listener listener) {
    this.threads = threads;
    this.limits = limits;
    this.listener = listener;
  }

  /** Returns a job on all cores, with the standard limits, that nobody listens to. */
  public static Job standard() {
    return new Job(Runtime.getRuntime().availableProcessors(), Map.of(), note -> {});
  }

  /** Returns this job on at most so many threads. */
  public Job withThreads(int count) {
    if (count < 1) {
      throw new UsageException("The number of threads must be at least 1, not " + count + ".");
    }
    return new Job(count, limits, listener);
  }

  /** Returns this job with another value for a limit. */
  public Job withLimit(Limit limit, long value) {
    Map<Limit, Long> changed = new HashMap<>(limits);
    changed.put(limit, value);
    return new Job(threads, changed, listener);
  }

  /** Returns this job with another listener. */
  public Job withListener(Listener other) {
    return new Job(threads, limits, other);
  }

  /** Returns the most threads that the job may use. */
  public int threads() {
    return threads;
  }

  /** Returns the value of a limit. */
  public long limit(Limit limit) {
    return limits.getOrDefault(limit, limit.standard());
  }

  /** Refuses an amount that is past a limit. {@code what} starts the sentence: "The file". */
  @Internal
  public void require(Limit limit, double amount, String what) {
    if (!(amount <= (double) limit(limit))) {
      throw limit.exceededBy(what, limit(limit));
    }
  }

  /** Tells the user something, in a whole sentence. */
  @Internal
  public void note(String text) {
    listener.note(text);
  }

  /**
   * Works on the items in parallel, reports progress, and returns the results in order. If items
   * fail, the failure of the first of them is thrown, whatever the number of threads.
   */
  @Internal
  public <T, R> List<R> map(String task, List<T> items, Function<? super T, ? extends R> work) {
    return new Batch<T, R>(task, items, work, listener).run(threads);
  }
}
