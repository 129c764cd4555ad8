package dev.navsmith.cli;

import dev.navsmith.Changes;
import dev.navsmith.Navsmith;
import dev.navsmith.World;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import picocli.CommandLine;

@CommandLine.Command(description = "Mend what check reports and can be mended without guessing.")
final class RepairCommand extends Command {
  @CommandLine.Mixin private Inputs inputs;
  @CommandLine.Mixin private SaveOptions destination;

  RepairCommand() {
    super(Option.Stage.READ, Option.Stage.REPAIR);
  }

  @Override
  int run(Options options, Terminal terminal) {
    for (World world : Navsmith.openAll(inputs.paths(), destination.applyTo(options), this::fail)) {
      Changes changes = world.repair();
      changes
          .mends()
          .forEach(
              mend ->
                  terminal.print(mend.file() + ": " + mend.message() + " [" + mend.code() + "]"));
      destination.save(changes, terminal);
    }
    return DONE;
  }
}
