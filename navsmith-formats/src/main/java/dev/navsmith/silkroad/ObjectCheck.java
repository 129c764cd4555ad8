package dev.navsmith.silkroad;

import dev.navsmith.format.Findings;
import dev.navsmith.format.Rule;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.util.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/** Checks the objects of one region, as far as their models are at hand. */
final class ObjectCheck {
  private final Site site;
  private final List<Placement> objects;
  private final Models models;
  private final Findings.InFile findings;

  ObjectCheck(Site site, Models models, Findings.InFile findings) {
    this.site = site;
    this.objects = site.region().objects();
    this.models = models;
    this.findings = findings;
  }

  /** Returns the open cells that an object reaches into and that do not list it. */
  static int[] cellsLacking(Site site, int index, Models models) {
    Region region = site.region();
    Solid solid = Solid.of(site, region.objects().get(index), models).orElse(null);
    if (solid == null) {
      return new int[0];
    }
    return IntStream.range(0, Math.min(region.openCount(), Tiles.COUNT))
        .filter(
            number -> {
              Cell cell = region.cells().get(number);
              Convex shape = Convex.of(site.id(), cell.bounds());
              return solid.isNear(shape.bounds())
                  && !cell.objects().contains(index)
                  && solid.any(shape::overlaps);
            })
        .toArray();
  }

  void run() {
    List<Cell> cells = site.region().cells();
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int index : cells.get(cell).objects()) {
        if (index >= objects.size()) {
          findings.report(
              Rules.OBJECT_INDEX,
              "cell " + cell,
              site.middle(cells.get(cell).bounds()),
              "It lists " + missing(index));
        }
      }
    }
    for (int index = 0; index < objects.size(); index++) {
      checkPlace(index);
      checkModel(index);
      checkLinks(index);
    }
  }

  private void checkPlace(int index) {
    Placement object = objects.get(index);
    Vec3 at = object.position().toVec3();
    double inward =
        Math.min(Math.min(at.x(), Region.SIZE - at.x()), Math.min(at.z(), Region.SIZE - at.z()));
    boolean inPlace = object.owner().equals(site.id()) ? inward >= 0 : inward <= 0;
    if (!inPlace || !at.isFinite() || !Float.isFinite(object.yaw())) {
      report(
          Rules.OBJECT_PLACE,
          index,
          "It stands at "
              + at
              + " with yaw "
              + Numbers.text(object.yaw())
              + ", and is owned by region "
              + object.owner()
              + ".");
    }
  }

  private void checkModel(int index) {
    Models.Asset asset = models.of(objects.get(index));
    if (asset.broken()) {
      report(Rules.OBJECT_MESH, index, "Its model cannot be loaded: " + asset.problem());
    }
    int[] lacking = cellsLacking(site, index, models);
    if (lacking.length > 0) {
      report(
          Rules.OBJECT_UNLISTED,
          index,
          "It reaches into cell " + lacking[0] + ", which does not list it.");
    }
  }

  private void checkLinks(int index) {
    for (Placement.Joint link : objects.get(index).links()) {
      if (!link.isSet()) {
        continue;
      }
      if (link.otherObject() >= objects.size()) {
        report(Rules.OBJECT_INDEX, index, "It links to " + missing(link.otherObject()));
      } else if (!mayLink(index, link.edge()) || !mayLink(link.otherObject(), link.otherEdge())) {
        report(
            Rules.LINK_EDGE,
            index,
            "It links its edge "
                + link.edge()
                + " to edge "
                + link.otherEdge()
                + " of object "
                + link.otherObject()
                + ".");
      }
    }
  }

  /** With no model at hand, any edge may be right. */
  private boolean mayLink(int index, int edge) {
    return models
        .of(objects.get(index))
        .model()
        .map(
            model ->
                edge < model.outline().size() && model.outline().get(edge).has(EdgeFlags.GLOBAL))
        .orElse(true);
  }

  private String missing(int index) {
    return "object "
        + index
        + ", but the region has "
        + Numbers.count(objects.size(), "object")
        + ".";
  }

  private void report(Rule rule, int index, String problem) {
    findings.report(rule, "object " + index, Solid.position(site, objects.get(index)), problem);
  }
}
