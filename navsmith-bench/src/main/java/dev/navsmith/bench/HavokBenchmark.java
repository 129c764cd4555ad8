package dev.navsmith.bench;

import dev.navsmith.format.Container;
import dev.navsmith.format.GameFormat;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.havok.HavokFormat;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.MeshBuilder;
import dev.navsmith.mesh.NavMesh;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reads, writes, packs and unpacks a Havok tile of 2.2 MB, the size of the game's largest. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class HavokBenchmark {
  private static final Path FILE = Path.of("20-16.hknm2");
  private static final int SQUARES = 123;
  private static final int LEAST_BYTES = 2_200_000;

  @Param({"wiiu", "switch"})
  public String console;

  private Tile<?> tile;
  private Container.Compression yaz0;
  private byte[] packed;

  private record Tile<D>(GameFormat<D> format, D document, byte[] bytes) {
    /** Takes the document as it is read from a file, not as the builder leaves it. */
    static <D> Tile<D> build(GameFormat<D> format, String console) {
      byte[] bytes =
          format.write(
              format.build(terrain(), console, FILE, Options.defaults()).files().get(0).document());
      return new Tile<>(format, format.read(bytes, FILE, Options.defaults()), bytes);
    }

    byte[] write() {
      return format.write(document);
    }
  }

  /** Builds the tile. */
  @Setup
  public void build() {
    HavokFormat format = new HavokFormat();
    tile = Tile.build(format, console);
    if (tile.bytes.length < LEAST_BYTES) {
      throw new IllegalStateException("The tile has only " + tile.bytes.length + " bytes");
    }
    yaz0 = (Container.Compression) format.containers().get(0);
    packed = yaz0.pack(tile.bytes);
  }

  @Benchmark
  public Object read() {
    return tile.format.read(tile.bytes, FILE, Options.defaults());
  }

  @Benchmark
  public byte[] write() {
    return tile.write();
  }

  @Benchmark
  public byte[] pack() {
    return yaz0.pack(tile.bytes);
  }

  @Benchmark
  public byte[] unpack() {
    return yaz0.unpack(packed, FILE, Job.standard());
  }

  private static NavMesh terrain() {
    MeshBuilder out = NavMesh.builder(Frame.Y_UP);
    int row = SQUARES + 1;
    for (int z = 0; z < row; z++) {
      for (int x = 0; x < row; x++) {
        out.vertex(new Vec3(2.0 * x, 5 * Math.sin(x / 17.0) + 5 * Math.cos(z / 13.0), 2.0 * z));
      }
    }
    for (int square = 0; square < SQUARES * SQUARES; square++) {
      int at = square / SQUARES * row + square % SQUARES;
      out.polygon(square, at, at + row, at + row + 1, at + 1);
    }
    return out.joinSharedEdges().build();
  }
}
