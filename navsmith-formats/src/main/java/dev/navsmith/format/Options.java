package dev.navsmith.format;

import dev.navsmith.geometry.Frame;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.Job;
import dev.navsmith.job.UsageException;
import dev.navsmith.util.Internal;
import dev.navsmith.util.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * How files are opened, checked, built and saved. Immutable; each method names its command-line
 * flag.
 */
public final class Options {
  private Job job = Job.standard();
  private String target = "";
  private boolean overwrite;
  private OptionalDouble scale = OptionalDouble.empty();
  private Frame.Up up = Frame.Up.Y;
  private Vec3 move = Vec3.ZERO;
  private List<String> layers = List.of();
  private Map<String, String> settings = Map.of();
  private Map<String, List<String>> values = Map.of();

  private Options() {}

  /** Returns the options that hold when none is given. */
  public static Options defaults() {
    return new Options();
  }

  /** Sets the threads, the limits and who hears notes ({@code --threads}, {@code --limit}). */
  public Options withJob(Job value) {
    return copy(options -> options.job = value);
  }

  /** Sets what to write, such as "nav:tf2" ({@code --as}). Else the output's extension decides. */
  public Options withTarget(String value) {
    return copy(options -> options.target = value);
  }

  /** Lets existing files be replaced ({@code --force}). */
  public Options withOverwrite(boolean value) {
    return copy(options -> options.overwrite = value);
  }

  /**
   * Multiplies the numbers of OBJ or glTF by a factor, in place of the usual one ({@code --scale}).
   */
  public Options withScale(double value) {
    if (!(value > 0) || Double.isInfinite(value)) {
      throw new UsageException(
          "--scale must be a number above 0, not " + Numbers.text(value) + ".");
    }
    return copy(options -> options.scale = OptionalDouble.of(value));
  }

  /** Says which axis is up in OBJ or glTF ({@code --up}). */
  public Options withUp(Frame.Up value) {
    return copy(options -> options.up = value);
  }

  /** Shifts the result, in the target's coordinates ({@code --move}). */
  public Options withMove(Vec3 value) {
    return copy(options -> options.move = value);
  }

  /** Adds overlays, by name or "all", to an export ({@code --layer}). */
  public Options withLayers(List<String> names) {
    return copy(options -> options.layers = List.copyOf(names));
  }

  /** Sets a value for a build, such as Fox's "attributes" ({@code --set}). */
  public Options withSetting(String key, String value) {
    Map<String, String> all = new TreeMap<>(settings);
    all.put(key.toLowerCase(Locale.ROOT), value);
    return copy(options -> options.settings = Collections.unmodifiableMap(all));
  }

  /**
   * Adds a value to an option of one game, named as its flag without dashes: {@code with("hull",
   * "1")}.
   */
  public Options with(String name, String value) {
    Map<String, List<String>> all = new TreeMap<>(values);
    all.put(name, Stream.concat(values(name).stream(), Stream.of(value)).toList());
    return copy(options -> options.values = all);
  }

  @Internal
  public Job job() {
    return job;
  }

  @Internal
  public String target() {
    return target;
  }

  @Internal
  public boolean overwrite() {
    return overwrite;
  }

  @Internal
  public OptionalDouble scale() {
    return scale;
  }

  /** Returns the frame of OBJ and glTF files. */
  @Internal
  public Frame levelFrame() {
    return up == Frame.Up.Y ? Frame.Y_UP : Frame.Z_UP;
  }

  @Internal
  public Vec3 move() {
    return move;
  }

  @Internal
  public List<String> layers() {
    return layers;
  }

  @Internal
  public Map<String, String> settings() {
    return settings;
  }

  /** Returns the names of the games' own options that were given. */
  @Internal
  public Set<String> given() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** Returns all that was given for a game's own option, in order. */
  @Internal
  public List<String> values(String name) {
    return values.getOrDefault(name, List.of());
  }

  /** Returns the last value that was given for a game's own option. */
  @Internal
  public Optional<String> value(String name) {
    return values(name).stream().reduce((earlier, later) -> later);
  }

  /**
   * Returns these options with nobody listening, for work whose notes the user has had or does not
   * need.
   */
  @Internal
  public Options quiet() {
    return withJob(job.withListener(note -> {}));
  }

  private Options copy(Consumer<Options> change) {
    Options copy = new Options();
    copy.job = job;
    copy.target = target;
    copy.overwrite = overwrite;
    copy.scale = scale;
    copy.up = up;
    copy.move = move;
    copy.layers = layers;
    copy.settings = settings;
    copy.values = values;
    change.accept(copy);
    return copy;
  }
}
