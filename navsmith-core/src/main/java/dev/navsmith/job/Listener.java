package dev.navsmith.job;

/** Hears what a job has to say while it runs. Any thread may call it. */
@FunctionalInterface
public interface Listener {
  /** Hears something that the user should know, such as what a conversion left out. */
  void note(String text);

  /** Hears that {@code done} of the {@code total} steps of a task are finished. */
  default void progress(String task, int done, int total) {}
}
