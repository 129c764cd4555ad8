package dev.navsmith.mesh;

import dev.navsmith.util.Internal;
import java.util.List;
import java.util.Map;

/**
 * The colours of tags, links and layers, the same in pictures, the viewer and exports. A colour is
 * 0xRRGGBB in sRGB.
 */
@Internal
public final class Palette {
  /** The colour of ground that has no tag. */
  public static final int GROUND = 0x7f9bb8;

  private static final Map<String, Integer> KNOWN =
      Map.of(
          "",
          GROUND,
          Tags.WATER,
          0x2f86e8,
          Tags.ICE,
          0xbfeef7,
          Tags.CROUCH,
          0xf29b4b,
          Tags.STAIRS,
          0xb48cf0);

  /** Chosen by eye to be told apart. Those that follow them are computed. */
  private static final int[] FIRST = {
    0x45c4ae, 0xf2c45a, 0xee7d78, 0x6fa8f5, 0x9bd067, 0xd98ad6, 0xe59a62, 0x6fd3ea, 0x9a8ff0,
    0xf0a3b8
  };

  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Palette() {}

  /**
   * Returns a colour for each of some different names. The common tags of {@link Tags} have their
   * own, the empty name has {@link #GROUND}, and the others get {@link #nth} colours in order.
   */
  public static int[] of(List<String> names) {
    int[] colours = new int[names.size()];
    int next = 0;
    for (int i = 0; i < colours.length; i++) {
      Integer known = KNOWN.get(names.get(i));
      colours[i] = known != null ? known : nth(next++);
    }
    return colours;
  }

  /** Returns the colour of a kind of link. */
  public static int of(Link.Kind kind) {
    return switch (kind) {
      case GAP -> 0x7cf0ff;
      case DROP -> 0xff8a4c;
      case JUMP -> 0xb6ff5c;
      case LADDER -> 0xffe14d;
    };
  }

  /** Returns a colour of an endless series, in which those that are close in number differ most. */
  public static int nth(int index) {
    if (index < FIRST.length) {
      return FIRST[index];
    }
    double hue = index * GOLDEN_ANGLE;
    double grey = 178 - 22 * (index % 3);
    int colour = 0;
    for (int channel = 0; channel < 3; channel++) {
      double value = grey + 66 * StrictMath.cos(hue - channel * 2 * Math.PI / 3);
      colour = (colour << 8) | (int) value;
    }
    return colour;
  }
}
