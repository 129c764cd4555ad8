package dev.navsmith.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** A file that is to be written. */
public record Output(Path path, Content content) {
  /** Writes a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static Output of(Path path, byte[] bytes) {
    return new Output(path, out -> out.write(bytes));
  }
}
