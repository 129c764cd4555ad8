package dev.navsmith.format;

import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Internal;

/** A file is sound for all we know, but holds no mesh. In a folder, such a file is passed over. */
@Internal
public final class NoMeshException extends NavsmithException {
  private static final long serialVersionUID = 1;

  /** Makes an error that says what the file is instead. */
  public NoMeshException(String problem) {
    super(problem);
  }
}
