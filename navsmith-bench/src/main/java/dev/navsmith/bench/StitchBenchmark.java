package dev.navsmith.bench;

import dev.navsmith.format.Options;
import dev.navsmith.job.Job;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Soup;
import dev.navsmith.obj.ObjFormat;
import dev.navsmith.shape.Conforming;
import dev.navsmith.shape.Stitcher;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Times the way from OBJ to conforming triangles and back on terrain of growing size, whose faces
 * are all loose. The time for each face should stay about the same.
 */
public final class StitchBenchmark {
  private static final int[] SIDES = {71, 224, 707};

  private StitchBenchmark() {}

  /** Prints a row for each size. The first round only warms up. */
  public static void main(String[] arguments) throws IOException {
    measure(SIDES[1]);
    System.out.println(
        "triangles   read ms  stitch ms  conform ms  export ms   (CPU time, one thread)");
    for (int side : SIDES) {
      System.out.println(measure(side));
    }
  }

  private static String measure(int side) throws IOException {
    byte[] obj = terrain(side);
    ObjFormat format = new ObjFormat();
    Path name = Path.of("terrain.obj");
    double start = 1000 * Meter.threadSeconds();
    Soup soup = format.read(obj, name, Options.defaults());
    double read = 1000 * Meter.threadSeconds();
    NavMesh mesh = Stitcher.stitch(soup, Job.standard());
    double stitched = 1000 * Meter.threadSeconds();
    int triangles = Conforming.triangles(mesh, 0.1, Job.standard()).polygonCount();
    double conformed = 1000 * Meter.threadSeconds();
    format
        .export(mesh, List.of(), name, Options.defaults())
        .writeTo(OutputStream.nullOutputStream());
    double exported = 1000 * Meter.threadSeconds();
    if (Islands.of(mesh).count() != 1) {
      throw new IllegalStateException("The terrain fell apart.");
    }
    return String.format(
        Locale.ROOT,
        "%,9d %9.0f %10.0f %11.0f %10.0f",
        triangles,
        read - start,
        stitched - read,
        conformed - stitched,
        exported - conformed);
  }

  private static byte[] terrain(int side) {
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < side * side; cell++) {
      for (int corner = 0; corner < 4; corner++) {
        int x = cell % side + corner / 2;
        int z = cell / side + (corner + 1) / 2 % 2;
        text.append("v ")
            .append(x)
            .append(" 0.")
            .append((x * 7 + z * 3) % 10)
            .append(' ')
            .append(z)
            .append('\n');
      }
      text.append("f -4 -3 -2\nf -4 -2 -1\n");
    }
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }
}
