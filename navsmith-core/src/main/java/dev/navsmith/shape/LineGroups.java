package dev.navsmith.shape;

import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.Soup;
import java.util.Arrays;
import java.util.Optional;

/** The names of the groups whose lines say what faces cannot. A name may go on after these. */
final class LineGroups {
  /** One can walk from the face where the line starts to the face where it ends. */
  static final String OPEN = "portal-open";

  /** One cannot, although the two faces meet. */
  static final String CLOSED = "portal-closed";

  private LineGroups() {}

  static String of(Link.Kind kind) {
    return "link-" + kind.tag();
  }

  static boolean has(Soup.Line line, String name) {
    return line.label().group().regionMatches(true, 0, name, 0, name.length());
  }

  static Optional<Link.Kind> linkKind(Soup.Line line) {
    return Arrays.stream(Link.Kind.values()).filter(kind -> has(line, of(kind))).findFirst();
  }
}
