package dev.navsmith.io;

import dev.navsmith.job.NavsmithException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Saves files so that none is ever half written. All are first written in full beside their
 * targets, under hidden names, and only then moved into place, each in one step.
 */
public final class SafeSave {
  private SafeSave() {}

  private record Staged(Path named, Path target, Path draft) {}

  /** Saves files and returns their paths. Unless {@code overwrite} is set, none may exist. */
  public static List<Path> save(List<Output> outputs, boolean overwrite) {
    Set<Path> seen = new HashSet<>();
    for (Output output : outputs) {
      requireFree(output.path(), overwrite);
      if (!seen.add(output.path().toAbsolutePath().normalize())) {
        throw new NavsmithException(
                "two files would be written under this name. Nothing was written.")
            .in(output.path().toString());
      }
    }
    List<Staged> staged = new ArrayList<>();
    try {
      outputs.forEach(output -> stage(output, staged));
      for (int i = 0; i < staged.size(); i++) {
        commit(staged.get(i), staged.subList(0, i));
      }
    } finally {
      staged.forEach(file -> file.draft.toFile().delete());
    }
    return outputs.stream().map(Output::path).toList();
  }

  /** Refuses a path that cannot or may not be written. */
  public static void requireFree(Path path, boolean overwrite) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new NavsmithException("cannot be written: it is a folder or a device, not a file.")
          .in(path.toString());
    }
    if (!overwrite && Files.exists(path)) {
      throw new NavsmithException("exists already. Use --force to replace it.").in(path.toString());
    }
  }

  private static void stage(Output output, List<Staged> staged) {
    try {
      boolean replaces = Files.exists(output.path());
      Path target = replaces ? output.path().toRealPath() : output.path().toAbsolutePath();
      Path folder = Objects.requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path draft =
          folder.resolve(
              ".navsmith-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        staged.add(new Staged(output.path(), target, draft));
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        output.content().writeTo(out);
        out.flush();
        if (replaces) {
          channel.force(true); // Else a power cut could leave neither the old bytes nor the new.
        }
      }
      if (replaces && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
    } catch (IOException e) {
      throw Disk.failure(output.path(), "written", e);
    }
  }

  private static void commit(Staged file, List<Staged> done) {
    try {
      Files.move(file.draft, file.target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      NavsmithException failure = Disk.failure(file.named, "written", e);
      String written =
          done.isEmpty()
              ? " No file was changed."
              : " These were written before it: " + done.stream().map(Staged::named).toList();
      throw new NavsmithException(failure.file(), "", failure.problem() + written, e);
    }
  }
}
