package dev.navsmith.havok;

import dev.navsmith.format.Rule;

/** What {@code check} holds a file to. */
final class Rules {
  private static final String REPAIR = " Run repair to mend it.";

  static final Rule EDGE_LOOP =
      Rule.error(
          "edge-loop",
          "The game cannot walk around such a face. Mend it in the JSON form, or build the mesh again.");
  static final Rule FACE_SHAPE =
      Rule.warning(
          "face-shape",
          "The game expects convex faces that run counter-clockwise, and may steer through walls here. Build the mesh again.");
  static final Rule DATA_SIZE =
      Rule.error(
          "data-size",
          "The game would read the wrong materials. Make the lists match in the JSON form.");
  static final Rule PLAIN_DATA_SIZE =
      Rule.error("data-size", "The game may read past the table." + REPAIR).mendable();
  static final Rule OPPOSITE_EDGE =
      Rule.error("opposite-edge", "A search would step into the wrong face." + REPAIR).mendable();
  static final Rule BOUNDS =
      Rule.error("bounds", "The game may not look for faces outside the box." + REPAIR).mendable();
  static final Rule TREE =
      Rule.error("tree", "The game finds the face under a character by this tree." + REPAIR)
          .mendable();
  static final Rule MISSING_TABLE =
      Rule.warning("missing-table", "The game's own meshes have one." + REPAIR).mendable();
  static final Rule BROKEN_GRAPH =
      Rule.error("broken-graph", "A long search would read past the cluster graph." + REPAIR)
          .mendable();
  static final Rule CLUSTER_SHAPE =
      Rule.warning(
              "cluster-shape",
              "The game plans long routes over clusters, and expects them small and connected."
                  + REPAIR)
          .mendable();
  static final Rule CLUSTER_GRAPH =
      Rule.warning("cluster-graph", "Long routes may fail or go astray." + REPAIR).mendable();
  static final Rule VARIANT_NAME =
      Rule.warning(
          "variant-name",
          "navsmith takes the origin as 0,0,0. The game's names look like "
              + MeshName.AT_ZERO.text()
              + ".");
  static final Rule TILE_NAME =
      Rule.warning(
          "tile-name",
          "The game may load it in the wrong place. Rename the file, or build it again with --tiles.");
  static final Rule DUPLICATE_TILE =
      Rule.warning("duplicate-tile", "The seams of neither are checked. Keep one of them.");
  static final Rule STALE_SEAM =
      Rule.error(
              "stale-seam",
              "The game would join the wrong places, or crash. Run repair on the tile and its neighbours.")
          .mendable();
  static final Rule UNMIRRORED_SEAM =
      Rule.warning(
              "unmirrored-seam",
              "Whether the way is open may depend on which tile loads first." + REPAIR)
          .mendable();
  static final Rule UNLINKED_SEAM =
      Rule.warning("unlinked-seam", "Characters cannot cross. Unless that is meant, run repair.")
          .mendable();
  static final Rule SEAM_GRAPH =
      Rule.warning("seam-graph", "Long routes across the border may fail." + REPAIR).mendable();

  private Rules() {}
}
