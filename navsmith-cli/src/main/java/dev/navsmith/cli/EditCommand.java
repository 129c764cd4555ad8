package dev.navsmith.cli;

import dev.navsmith.Navsmith;
import dev.navsmith.Selection;
import dev.navsmith.World;
import dev.navsmith.format.Edit;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Box;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.io.Coordinates;
import dev.navsmith.job.UsageException;
import dev.navsmith.util.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
    description = "Change the selected polygons, mend what depends on them, and keep all else.")
final class EditCommand extends Command {
  @CommandLine.Mixin private Inputs inputs;
  @CommandLine.Mixin private SaveOptions destination;

  @CommandLine.Option(
      names = "--ids",
      paramLabel = "ID",
      split = ",",
      order = 1,
      description =
          "Select by the game's own ids; 5-9 is a range. Selections narrow each other. Default: everything.")
  private List<String> ids = new ArrayList<>();

  @CommandLine.Option(
      names = "--box",
      paramLabel = "X,Y,Z,X,Y,Z",
      order = 2,
      description = "Select what has its centre between two corners.")
  private @Nullable String box;

  @CommandLine.Option(
      names = "--tagged",
      paramLabel = "TAG",
      order = 3,
      description = "Select what has a tag, or lies in a named place.")
  private List<String> tagged = new ArrayList<>();

  @CommandLine.Option(
      names = "--unreachable-from",
      paramLabel = "X,Y,Z",
      order = 4,
      description = "Select what cannot be reached from a point.")
  private List<String> unreachableFrom = new ArrayList<>();

  @CommandLine.Option(
      names = "--islands-under",
      paramLabel = "AREA",
      order = 5,
      description = "Select the islands that are smaller than this.")
  private @Nullable Double islandsUnder;

  @CommandLine.Option(
      names = "--add-tag",
      paramLabel = "TAG",
      order = 10,
      description = "Add a tag.")
  private List<String> addTags = new ArrayList<>();

  @CommandLine.Option(
      names = "--remove-tag",
      paramLabel = "TAG",
      order = 11,
      description = "Remove a tag.")
  private List<String> removeTags = new ArrayList<>();

  @CommandLine.Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      order = 12,
      description = "Set a field, such as Fox attributes, Valve place or Havok material.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @CommandLine.Option(
      names = "--delete",
      order = 13,
      description = "Delete the polygons; in Silkroad, block them.")
  private boolean delete;

  @CommandLine.Option(
      names = "--move",
      paramLabel = "DX,DY,DZ",
      order = 14,
      description = "Move the polygons.")
  private @Nullable Vec3 move;

  EditCommand() {
    super(Option.Stage.READ, Option.Stage.EDIT);
  }

  @Override
  int run(Options common, Terminal terminal) {
    Options options = destination.applyTo(common);
    if (addTags.isEmpty()
        && removeTags.isEmpty()
        && settings.isEmpty()
        && !delete
        && move == null
        && !hasChangeOfOneGame(options)) {
      throw new UsageException(
          "Name a change, such as --add-tag, --remove-tag, --set, --delete or --move.");
    }
    World world = Navsmith.open(inputs.paths(), options);
    destination.save(world.edit(selection(world), edit()), terminal);
    return DONE;
  }

  private static boolean hasChangeOfOneGame(Options options) {
    return Navsmith.gameOptions().stream()
        .anyMatch(
            option ->
                option.stages().contains(Option.Stage.EDIT)
                    && options.given().contains(option.name()));
  }

  private Selection selection(World world) {
    Selection selection = ids.isEmpty() ? Selection.everything() : Selection.everything().ids(ids);
    for (String tag : tagged) {
      selection = selection.tagged(tag);
    }
    for (String point : unreachableFrom) {
      selection = selection.unreachableFrom(world.position(point));
    }
    selection = box == null ? selection : selection.box(box(box));
    return islandsUnder == null ? selection : selection.islandsUnder(islandsUnder);
  }

  private Edit edit() {
    Edit edit = move == null ? Edit.none() : Edit.none().move(move);
    for (String tag : addTags) {
      edit = edit.addTag(tag);
    }
    for (String tag : removeTags) {
      edit = edit.removeTag(tag);
    }
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      edit = edit.set(setting.getKey(), setting.getValue());
    }
    return delete ? edit.delete() : edit;
  }

  private static Box box(String text) {
    double[] n = Coordinates.numbers(text.replace(':', ' '));
    if (n.length != 6) {
      throw new UsageException(
          "--box needs two corners, X,Y,Z,X,Y,Z, but \""
              + text
              + "\" has "
              + Numbers.count(n.length, "number")
              + ".");
    }
    return Box.between(new Vec3(n[0], n[1], n[2]), new Vec3(n[3], n[4], n[5]));
  }
}
