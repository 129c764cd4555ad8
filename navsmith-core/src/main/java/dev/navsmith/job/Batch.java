package dev.navsmith.job;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One parallel pass over a list. Threads take the items in order, and stop at a failure. */
final class Batch<T, R> {
  private final String task;
  private final List<T> items;
  private final Function<? super T, ? extends R> work;
  private final Listener listener;
  private final AtomicReferenceArray<R> results;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();
  private final SortedMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();

  Batch(String task, List<T> items, Function<? super T, ? extends R> work, Listener listener) {
    this.task = task;
    this.items = items;
    this.work = work;
    this.listener = listener;
    this.results = new AtomicReferenceArray<>(items.size());
  }

  List<R> run(int threads) {
    List<Thread> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, items.size()); i++) {
      Thread thread = new Thread(this::drain, "navsmith-" + i);
      thread.setDaemon(true);
      thread.start();
      others.add(thread);
    }
    drain();
    others.forEach(this::await);
    for (Throwable failure : failures.values()) {
      if (failure instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failure;
    }
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }

  private void drain() {
    while (failures.isEmpty()) {
      int index = next.getAndIncrement();
      if (index >= items.size()) {
        return;
      }
      try {
        results.set(index, work.apply(items.get(index)));
        listener.progress(task, done.incrementAndGet(), items.size());
      } catch (RuntimeException | Error e) {
        failures.put(index, e);
      }
    }
  }

  private void await(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      failures.put(-1, new NavsmithException("", "", task + " was interrupted.", e));
    }
  }
}
