package dev.navsmith.havok;

import dev.navsmith.geometry.Box;
import dev.navsmith.io.ByteReader;
import dev.navsmith.io.ByteWriter;
import java.util.List;
import java.util.Optional;

/** The compressed tree of boxes that finds faces by place. Its nodes are in pre-order. */
record Tree(List<Node> nodes, Aabb domain) {
  /**
   * A box that is cut out of its parent's. The arithmetic is in floats, as the game's is.
   *
   * @param x how far it is cut along that axis: the high nibble from below, the low one from above
   * @param value of a leaf, its face; else the number of leaves under its first child
   */
  record Node(int x, int y, int z, boolean leaf, int value) {
    static final int SIZE = 6;

    private static final int INNER = 0x80;
    private static final int VALUE_BITS = 23;
    private static final int NIBBLE = 15;
    private static final float STEP = 1f / 226f;

    static Node read(ByteReader in) {
      int x = in.u8();
      int y = in.u8();
      int z = in.u8();
      int high = in.u8();
      return new Node(x, y, z, high < INNER, (high & ~INNER) << 16 | in.u16());
    }

    void write(ByteWriter out) {
      int high = out.bits(value, VALUE_BITS) >> 16;
      out.u8(x).u8(y).u8(z).u8(leaf ? high : high | INNER).u16(value & 0xFFFF);
    }

    /** Returns the place of the second child of this node, which is at {@code own}. */
    int secondChild(int own) {
      return own + 2 * value;
    }

    Aabb box(Aabb parent) {
      Vec4 min = parent.min();
      Vec4 max = parent.max();
      return new Aabb(
          new Vec4(
              low(min.x(), max.x(), x >> 4),
              low(min.y(), max.y(), y >> 4),
              low(min.z(), max.z(), z >> 4),
              0),
          new Vec4(
              high(min.x(), max.x(), x & NIBBLE),
              high(min.y(), max.y(), y & NIBBLE),
              high(min.z(), max.z(), z & NIBBLE),
              0));
    }

    /** Returns this node with the tightest box that holds some bounds. */
    Node around(Box bounds, Aabb parent) {
      Vec4 min = parent.min();
      Vec4 max = parent.max();
      return new Node(
          cuts(min.x(), max.x(), bounds.min().x(), bounds.max().x()),
          cuts(min.y(), max.y(), bounds.min().y(), bounds.max().y()),
          cuts(min.z(), max.z(), bounds.min().z(), bounds.max().z()),
          leaf,
          value);
    }

    /**
     * Tries each cut in turn. A square root would be quicker, but rounds otherwise than the game.
     */
    private static int cuts(float min, float max, double least, double most) {
      int below = NIBBLE;
      while (below > 0 && low(min, max, below) > least) {
        below--;
      }
      int above = NIBBLE;
      while (above > 0 && high(min, max, above) < most) {
        above--;
      }
      return below << 4 | above;
    }

    private static float low(float min, float max, int cut) {
      return min + (max - min) * STEP * (cut * cut);
    }

    private static float high(float min, float max, int cut) {
      return max - (max - min) * STEP * (cut * cut);
    }
  }

  /** Reads an hkcdStaticAabbTree, which only points to the storage. */
  static Tree read(ObjectReader in) {
    return in.object(
        in.referenced().unused(1).pointer(),
        HavokClass.TREE_STORAGE,
        storage -> new Tree(storage.values(Node.SIZE, "tree nodes", Node::read), storage.aabb()));
  }

  void write(ObjectWriter out) {
    out.referenced()
        .unused(1)
        .pointer(
            new ObjectWriter.Target(
                HavokClass.TREE_STORAGE,
                storage -> storage.values("tree nodes", nodes, Node::write).aabb(domain)));
  }

  /**
   * Returns the box of each face's leaf, if this is a tree with one leaf for each of so many faces.
   */
  Optional<List<Aabb>> leafBoxes(int faces) {
    if (nodes.size() != Math.max(0, 2 * faces - 1)) {
      return Optional.empty();
    }
    Aabb[] boxes = new Aabb[faces];
    Aabb[] parents = new Aabb[nodes.size() + 1];
    int[] leaves = new int[nodes.size() + 1];
    parents[0] = domain;
    leaves[0] = faces;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      Aabb box = node.box(parents[i]);
      if (node.leaf && leaves[i] == 1 && node.value < faces && boxes[node.value] == null) {
        boxes[node.value] = box;
      } else if (!node.leaf && node.value >= 1 && node.value < leaves[i]) {
        parents[i + 1] = box;
        parents[node.secondChild(i)] = box;
        leaves[i + 1] = node.value;
        leaves[node.secondChild(i)] = leaves[i] - node.value;
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(List.of(boxes));
  }
}
