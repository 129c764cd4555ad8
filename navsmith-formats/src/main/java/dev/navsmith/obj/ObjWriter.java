package dev.navsmith.obj;

import dev.navsmith.format.Overlay;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.mesh.Soup;
import dev.navsmith.shape.MaterialNames;
import dev.navsmith.util.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a soup and overlays as OBJ, a piece at a time. */
final class ObjWriter {
  private static final int DECIMALS = 6;
  private static final long STEPS_A_UNIT = 1_000_000;

  /** Below this, a number's millionths fit a long. */
  private static final double LARGEST_FIXED = 1e12;

  private static final int CHUNK = 1 << 16;

  /** What would end a name, start a comment or continue a line. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{C}\\p{Z}#\\\\]");

  private final OutputStream out;
  private final StringBuilder text = new StringBuilder();
  private Soup.Label label = new Soup.Label("", "");
  private int vertexCount;

  ObjWriter(OutputStream out) {
    this.out = out;
  }

  /** Returns a coordinate as it will be read back. */
  static double rounded(double value) {
    return Math.rint(value * STEPS_A_UNIT) / STEPS_A_UNIT;
  }

  void write(Soup soup, List<Overlay> overlays) throws IOException {
    text.append("# navsmith mesh\n");
    for (int vertex = 0; vertex < soup.vertexCount(); vertex++) {
      vertex(soup.position(vertex));
    }
    for (int face = 0; face < soup.faceCount(); face++) {
      label(soup.label(face), false);
      text.append('f');
      for (int corner = 0; corner < soup.cornerCount(face); corner++) {
        text.append(' ').append(soup.vertex(face, corner) + 1);
      }
      endLine();
    }
    for (Soup.Line line : soup.lines()) {
      label(line.label(), true);
      element('l', line.from(), line.to());
    }
    for (Overlay overlay : overlays) {
      overlay(overlay);
    }
    flush();
  }

  /** Draws triangles as outlines, since faces would be taken for ground when read back. */
  private void overlay(Overlay overlay) throws IOException {
    label(new Soup.Label("layer-" + overlay.name(), MaterialNames.of(List.of())), true);
    int at = vertexCount;
    for (int point = 0; point < overlay.pointCount(); point++) {
      vertex(overlay.point(point));
    }
    while (at < vertexCount) {
      switch (overlay.shape()) {
        case POINTS -> element('p', at++);
        case LINES -> {
          element('l', at, at + 1);
          at += 2;
        }
        case TRIANGLES -> {
          element('l', at, at + 1, at + 2, at);
          at += 3;
        }
      }
    }
  }

  /** Blender forgets the groups of lines, but keeps the names of objects. */
  private void label(Soup.Label next, boolean asObject) {
    if (!next.group().equals(label.group())) {
      String name = UNSAFE.matcher(next.group()).replaceAll("_");
      text.append(asObject ? "o " + name + "\ng " : "g ").append(name).append('\n');
    }
    if (!next.material().equals(label.material())) {
      text.append("usemtl ").append(next.material()).append('\n');
    }
    label = next;
  }

  private void element(char keyword, int... vertices) throws IOException {
    text.append(keyword);
    for (int vertex : vertices) {
      text.append(' ').append(vertex + 1);
    }
    endLine();
  }

  private void vertex(Vec3 point) throws IOException {
    text.append('v');
    number(point.x());
    number(point.y());
    number(point.z());
    endLine();
    vertexCount++;
  }

  private void number(double value) {
    text.append(' ');
    if (Math.abs(value) >= LARGEST_FIXED) {
      text.append(Numbers.text(value, DECIMALS));
      return;
    }
    long steps = Math.round(Math.abs(value) * STEPS_A_UNIT);
    text.append(value < 0 && steps > 0 ? "-" : "").append(steps / STEPS_A_UNIT);
    long rest = steps % STEPS_A_UNIT;
    text.append(rest > 0 ? "." : "");
    for (long place = STEPS_A_UNIT / 10; rest > 0; place /= 10) {
      text.append(rest / place);
      rest %= place;
    }
  }

  private void endLine() throws IOException {
    if (text.append('\n').length() > CHUNK) {
      flush();
    }
  }

  private void flush() throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }
}
