package dev.navsmith.cli;

import dev.navsmith.Comparison;
import dev.navsmith.Navsmith;
import dev.navsmith.World;
import dev.navsmith.diff.Change;
import dev.navsmith.diff.MeshDiff;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.json.JsonLine;
import dev.navsmith.mesh.Islands;
import dev.navsmith.mesh.NavMesh;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(description = "Say what changed between two meshes, of one format or of two.")
final class DiffCommand extends Command {
  @CommandLine.Parameters(index = "0", paramLabel = "A", description = "The file or folder before.")
  private Path before;

  @CommandLine.Parameters(index = "1", paramLabel = "B", description = "The file or folder after.")
  private Path after;

  @CommandLine.Option(
      names = "--tolerance",
      paramLabel = "DISTANCE",
      description =
          "Count points as equal within this. Default: what the formats round by, 5 mm at least.")
  private @Nullable Double tolerance;

  @CommandLine.Option(
      names = "--json",
      description = "Print one JSON object, which lists every change.")
  private boolean json;

  @CommandLine.Mixin private LevelOptions level;

  DiffCommand() {
    super(Option.Stage.READ);
  }

  @Override
  int run(Options common, Terminal terminal) {
    Options options = level.applyTo(common);
    World first = Navsmith.open(List.of(before), options);
    World second = Navsmith.open(List.of(after), options);
    Comparison comparison =
        tolerance == null ? first.compareWith(second) : first.compareWith(second, tolerance);
    if (json) {
      terminal.print(json(comparison));
    } else {
      comparison.summary().forEach(terminal::print);
    }
    return comparison.isSame() ? DONE : NO;
  }

  private JsonLine json(Comparison comparison) {
    MeshDiff diff = comparison.mesh();
    JsonLine line =
        new JsonLine()
            .with("same", comparison.isSame())
            .with("before", totals(before, diff.before()))
            .with("after", totals(after, diff.after()));
    for (Change.Kind kind : Change.Kind.values()) {
      line.with(kind.key(), diff.changes(kind).size());
    }
    return line.with("other_data", comparison.otherData())
        .with("changes", diff.changes().stream().map(DiffCommand::json).toList());
  }

  private static JsonLine totals(Path input, NavMesh mesh) {
    return new JsonLine()
        .with("file", input)
        .with("polygons", mesh.polygonCount())
        .with("area", mesh.planArea())
        .with("islands", Islands.of(mesh).count());
  }

  private static JsonLine json(Change change) {
    return new JsonLine()
        .with("kind", change.kind().key())
        .with("file", change.polygon().file())
        .with("id", change.polygon().id())
        .with("position", change.position())
        .with("detail", change.detail());
  }
}
