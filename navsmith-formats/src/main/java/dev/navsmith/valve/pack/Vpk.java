package dev.navsmith.valve.pack;

import dev.navsmith.format.Container;
import dev.navsmith.format.NoMeshException;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import dev.navsmith.job.NavsmithException;
import java.nio.file.Path;
import java.util.List;

/** Valve's archive, versions 1 and 2, in which Source 2 keeps its maps. */
final class Vpk implements Container {
  private static final int MAGIC = 0x55AA1234;
  private static final int THIS_FILE = 0x7FFF;
  private static final int LONGEST_NAME = 1024;

  /**
   * An entry. Its first bytes may be in the tree itself, and {@code offset} counts from the tree's
   * end.
   */
  private record Entry(
      String name, long crc, int archive, long offset, long length, byte[] inline) {
    static Entry read(ByteReader in, String name) {
      long crc = in.u32();
      int inlineLength = in.u16();
      return new Entry(name, crc, in.u16(), in.u32(), in.u32(), in.skip(2).bytes(inlineLength));
    }
  }

  @Override
  public String id() {
    return "vpk";
  }

  @Override
  public List<String> extensions() {
    return List.of(".vpk");
  }

  @Override
  public boolean recognises(byte[] head) {
    return head.length >= 4 && new ByteReader(head).i32() == MAGIC;
  }

  @Override
  public byte[] unpack(byte[] bytes, Path file, Job job) {
    ByteReader in = new ByteReader(bytes).in("the VPK header").skip(4);
    long version = in.u32();
    if (version != 1 && version != 2) {
      throw in.seek(4)
          .error("VPK version " + version + " is not known. navsmith reads versions 1 and 2.");
    }
    long treeSize = in.u32();
    int treeStart = in.skip(version == 2 ? 16 : 0).position();
    Entry mesh = findMesh(in.slice(treeStart, treeSize, "the VPK's tree"), file);
    Packs.noteChoice(mesh.name, file, job);
    ByteWriter content = new ByteWriter().bytes(mesh.inline);
    if (mesh.length > 0) {
      if (mesh.archive != THIS_FILE) {
        throw new NavsmithException(
            mesh.name,
            "it lies in part "
                + mesh.archive
                + " of an archive of several files. Extract it with a VPK tool.");
      }
      job.require(Limit.UNPACKED_SIZE, (double) mesh.length, mesh.name);
      content.bytes(
          in.slice(treeStart + treeSize + mesh.offset, mesh.length, mesh.name).bytes(mesh.length));
    }
    return Packs.verified(content.toBytes(), mesh.crc, mesh.name);
  }

  /** The tree nests extensions, folders and names. An empty string closes each list. */
  private static Entry findMesh(ByteReader tree, Path file) {
    Entry best = null;
    int bestRank = 0;
    for (String ending = name(tree); !ending.isEmpty(); ending = name(tree)) {
      for (String folder = name(tree); !folder.isEmpty(); folder = name(tree)) {
        for (String name = name(tree); !name.isEmpty(); name = name(tree)) {
          Entry entry =
              Entry.read(tree, (folder.isBlank() ? "" : folder + "/") + name + "." + ending);
          int rank = ending.equalsIgnoreCase("nav") ? Packs.rank(entry.name, file) : 0;
          if (rank > bestRank) {
            best = entry;
            bestRank = rank;
          }
        }
      }
    }
    if (best == null) {
      throw new NoMeshException("is a VPK archive with no .nav file in it.");
    }
    return best;
  }

  private static String name(ByteReader tree) {
    String name = tree.zeroEndedText();
    if (name.length() > LONGEST_NAME) {
      throw tree.error(
          "a name in the VPK's tree has " + name.length() + " letters. The file is damaged.");
    }
    return name;
  }
}
