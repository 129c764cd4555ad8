package dev.navsmith;

import dev.navsmith.format.Options;
import dev.navsmith.io.Disk;
import dev.navsmith.io.Output;
import dev.navsmith.io.SafeSave;
import dev.navsmith.job.Job;
import dev.navsmith.job.NavsmithException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Converts many files, each under its own name, into one folder. No result replaces another. */
final class EachConversion {
  private final Path folder;
  private final Options options;

  /** The input that each output is made from. */
  private final Map<Path, Path> sources = new ConcurrentHashMap<>();

  EachConversion(Path folder, Options options) {
    this.folder = folder;
    this.options = options;
  }

  List<Path> run(List<Path> inputs, Consumer<NavsmithException> onFailure) {
    return Batch.run("Converting", inputs, options, this::convert, onFailure).stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Path> convert(Opened<?> file) {
    Path source = file.input().path();
    Job job = options.job().withThreads(1).withListener(note -> note(source, note));
    List<Output> outputs = Conversion.intoFolder(file, folder, options.withJob(job));
    outputs.forEach(output -> claim(output.path(), source));
    return SafeSave.save(outputs, options.overwrite());
  }

  private void claim(Path output, Path source) {
    Path rival = sources.putIfAbsent(output.toAbsolutePath().normalize(), source);
    if (rival != null) {
      throw new NavsmithException(
          "was not converted, since "
              + rival
              + " becomes "
              + output
              + " too. Name only one of the two, or convert them into separate folders.");
    }
  }

  /** Among the notes on many files, each must say which it is about. */
  private void note(Path source, String text) {
    options.job().note(text.contains(Disk.name(source)) ? text : source + ": " + text);
  }
}
