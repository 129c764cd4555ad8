package dev.navsmith.viewer;

import dev.navsmith.format.Overlay;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Tags;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a plan shows besides the polygons.
 *
 * @param borders the kinds of border
 * @param surfaces the layers of triangles
 * @param marks the layers of lines and points
 */
record LayerChoice(Set<Border> borders, List<Layer> surfaces, List<Layer> marks) {
  private static final String ALL = "all";
  private static final String WITHOUT = "no-";

  /** Starts from the usual ones, and follows the wishes of {@code --layer} in order. */
  static LayerChoice of(Scene scene, List<String> wishes) {
    boolean wet = isWet(scene.mesh());
    List<Overlay> overlays = wet || !wishes.isEmpty() ? scene.world().overlays() : List.of();
    List<Layer> arrows = Arrows.of(scene.mesh());
    Map<String, Boolean> shown = new LinkedHashMap<>();
    Stream.concat(Stream.of(Border.values()).map(Border::style), arrows.stream().map(Layer::style))
        .forEach(style -> shown.put(style.name(), style.shown()));
    Layer.styles(overlays).forEach(style -> shown.put(style.name(), wet && style.shown()));
    wishes.forEach(wish -> follow(wish.toLowerCase(Locale.ROOT), shown));
    Predicate<Style> wanted = style -> shown.getOrDefault(style.name(), false);
    Set<Border> borders = EnumSet.allOf(Border.class);
    borders.removeIf(border -> !wanted.test(border.style()));
    List<Layer> chosen = new ArrayList<>(Layer.of(overlays, scene.mesh().frame(), wanted));
    arrows.stream().filter(layer -> wanted.test(layer.style())).forEach(chosen::add);
    Predicate<Layer> isSurface = layer -> layer.shape() == Overlay.Shape.TRIANGLES;
    return new LayerChoice(
        borders,
        chosen.stream().filter(isSurface).toList(),
        chosen.stream().filter(isSurface.negate()).toList());
  }

  /** Overlays take time, so they are made unasked only if water or ice calls for its surface. */
  private static boolean isWet(NavMesh mesh) {
    return IntStream.range(0, mesh.polygonCount())
        .mapToObj(mesh::tags)
        .anyMatch(tags -> tags.contains(Tags.WATER) || tags.contains(Tags.ICE));
  }

  private static void follow(String wish, Map<String, Boolean> shown) {
    boolean show = !wish.startsWith(WITHOUT);
    String name = show ? wish : wish.substring(WITHOUT.length());
    if (!name.equals(ALL) && !shown.containsKey(name)) {
      throw new UsageException(
          "There is no layer \""
              + name
              + "\". This input has: "
              + String.join(", ", shown.keySet())
              + ", or all.");
    }
    shown.replaceAll((layer, was) -> (name.equals(ALL) || name.equals(layer)) ? show : was);
  }
}
