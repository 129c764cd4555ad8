package dev.navsmith.cli;

import dev.navsmith.Navsmith;
import dev.navsmith.format.Finding;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.json.JsonLine;
import dev.navsmith.util.Numbers;
import picocli.CommandLine;

@CommandLine.Command(
    description = "List errors and warnings: where, what they do to the game, how to mend them.")
final class CheckCommand extends Command {
  @CommandLine.Mixin private Inputs inputs;
  @CommandLine.Mixin private LevelOptions level;

  @CommandLine.Option(names = "--json", description = "Print one JSON object for each finding.")
  private boolean json;

  CheckCommand() {
    super(Option.Stage.READ, Option.Stage.CHECK);
  }

  @Override
  int run(Options options, Terminal terminal) {
    Navsmith.Report report = Navsmith.check(inputs.paths(), level.applyTo(options));
    report
        .findings()
        .forEach(finding -> terminal.print(json ? json(finding) : text(finding, terminal)));
    long errors = report.findings().stream().filter(Finding::isError).count();
    long repairable = report.findings().stream().filter(Finding::repairable).count();
    terminal.status(
        "Checked "
            + Numbers.count(report.files(), "file")
            + ": "
            + Numbers.count(errors, "error")
            + ", "
            + Numbers.count(report.findings().size() - errors, "warning")
            + "."
            + (repairable == 0 ? "" : " 'navsmith repair' can mend " + repairable + " of them."));
    return report.hasErrors() ? NO : DONE;
  }

  private static JsonLine json(Finding finding) {
    return new JsonLine()
        .with("file", finding.file())
        .with("severity", finding.severity())
        .with("code", finding.code())
        .with("message", finding.message())
        .with("where", finding.where())
        .with("position", finding.position().orElse(null))
        .with("repairable", finding.repairable());
  }

  private static String text(Finding finding, Terminal terminal) {
    String place =
        (finding.where() + finding.position().map(point -> " at " + point).orElse("")).strip();
    return finding.file()
        + ": "
        + terminal.coloured(finding.severity().toString(), finding.isError() ? 31 : 33)
        + ": "
        + (place.isEmpty() ? "" : place + ": ")
        + finding.message()
        + " ["
        + finding.code()
        + (finding.repairable() ? ", repairable]" : "]");
  }
}
