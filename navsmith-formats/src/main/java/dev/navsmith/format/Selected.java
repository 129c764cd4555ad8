package dev.navsmith.format;

import dev.navsmith.geometry.Box;
import dev.navsmith.mesh.Origin;
import dev.navsmith.util.Internal;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The polygons that an edit is about, by the ids that their {@link Origin}s have. */
@Internal
public final class Selected {
  private static final Selected EVERYTHING = new Selected(null, null);

  private final @Nullable Map<String, Set<String>> idsByFile;
  private final @Nullable Box box;

  private Selected(@Nullable Map<String, Set<String>> idsByFile, @Nullable Box box) {
    this.idsByFile = idsByFile;
    this.box = box;
  }

  /** Selects all that the files hold, even what their mesh leaves out. */
  public static Selected everything() {
    return EVERYTHING;
  }

  public static Selected of(Collection<Origin> origins, @Nullable Box box) {
    return new Selected(
        origins.stream()
            .collect(
                Collectors.groupingBy(
                    Origin::file, Collectors.mapping(Origin::id, Collectors.toSet()))),
        box);
  }

  public boolean isEverything() {
    return idsByFile == null;
  }

  /** Says whether anything in a file is selected. */
  public boolean touches(MeshFile<?> file) {
    return idsByFile == null || idsByFile.containsKey(file.label());
  }

  public boolean has(MeshFile<?> file, String id) {
    return idsByFile == null || idsByFile.getOrDefault(file.label(), Set.of()).contains(id);
  }

  /** Returns the box that the user selected by, for a format that edits within polygons. */
  public Optional<Box> box() {
    return Optional.ofNullable(box);
  }
}
