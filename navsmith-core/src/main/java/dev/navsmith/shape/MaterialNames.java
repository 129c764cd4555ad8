package dev.navsmith.shape;

import dev.navsmith.util.Internal;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Keeps tags in the name of a material, where modelling programs leave them alone: {@code
 * tags+crouch+place:Long%20Hall}.
 */
@Internal
public final class MaterialNames {
  private static final String PREFIX = "tags+";
  private static final String NO_TAGS = "untagged";

  /** What exporters call a material that nobody named, once it is made a tag. */
  private static final Pattern UNNAMED =
      Pattern.compile(
          "(|untagged|none|null|(\\d+-)?default-?(mat|material|obj)?|(no-?)?material|mat|wire"
              + "|initialshadinggroup|lambert|standardsurface|frontcolor)-?\\d*");

  /** What Blender adds to a name that it has already. */
  private static final Pattern COPY_NUMBER = Pattern.compile("\\.\\d{3}$");

  private MaterialNames() {}

  /** Returns a name from which {@link #tags} gives the same tags back. It is one word of ASCII. */
  public static String of(List<String> tags) {
    return tags.isEmpty()
        ? NO_TAGS
        : tags.stream().map(MaterialNames::escape).collect(Collectors.joining("+", PREFIX, ""));
  }

  /** Returns the tags in one of our names, another name as one tag, and none for a default name. */
  public static List<String> tags(String material) {
    String name = COPY_NUMBER.matcher(material).replaceFirst("");
    if (name.startsWith(PREFIX)) {
      return Arrays.stream(name.substring(PREFIX.length()).split("\\+"))
          .map(MaterialNames::unescape)
          .filter(tag -> !tag.isEmpty())
          .toList();
    }
    String tag =
        name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}:]+", "-").replaceAll("^-|-$", "");
    return UNNAMED.matcher(tag).matches() ? List.of() : List.of(tag);
  }

  private static String escape(String tag) {
    return URLEncoder.encode(tag, StandardCharsets.UTF_8)
        .replace("+", "%20")
        .replace(".", "%2E")
        .replace("%3A", ":");
  }

  private static String unescape(String word) {
    try {
      return URLDecoder.decode(word, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException typedByHand) {
      return word;
    }
  }
}
