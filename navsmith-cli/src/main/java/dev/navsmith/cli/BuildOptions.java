package dev.navsmith.cli;

import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;

/** What to write, for the commands that make game files. */
final class BuildOptions {
  @CommandLine.Option(
      names = "--as",
      paramLabel = "TARGET",
      order = 1,
      description =
          "nav2, nav:cs16|css|csgo|tf2|gmod|l4d|l4d2, hknm2:wiiu|switch, nvm, obj, glb or json. Default: by the extension of OUTPUT.")
  private String target = "";

  @CommandLine.Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      order = 50,
      description = "A value for the target, such as Fox attributes=1249 or Havok material=6.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @CommandLine.Option(
      names = "--move",
      paramLabel = "DX,DY,DZ",
      order = 62,
      description = "Shift the result, in the target's coordinates.")
  private Vec3 move = Vec3.ZERO;

  @CommandLine.Option(names = "--force", order = 70, description = "Replace files that exist.")
  private boolean force;

  Options applyTo(Options options) {
    Options result = options.withTarget(target).withMove(move).withOverwrite(force);
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      result = result.withSetting(setting.getKey(), setting.getValue());
    }
    return result;
  }
}
