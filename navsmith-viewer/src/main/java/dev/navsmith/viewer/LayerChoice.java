package dev.navsmith.viewer;

import dev.navsmith.job.UsageException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The borders and layers that a plan shows. */
record LayerChoice(Set<Border> borders, List<Layer> layers) {
  private static final String ALL = "all";
  private static final String WITHOUT = "no-";

  /** Starts from the usual ones, and follows the wishes of {@code --layer} in order. */
  static LayerChoice of(Scene scene, List<String> wishes) {
    List<Layer> layers =
        Stream.concat(scene.overlays().stream(), Arrows.of(scene.mesh()).stream()).toList();
    Map<String, Boolean> shown = new LinkedHashMap<>();
    Stream.concat(Stream.of(Border.values()).map(Border::style), layers.stream().map(Layer::style))
        .forEach(style -> shown.put(style.name(), style.shown()));
    wishes.forEach(wish -> follow(wish.toLowerCase(Locale.ROOT), shown));
    Predicate<Style> wanted = style -> shown.getOrDefault(style.name(), false);
    Set<Border> borders = EnumSet.allOf(Border.class);
    borders.removeIf(border -> !wanted.test(border.style()));
    return new LayerChoice(
        borders, layers.stream().filter(layer -> wanted.test(layer.style())).toList());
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
    shown.replaceAll((layer, was) -> name.equals(ALL) || name.equals(layer) ? show : was);
  }
}
