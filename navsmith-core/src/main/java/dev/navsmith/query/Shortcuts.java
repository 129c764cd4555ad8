package dev.navsmith.query;

import dev.navsmith.util.IntList;

/** What preparation knows of the shortest paths between nodes. Immutable. */
interface Shortcuts {
  /** Returns working memory for one thread at a time. */
  Finder finder();

  /** Joins the nodes that the start sees to those that see the goal. */
  interface Finder {
    /**
     * Returns the least total length, and lists the nodes of that path from the last to the first.
     * The length is infinite if there is no path.
     */
    double join(Distances sources, Distances targets, Place goal, IntList backwards);
  }
}
