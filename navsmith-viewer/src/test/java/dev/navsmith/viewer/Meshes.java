package dev.navsmith.viewer;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** Small meshes, written as OBJ. */
final class Meshes {
  static final String MARKUP = "</script><b>&amp;\"";

  private Meshes() {}

  /** Returns a level square from x, z = 0, 0 with some tags. */
  static String square(double x, double size, double height, String... tags) {
    String material =
        Stream.of(tags)
            .map(tag -> URLEncoder.encode(tag, StandardCharsets.UTF_8))
            .collect(Collectors.joining("+", "tags+", ""));
    return String.format(
        Locale.ROOT,
        "usemtl %s\nv %2$s %4$s 0\nv %2$s %4$s %5$s\nv %3$s %4$s %5$s\nv %3$s %4$s 0\nf -4 -3 -2 -1\n",
        material,
        x,
        x + size,
        height,
        size);
  }

  static Path write(Path file, String... faces) throws IOException {
    return Files.writeString(file, String.join("", faces));
  }

  /** Returns a name with markup in it, as far as the system allows that. */
  static String markupFileName() {
    return OS.WINDOWS.isCurrentOs() ? "&amp;.obj" : "<b>&amp;.obj";
  }
}
