package dev.navsmith.format;

import dev.navsmith.io.Output;
import dev.navsmith.util.Internal;
import java.util.List;

/**
 * What a build makes.
 *
 * @param files the meshes, with any existing neighbours that had to change
 * @param companions other files that go with them, such as an index of regions
 */
@Internal
public record Built<D>(List<MeshFile<D>> files, List<Output> companions) {
  /** Returns meshes that need no other files. */
  public static <D> Built<D> of(List<MeshFile<D>> files) {
    return new Built<>(files, List.of());
  }
}
