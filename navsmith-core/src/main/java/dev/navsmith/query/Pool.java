package dev.navsmith.query;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends working memory to threads, mostly the same to the same. Unlike a thread-local value, it is
 * freed together with its owner.
 */
final class Pool<T> {
  private static final int SLOTS = 64;

  /** Keeps each slot on a cache line of its own. */
  private static final int STRIDE = 32;

  private final AtomicReferenceArray<@Nullable T> slots =
      new AtomicReferenceArray<>(SLOTS * STRIDE);
  private final Supplier<T> maker;

  Pool(Supplier<T> maker) {
    this.maker = maker;
  }

  T take() {
    T kept = slots.getAndSet(slot(), null);
    return kept != null ? kept : maker.get();
  }

  void giveBack(T item) {
    slots.lazySet(slot(), item);
  }

  @SuppressWarnings("deprecation") // Its successor, threadId, needs Java 19.
  private static int slot() {
    return (int) (Thread.currentThread().getId() % SLOTS) * STRIDE;
  }
}
