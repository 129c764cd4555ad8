package dev.navsmith.cli;

import dev.navsmith.Navsmith;
import dev.navsmith.World;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.job.UsageException;
import dev.navsmith.query.Navigator;
import dev.navsmith.query.Route;
import dev.navsmith.viewer.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(description = "Draw a plan of a mesh, as PNG or SVG.")
final class RenderCommand extends Command {
  @CommandLine.Mixin private SceneOptions scene;
  @CommandLine.Mixin private AgentOptions agent;

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = "The .png or .svg file to write.")
  private Path output;

  @CommandLine.Option(names = "--force", order = 2, description = "Replace FILE if it exists.")
  private boolean force;

  @CommandLine.Option(
      names = "--width",
      paramLabel = "PIXELS",
      order = 3,
      description = "The width of the picture. Default: 1600.")
  private @Nullable Integer width;

  @CommandLine.Option(
      names = "--layer",
      paramLabel = "NAME",
      split = ",",
      order = 11,
      description = "Add a layer, such as tile-borders or all, or leave one out, as in no-portals.")
  private List<String> layers = new ArrayList<>();

  @CommandLine.Option(
      names = "--above",
      paramLabel = "HEIGHT",
      order = 12,
      description = "Show only what lies at this height or above.")
  private double above = Double.NEGATIVE_INFINITY;

  @CommandLine.Option(
      names = "--below",
      paramLabel = "HEIGHT",
      order = 13,
      description = "Show only what lies at this height or below.")
  private double below = Double.POSITIVE_INFINITY;

  @CommandLine.Option(names = "--findings", order = 14, description = "Mark what 'check' finds.")
  private boolean findings;

  @CommandLine.Option(
      names = "--from",
      paramLabel = "X,Y,Z",
      order = 15,
      description = "Draw the route that 'path' finds from here.")
  private @Nullable String from;

  @CommandLine.Option(names = "--to", paramLabel = "X,Y,Z", order = 16, description = "Its goal.")
  private @Nullable String to;

  RenderCommand() {
    super(Option.Stage.READ, Option.Stage.CHECK);
  }

  @Override
  int run(Options options, Terminal terminal) {
    if ((from == null) != (to == null)) {
      throw new UsageException("A route needs both --from and --to.");
    }
    System.setProperty("java.awt.headless", "true"); // Else Java calls on a display, if one is set.
    World world = Navsmith.open(scene.paths(), scene.forInputs(options));
    Plan plan = plan(world, options);
    if (from != null && to != null) {
      Navigator navigator = Navigator.on(world.mesh(), agent.agent(world, terminal));
      Route route = navigator.route(world.position(from), world.position(to));
      if (!route.found()) {
        terminal.status(
            "There is no route ("
                + route.status().label()
                + "), so nothing was drawn. 'navsmith path' tells more.");
        return NO;
      }
      plan = plan.withRoute(route.groundPoints());
    }
    plan.save(output, options.withOverwrite(force));
    terminal.wrote(List.of(output));
    return DONE;
  }

  private Plan plan(World world, Options options) {
    Plan plan = Plan.of(world).withSlice(above, below).withLayers(layers);
    plan = scene.colours().map(plan::withColours).orElse(plan);
    plan = width == null ? plan : plan.withWidth(width);
    plan = findings ? plan.withFindings(world.check()) : plan;
    if (scene.level().isPresent()) {
      plan = plan.withLevel(scene.level().get(), scene.forLevel(options));
    }
    return plan;
  }
}
