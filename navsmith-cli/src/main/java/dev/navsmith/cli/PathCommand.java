package dev.navsmith.cli;

import dev.navsmith.Navsmith;
import dev.navsmith.QueryTable;
import dev.navsmith.World;
import dev.navsmith.format.GameRouter;
import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.geometry.Vec3;
import dev.navsmith.job.UsageException;
import dev.navsmith.mesh.Spot;
import dev.navsmith.query.Navigator;
import dev.navsmith.query.Route;
import dev.navsmith.util.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(description = "Find the shortest route between two points, or many routes.")
final class PathCommand extends Command {
  /** Rows are printed after so many queries, so that a long table needs little memory. */
  private static final int QUERIES_AT_ONCE = 50_000;

  @CommandLine.Mixin private Inputs inputs;
  @CommandLine.Mixin private AgentOptions agent;
  @CommandLine.Mixin private LevelOptions level;

  @CommandLine.Option(
      names = "--from",
      paramLabel = "X,Y,Z",
      order = 1,
      description = "The start, in the game's coordinates. A setpos line works too.")
  private @Nullable String from;

  @CommandLine.Option(names = "--to", paramLabel = "X,Y,Z", order = 2, description = "The goal.")
  private @Nullable String to;

  @CommandLine.Option(
      names = "--queries",
      paramLabel = "FILE",
      order = 3,
      description = "Find a route for each row of a table with the columns sx sy sz gx gy gz.")
  private @Nullable Path queries;

  @CommandLine.Option(
      names = "--prepare",
      negatable = true,
      order = 4,
      description = "Spend time first to make each route much faster. Default: if it pays.")
  private @Nullable Boolean prepare;

  @CommandLine.Option(
      names = "--like-game",
      order = 30,
      description = "Go by the game's own graph and costs, as its bots do. For Fox and Valve.")
  private boolean likeGame;

  @CommandLine.Option(
      names = "--json",
      order = 40,
      description = "Print one JSON object for each route.")
  private boolean json;

  @CommandLine.Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 41,
      description = "Write the route as a line to an .obj or .glb file.")
  private @Nullable Path output;

  @CommandLine.Option(
      names = "--force",
      order = 42,
      description = "Let -o replace a file that exists.")
  private boolean force;

  PathCommand() {
    super(Option.Stage.READ);
  }

  @Override
  int run(Options common, Terminal terminal) {
    checkUsage();
    Options options = level.applyTo(common).withOverwrite(force);
    World world = Navsmith.open(inputs.paths(), options);
    if (queries != null) {
      return many(QueryTable.read(queries, world, options), world, options, terminal);
    }
    Vec3 start = world.position(Objects.requireNonNull(from));
    Vec3 goal = world.position(Objects.requireNonNull(to));
    return one(new QueryTable.Query(start, goal), world, options, terminal);
  }

  private void checkUsage() {
    if (queries == null ? from == null || to == null : from != null || to != null) {
      throw new UsageException("Give either both --from and --to, or --queries FILE.");
    }
    if (queries != null && output != null) {
      throw new UsageException("-o writes one route, so it does not go with --queries.");
    }
    if (likeGame && agent.changeRoutes()) {
      throw new UsageException(
          "--like-game goes by the game's own rules, so it takes no --avoid, --cost, --max-climb, --max-drop or --radius.");
    }
  }

  private int many(List<QueryTable.Query> all, World world, Options options, Terminal terminal) {
    Function<QueryTable.Query, Answer> solver =
        solver(world, navigator(world, all.size(), options, terminal));
    if (!json) {
      terminal.print(Answer.HEADER);
    }
    for (int first = 0; first < all.size(); first += QUERIES_AT_ONCE) {
      options
          .job()
          .map(
              "Finding routes",
              all.subList(first, Math.min(all.size(), first + QUERIES_AT_ONCE)),
              solver.andThen(answer -> json ? answer.json(world.mesh()).toString() : answer.row()))
          .forEach(terminal::print);
    }
    return DONE;
  }

  private int one(QueryTable.Query query, World world, Options options, Terminal terminal) {
    Navigator navigator = navigator(world, 1, options, terminal);
    Answer answer = solver(world, navigator).apply(query);
    if (!answer.found()) {
      explain(answer, query, world, navigator, terminal);
      return NO;
    }
    List<Path> written =
        output == null ? List.of() : world.saveLine(answer.ground(), output, options);
    terminal.print(json ? answer.json(world.mesh()) : answer.text(world));
    terminal.wrote(written);
    return DONE;
  }

  private void explain(
      Answer answer, QueryTable.Query query, World world, Navigator navigator, Terminal terminal) {
    Route route = navigator.route(query.from(), query.to());
    Vec3 missed = route.start().isEmpty() ? query.from() : query.to();
    boolean offMesh = answer.status() == Route.Status.OFF_MESH;
    Optional<Vec3> nearest =
        (offMesh ? navigator.nearest(missed) : route.nearestReachable().filter(spot -> !likeGame))
            .map(Spot::point);
    String where =
        nearest
            .map(
                point ->
                    Answer.place(point, world)
                        + ", "
                        + Numbers.text(point.distanceTo(missed))
                        + " away")
            .orElse("");
    if (json) {
      terminal.print(answer.json(world.mesh()).with("nearest", nearest.orElse(null)));
    } else if (offMesh) {
      terminal.print(
          "The "
              + (route.start().isEmpty() ? "start" : "goal")
              + " is off the mesh. "
              + (nearest.isEmpty()
                  ? "There is no ground to stand on."
                  : "The nearest ground is at " + where + ". Move the point, or raise --snap."));
    } else if (likeGame) {
      terminal.print(
          "The goal is unreachable by the game's graph"
              + (route.found() ? ", although the mesh has a way." : "."));
    } else {
      terminal.print(
          "The goal is unreachable. The nearest point that can be reached is " + where + ".");
    }
  }

  private Navigator navigator(World world, int routes, Options options, Terminal terminal) {
    Navigator navigator = Navigator.on(world.mesh(), agent.agent(world, terminal), options.job());
    boolean wanted = prepare == null ? navigator.isWorthPreparing(routes) : prepare;
    return wanted && !likeGame ? navigator.prepared(options.job()) : navigator;
  }

  private Function<QueryTable.Query, Answer> solver(World world, Navigator navigator) {
    if (!likeGame) {
      return query -> Answer.of(navigator.route(query.from(), query.to()));
    }
    GameRouter router =
        world
            .gameRouter()
            .orElseThrow(
                () ->
                    new UsageException(
                        "--like-game needs a Fox or Valve mesh, but this is "
                            + world.format()
                            + "."));
    return query ->
        Answer.ofGame(
            router,
            navigator.locate(query.from()),
            navigator.locate(query.to()),
            world.mesh().frame());
  }
}
