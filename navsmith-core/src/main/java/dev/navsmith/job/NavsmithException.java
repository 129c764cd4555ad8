package dev.navsmith.job;

import dev.navsmith.util.Internal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An input cannot be read, or an output cannot be made. The message is meant for people: it names
 * the file, the place and the cause.
 */
public class NavsmithException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String file;
  private final String place;
  private final String problem;

  /** Makes an error that has no place in a file. */
  public NavsmithException(String problem) {
    this("", "", problem, null);
  }

  /** Makes an error at a place, such as "line 12" or "offset 0x40". */
  public NavsmithException(String place, String problem) {
    this("", place, problem, null);
  }

  /** Makes an error. The file and the place are empty where they are not known. */
  public NavsmithException(String file, String place, String problem, @Nullable Throwable cause) {
    super(
        Stream.of(file, place, problem)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(": ")),
        cause);
    this.file = file;
    this.place = place;
    this.problem = problem;
  }

  /** Returns this error with a file's name, unless it has one already. */
  @Internal
  public NavsmithException in(String name) {
    return file.isEmpty() ? new NavsmithException(name, place, problem, this) : this;
  }

  /** Returns the file, or an empty string. */
  public String file() {
    return file;
  }

  /** Returns the place in the file, or an empty string. */
  public String place() {
    return place;
  }

  /** Returns what is wrong, without file and place. */
  public String problem() {
    return problem;
  }
}
