package dev.navsmith.valve.pack;

import dev.navsmith.format.Container;
import dev.navsmith.io.ByteReader;
import dev.navsmith.job.Job;
import dev.navsmith.job.Limit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** The bzip2 stream in which download servers hand out meshes and maps. */
final class Bzip2 implements Container.Compression {
  /**
   * A map is streamed, not held, so it may pass the limit on unpacked size by this many times its
   * packed size. Real maps shrink to a half or a fifth; a file that is made to waste time, to far
   * less.
   */
  private static final double BELIEVABLE_RATIO = 20;

  @Override
  public String id() {
    return "bzip2";
  }

  @Override
  public List<String> extensions() {
    return List.of(".bz2");
  }

  @Override
  public boolean recognises(byte[] head) {
    return ByteReader.startsWith(head, "BZh")
        && head.length > 3
        && head[3] >= '1'
        && head[3] <= '9';
  }

  /**
   * A map comes out cut down to its mesh, but still as a map, so that nobody writes a mesh over it.
   */
  @Override
  public byte[] unpack(byte[] bytes, Path file, Job job) {
    try (PushbackInputStream in = new PushbackInputStream(new Watched(bytes, job), 4)) {
      byte[] head = in.readNBytes(4);
      in.unread(head);
      if (!ByteReader.startsWith(head, Bsp.MAGIC)) {
        return Packs.readAll(in, job);
      }
      Bsp.Lump pakfile = Bsp.readHeader(in);
      job.require(
          Limit.UNPACKED_SIZE, (double) pakfile.end() - BELIEVABLE_RATIO * bytes.length, "The map");
      job.require(Limit.FILE_SIZE, (double) pakfile.end(), "The map");
      return Bsp.around(Bsp.findMesh(in, pakfile, file, job));
    } catch (IOException | IndexOutOfBoundsException e) {
      throw Packs.damaged("the bzip2 stream", e);
    }
  }

  @Override
  public byte[] pack(byte[] mesh) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new BZip2CompressorOutputStream(packed)) {
      out.write(mesh);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** Refuses early a stream that, at its rate so far, will pass the limit several times over. */
  private static final class Watched extends BZip2CompressorInputStream {
    private static final long SAMPLE_BYTES = 4 << 20;
    private static final double MARGIN = 4;

    private final int packed;
    private final Job job;
    private long unpacked;

    Watched(byte[] bytes, Job job) throws IOException {
      super(new ByteArrayInputStream(bytes), true);
      this.packed = bytes.length;
      this.job = job;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (unpacked > SAMPLE_BYTES) {
        double foreseen = (double) unpacked * packed / Math.max(1.0, (double) getCompressedCount());
        job.require(
            Limit.UNPACKED_SIZE, foreseen / MARGIN - BELIEVABLE_RATIO * packed, "The content");
      }
      int count = super.read(into, offset, length);
      unpacked += Math.max(0, count);
      return count;
    }
  }
}
