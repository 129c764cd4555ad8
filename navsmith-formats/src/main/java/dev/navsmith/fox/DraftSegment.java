package dev.navsmith.fox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** A segment of a {@link Draft}. */
final class DraftSegment {
  /** A side gives its node two links, of two words each. */
  static final int WORDS_A_SIDE = 4;

  /** Where a file has a segment. */
  record Stored(GroupView group, int number) {
    Segment segment() {
      return group.segment(number);
    }

    Nodes.@Nullable Node node(int local) {
      Segment.Share share = group.shares[number];
      return local < share.nodeCount() ? group.nodes.get(share.firstNode() + local) : null;
    }

    Edges.@Nullable Edge edge(int local) {
      Segment.Share share = group.shares[number];
      return local < share.edgeCount() ? group.edges.get(share.firstEdge() + local) : null;
    }

    SegmentGraph.@Nullable Node coarse() {
      List<SegmentGraph.Node> nodes = group.group.segmentGraph().nodes();
      return number < nodes.size() ? nodes.get(number) : null;
    }
  }

  int group;
  final List<DraftFace> faces;

  /** Its island in each graph: as read, until the generator finds the islands anew. */
  final int[] islands;

  /** The segment as read, for as long as its faces are the same. */
  @Nullable Stored stored;

  /** Its number in the group, once the generator has numbered them. */
  int number;

  /** The number of its first node in the group, likewise. */
  int firstNode;

  DraftSegment(int group, List<DraftFace> faces, int[] islands) {
    this.group = group;
    this.faces = faces;
    this.islands = islands.clone();
    faces.forEach(face -> face.putIn(this));
  }

  /**
   * Shares faces out among segments that are connected, small enough, and of one attribute word and
   * one key. The faces of a segment keep their order.
   */
  static List<List<DraftFace>> grow(List<DraftFace> faces, ToLongFunction<DraftFace> key) {
    Map<DraftFace, Integer> free = new HashMap<>();
    faces.forEach(face -> free.put(face, free.size()));
    List<List<DraftFace>> pieces = new ArrayList<>();
    for (DraftFace seed : faces) {
      Integer first = free.remove(seed);
      if (first == null) {
        continue;
      }
      List<Integer> members = new ArrayList<>(List.of(first));
      long wanted = key.applyAsLong(seed);
      for (int i = 0; i < members.size(); i++) {
        for (DraftFace.Flank flank : faces.get(members.get(i)).flanks) {
          DraftFace next = flank.across == null ? seed : flank.across.face;
          if (members.size() < Segment.MOST_TRIANGLES
              && free.containsKey(next)
              && next.attributes == seed.attributes
              && key.applyAsLong(next) == wanted) {
            members.add(free.remove(next));
          }
        }
      }
      pieces.add(members.stream().sorted().map(faces::get).toList());
    }
    return pieces;
  }

  /** Returns this segment if it is sound and loses no face, and else the pieces that are left. */
  List<DraftSegment> pieces(Predicate<DraftFace> keep) {
    List<List<DraftFace>> pieces = grow(faces.stream().filter(keep).toList(), face -> 0);
    return pieces.size() == 1 && pieces.get(0).size() == faces.size()
        ? List.of(this)
        : pieces.stream().map(piece -> new DraftSegment(group, piece, islands)).toList();
  }

  int attributes() {
    return faces.get(0).attributes;
  }

  /** Returns how many words the links of its nodes take. */
  int linkWords() {
    int words = 0;
    for (DraftFace face : faces) {
      for (DraftFace.Flank flank : face.flanks) {
        DraftSegment beyond = flank.beyond();
        int twin = flank.abroad != null ? 3 : beyond == null ? 0 : beyond.group == group ? 1 : 2;
        words += WORDS_A_SIDE + twin;
      }
    }
    return words;
  }
}
