package dev.navsmith.io;

import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Reads whole files, and puts what the file system refuses into words. */
public final class Disk {
  private Disk() {}

  /** Reads a file that is within the limit on size. */
  public static byte[] read(Path file, Job job) {
    try {
      job.require(Limit.FILE_SIZE, (double) Files.size(file), "The file");
      if (!Files.isRegularFile(file)) {
        throw new NavsmithException("cannot be read: it is not an ordinary file.");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw failure(file, "read", e);
    } catch (NavsmithException e) {
      throw e.in(file.toString());
    }
  }

  /** Reads the first bytes of a file. */
  public static byte[] head(Path file, int count) {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw failure(file, "read", e);
    }
  }

  /** Returns a file's name without its folder. */
  public static String name(Path file) {
    return Objects.toString(file.getFileName(), "");
  }

  /** Says whether a file's name has a lower-case ending, in any letter case. */
  public static boolean hasEnding(Path file, String ending) {
    return name(file).toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /** Returns a path without an ending, if it has that ending. */
  public static Path withoutEnding(Path file, String ending) {
    String name = name(file);
    return hasEnding(file, ending)
        ? file.resolveSibling(name.substring(0, name.length() - ending.length()))
        : file;
  }

  /** Returns the error for a file that cannot be "read" or "written". */
  public static NavsmithException failure(Path file, String verb, IOException e) {
    return new NavsmithException(
        file.toString(), "", "cannot be " + verb + ": " + reason(e) + ".", e);
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "access is denied";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return "the file " + exists.getFile() + " is in the way";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, e.getClass().getSimpleName());
  }
}
