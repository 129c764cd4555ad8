package dev.navsmith.silkroad;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The objects of one world, each once, however many regions list it. */
final class Scene {
  private final Map<String, Item> items = new LinkedHashMap<>();
  private final Models models;

  /**
   * An object.
   *
   * @param site the owner's file, or the first that lists it if that was not opened
   * @param links by outline edge, from all copies, since one may have a link that another lacks
   */
  record Item(Site site, Placement placement, Map<Integer, Target> links) {}

  /** Where a link leads: an outline edge of the object with an identity. */
  record Target(String identity, int edge) {}

  Scene(Atlas world) {
    models = new Models(world);
    for (Site site : world.sites()) {
      site.region().objects().forEach(object -> add(site, object));
    }
  }

  private void add(Site site, Placement object) {
    Item known = items.get(object.identity());
    Map<Integer, Target> links = known == null ? new TreeMap<>() : known.links;
    if (known == null || (object.owner().equals(site.id()) && !known.site.id().equals(site.id()))) {
      items.put(object.identity(), new Item(site, object, links));
    }
    List<Placement> listed = site.region().objects();
    for (Placement.Joint link : object.links()) {
      if (link.isSet() && link.otherObject() < listed.size()) {
        links.putIfAbsent(
            link.edge(), new Target(listed.get(link.otherObject()).identity(), link.otherEdge()));
      }
    }
  }

  Collection<Item> items() {
    return items.values();
  }

  Models models() {
    return models;
  }

  Optional<Solid> solid(Item item) {
    return Solid.of(item.site, item.placement, models);
  }
}
