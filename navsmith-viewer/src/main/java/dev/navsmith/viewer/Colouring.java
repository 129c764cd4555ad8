package dev.navsmith.viewer;

import dev.navsmith.mesh.NavMesh;

/** The colours of a mesh's polygons and their legend, for the page and the plans alike. */
sealed interface Colouring permits Groups, Ramp {
  /** Works out a colouring. A ramp spans the heights that the slice leaves. */
  static Colouring of(NavMesh mesh, ColourBy by, Slice slice) {
    return switch (by) {
      case HEIGHT -> Ramp.of(mesh, slice);
      case TAG -> Groups.byTag(mesh);
      case PLACE -> Groups.byPlace(mesh);
      case ISLAND -> Groups.byIsland(mesh);
      case SEGMENT -> Groups.bySegment(mesh);
    };
  }

  /** Returns what tells most about a mesh: its places, else its heights, else its islands. */
  static ColourBy usualFor(NavMesh mesh) {
    if (Place.of(mesh, polygon -> true).size() > 1) {
      return ColourBy.PLACE;
    }
    return mesh.frame().toPlan(mesh.bounds()).size().z() > 0 ? ColourBy.HEIGHT : ColourBy.ISLAND;
  }

  /** Returns the colour of a polygon where it has a height. */
  int colour(int polygon, double height);
}
