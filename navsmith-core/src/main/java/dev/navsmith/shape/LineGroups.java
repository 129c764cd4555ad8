package dev.navsmith.shape;

import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.Soup;
import dev.navsmith.util.Internal;
import java.util.Arrays;
import java.util.Optional;

/** The names of the groups whose lines say what faces cannot. A name may go on after these. */
@Internal
public final class LineGroups {
  /** One can walk from the face where the line starts to the face where it ends. */
  static final String OPEN = "portal-open";

  /** One cannot, although the two faces meet. */
  static final String CLOSED = "portal-closed";

  private LineGroups() {}

  static String of(Link.Kind kind) {
    return "link-" + kind.tag();
  }

  static boolean has(Soup.Label label, String name) {
    return label.group().regionMatches(true, 0, name, 0, name.length());
  }

  /** Returns the kind of link that lines with a label stand for, if they do. */
  public static Optional<Link.Kind> linkKind(Soup.Label label) {
    return Arrays.stream(Link.Kind.values()).filter(kind -> has(label, of(kind))).findFirst();
  }
}
