package dev.navsmith.silkroad;

import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.io.Disk;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.nio.file.Path;
import java.util.Optional;

/** The file mapinfo.mfo, which says what regions the game loads. */
record MapInfo(int columns, int rows, long unknown, byte[] bits, byte[] tail) {
  static final String FILE_NAME = "mapinfo.mfo";
  static final int BIT_BYTES = 8192;

  private static final String SIGNATURE = "JMXVMFO 1000";

  /** Reads a folder's file. If there is none to read, a note says what follows from that. */
  static Optional<MapInfo> readOrNote(DataFolder folder) {
    String lost =
        "Without it, every region counts as switched on, even one that the game never loads.";
    try {
      Optional<MapInfo> map = folder.find(FILE_NAME).map(file -> read(file, folder.job()));
      if (map.isEmpty()) {
        folder.job().note(folder.path() + " has no " + FILE_NAME + ". " + lost);
      }
      return map;
    } catch (NavsmithException e) {
      folder.job().note(e.getMessage() + " " + lost);
      return Optional.empty();
    }
  }

  static MapInfo read(Path file, Job job) {
    ByteReader in = new ByteReader(Disk.read(file, job));
    try {
      Signature.require(in, SIGNATURE);
      in.in("the map of regions");
      return new MapInfo(
          in.u16(), in.u16(), in.i64(), in.bytes(BIT_BYTES), in.bytes(in.remaining()));
    } catch (NavsmithException e) {
      throw e.in(file.toString());
    }
  }

  byte[] write() {
    return new ByteWriter()
        .text(SIGNATURE)
        .u16(columns)
        .u16(rows)
        .i64(unknown)
        .bytes(bits)
        .bytes(tail)
        .toBytes();
  }

  boolean isEnabled(RegionId id) {
    return id.column() < columns
        && id.row() < Math.min(rows, RegionId.ROWS)
        && (bits[id.value() / Byte.SIZE] & mask(id)) != 0;
  }

  /** Returns the map with a region switched on, and grown to hold it. */
  MapInfo enabling(RegionId id) {
    byte[] more = bits.clone();
    more[id.value() / Byte.SIZE] |= (byte) mask(id);
    return new MapInfo(
        Math.max(columns, id.column() + 1), Math.max(rows, id.row() + 1), unknown, more, tail);
  }

  private static int mask(RegionId id) {
    return 0x80 >> (id.value() % Byte.SIZE);
  }
}
