package dev.navsmith.cli;

import dev.navsmith.Info;
import dev.navsmith.Navsmith;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.format.Summary;
import dev.navsmith.geometry.Box;
import dev.navsmith.json.JsonLine;
import dev.navsmith.util.Numbers;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(description = "Say what each file is and holds.")
final class InfoCommand extends Command {
  @CommandLine.Mixin private Inputs inputs;
  @CommandLine.Mixin private LevelOptions level;

  @CommandLine.Option(names = "--json", description = "Print one JSON object for each file.")
  private boolean json;

  InfoCommand() {
    super(Option.Stage.READ);
  }

  @Override
  int run(Options options, Terminal terminal) {
    for (Info info : Navsmith.info(inputs.paths(), level.applyTo(options), this::fail)) {
      terminal.print(json ? json(info) : text(info));
    }
    return DONE;
  }

  private static JsonLine json(Info info) {
    Summary summary = info.summary();
    return new JsonLine()
        .with("file", info.file())
        .with("format", info.format())
        .with("variant", summary.variant())
        .with("containers", info.containers())
        .with("polygons", summary.polygons())
        .with("area", summary.area())
        .with("bounds", summary.bounds())
        .with("islands", summary.islands())
        .with("details", summary.details());
  }

  private static String text(Info info) {
    Summary summary = info.summary();
    Map<String, Object> rows = new LinkedHashMap<>();
    rows.put("polygons", summary.polygons());
    rows.put("area", summary.area());
    rows.put("bounds", summary.bounds());
    rows.put("islands", summary.islands());
    rows.putAll(summary.details());
    int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0);
    StringBuilder text = new StringBuilder(info.file() + ": " + info.title());
    text.append(summary.variant().isEmpty() ? "" : " (" + summary.variant() + ")");
    text.append(info.containers().isEmpty() ? "" : " in " + String.join(", ", info.containers()));
    rows.forEach(
        (key, value) ->
            text.append("\n  ")
                .append(key.replace('_', ' '))
                .append(" ".repeat(width - key.length() + 2))
                .append(words(value)));
    return text.toString();
  }

  private static String words(@Nullable Object value) {
    if (value instanceof Box box) {
      return box.isEmpty() ? "none" : box.min() + " to " + box.max();
    }
    if (value instanceof Collection<?> list) {
      boolean nested =
          list.stream().anyMatch(member -> member instanceof Map || member instanceof Collection);
      return list.isEmpty()
          ? "none"
          : list.stream().map(InfoCommand::words).collect(Collectors.joining(nested ? "; " : ", "));
    }
    if (value instanceof Map<?, ?> map) {
      return words(
          map.entrySet().stream()
              .map(entry -> entry.getKey() + " " + words(entry.getValue()))
              .toList());
    }
    if (value instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    return value instanceof Double || value instanceof Float
        ? Numbers.text(((Number) value).doubleValue())
        : String.valueOf(value);
  }
}
