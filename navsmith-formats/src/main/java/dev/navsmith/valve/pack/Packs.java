package dev.navsmith.valve.pack;

import dev.navsmith.format.Container;
import dev.navsmith.io.Disk;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import dev.navsmith.util.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;

/** Lists the containers, and has what they share. */
@Internal
public final class Packs {
  /** All containers. */
  public static final List<Container> ALL = List.of(new Bzip2(), new Bsp(), new Vpk());

  /** The {@link #rank} of the entry that the game looks for first. */
  static final int BEST = 3;

  private static final int CHUNK = 1 << 18;

  private Packs() {}

  /** Returns the name of the map that a mesh, a map or an archive is named for. */
  public static String mapName(Path file) {
    return Disk.name(file).replaceFirst("(?i)(_dir(?=\\.vpk))?(\\.(nav|bsp|vpk|bz2|json))+$", "");
  }

  /** Says how well an entry's name fits the mesh of an archive's map. 0 is no mesh at all. */
  static int rank(String entry, Path archive) {
    String name = entry.replace('\\', '/');
    if (name.equalsIgnoreCase("maps/" + mapName(archive) + ".nav")) {
      return BEST;
    }
    if (name.equalsIgnoreCase("maps/embed.nav")) {
      return 2;
    }
    return name.toLowerCase(Locale.ROOT).endsWith(".nav") ? 1 : 0;
  }

  /** Tells the user if an entry is not one that the game would take for the archive's map. */
  static void noteChoice(String entry, Path archive, Job job) {
    if (rank(entry, archive) == 1) {
      job.note(
          archive
              + " has no maps/"
              + mapName(archive)
              + ".nav, so this is its first mesh, "
              + entry
              + ".");
    }
  }

  static byte[] verified(byte[] content, long crc, String entry) {
    CRC32 actual = new CRC32();
    actual.update(content);
    if (actual.getValue() != crc) {
      throw new NavsmithException(entry, "its checksum does not match. The archive is damaged.");
    }
    return content;
  }

  /** Reads a stream to its end, and never holds more than the limit allows. */
  static byte[] readAll(InputStream in, Job job) throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    long size = 0;
    for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
      size += chunk.length;
      job.require(Limit.UNPACKED_SIZE, (double) size, "The content");
      if (size > Integer.MAX_VALUE - CHUNK) {
        throw new NavsmithException("unpacks to 2 GB or more, which no mesh does.");
      }
      chunks.add(chunk);
    }
    ByteBuffer all = ByteBuffer.allocate((int) size);
    chunks.forEach(all::put);
    return all.array();
  }

  /** Returns the error for a stream, such as "the bzip2 stream", that cannot be decoded. */
  static NavsmithException damaged(String what, Exception cause) {
    String reason =
        cause instanceof IOException && cause.getMessage() != null
            ? " (" + cause.getMessage() + ")"
            : "";
    return new NavsmithException("", "", what + " is cut short or damaged" + reason + ".", cause);
  }
}
