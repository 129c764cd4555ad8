package dev.navsmith.valve.pack;

import dev.navsmith.format.Container;
import dev.navsmith.format.NoMeshException;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.Job;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * A Source map, whose pakfile is a ZIP archive that may hold the mesh. It is read front to back.
 */
final class Bsp implements Container {
  static final String MAGIC = "VBSP";

  private static final int HEADER_BYTES = 1036;
  private static final int PAKFILE_ENTRY_AT = 648;

  /** A stretch of the map. */
  record Lump(long offset, long length) {
    long end() {
      return offset + length;
    }
  }

  @Override
  public String id() {
    return "bsp";
  }

  @Override
  public List<String> extensions() {
    return List.of(".bsp");
  }

  @Override
  public boolean recognises(byte[] head) {
    return ByteReader.startsWith(head, MAGIC);
  }

  @Override
  public byte[] unpack(byte[] bytes, Path file, Job job) {
    try {
      InputStream in = new ByteArrayInputStream(bytes);
      PakEntry mesh = findMesh(in, readHeader(in), file, job);
      Packs.noteChoice(mesh.name(), file, job);
      return mesh.unpack(job);
    } catch (IOException e) {
      throw Packs.damaged("the map's pakfile", e);
    }
  }

  /** Reads a map's header, and returns where its pakfile is. */
  static Lump readHeader(InputStream in) throws IOException {
    ByteReader header =
        new ByteReader(in.readNBytes(HEADER_BYTES))
            .slice(0, HEADER_BYTES, "the map's header")
            .seek(PAKFILE_ENTRY_AT);
    long first = header.u32();
    long second = header.u32();
    long third = header.u32();
    // Left 4 Dead 2 puts the lump's version, a small number, before its offset and length.
    Lump lump = first < HEADER_BYTES ? new Lump(second, third) : new Lump(first, second);
    if (lump.length == 0) {
      throw noMesh();
    }
    if (lump.offset < HEADER_BYTES) {
      throw header.error(
          "the map's pakfile is said to start within its header. The file is damaged.");
    }
    return lump;
  }

  /** Reads on from the header, and returns the mesh that the game would take, or else the first. */
  static PakEntry findMesh(InputStream in, Lump pakfile, Path file, Job job) throws IOException {
    in.skipNBytes(pakfile.offset - HEADER_BYTES);
    PakEntry best = null;
    int bestRank = 0;
    long at = pakfile.offset;
    while (at < pakfile.end() && bestRank < Packs.BEST) {
      PakEntry.Header header = PakEntry.Header.read(in, at, pakfile.end());
      if (header == null) {
        break;
      }
      int rank = Packs.rank(header.name(), file);
      if (rank > bestRank) {
        best = PakEntry.read(in, header, job);
        bestRank = rank;
      } else {
        in.skipNBytes(header.packedSize());
      }
      at += header.bytes().length + header.packedSize();
    }
    if (best == null) {
      throw noMesh();
    }
    return best;
  }

  /** Returns a map that has nothing but one entry. */
  static byte[] around(PakEntry entry) {
    byte[] header = entry.header().bytes();
    ByteWriter out = new ByteWriter().text(MAGIC).zeros(PAKFILE_ENTRY_AT - MAGIC.length());
    out.u32(HEADER_BYTES).u32((long) header.length + entry.packed().length);
    return out.zeros(HEADER_BYTES - out.position()).bytes(header).bytes(entry.packed()).toBytes();
  }

  private static NoMeshException noMesh() {
    return new NoMeshException(
        "is a map with no mesh packed into it. Look for a .nav file beside it.");
  }
}
