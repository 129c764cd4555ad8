package dev.navsmith.cli;

import dev.navsmith.World;
import dev.navsmith.mesh.Link;
import dev.navsmith.mesh.NavMesh;
import dev.navsmith.mesh.Tags;
import dev.navsmith.query.Agent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Who travels. */
final class AgentOptions {
  /** How far a point may be from a flat mesh, where all beside the faces is an obstacle. */
  private static final double FLAT_SNAP = 1e-3;

  @CommandLine.Option(
      names = "--avoid",
      paramLabel = "TAG",
      split = ",",
      order = 20,
      description = "Keep off ground and links with this tag, such as water or ladder.")
  private List<String> avoided = new ArrayList<>();

  @CommandLine.Option(
      names = "--cost",
      paramLabel = "TAG=FACTOR",
      order = 21,
      description =
          "Count distance with this tag so many times. The route is then cheap, but not always the cheapest.")
  private Map<String, Double> costs = new LinkedHashMap<>();

  @CommandLine.Option(
      names = {"--max-climb", "--climb"},
      paramLabel = "HEIGHT",
      order = 22,
      description = "Rise by at most this in one step or jump.")
  private @Nullable Double climb;

  @CommandLine.Option(
      names = {"--max-drop", "--drop"},
      paramLabel = "HEIGHT",
      order = 23,
      description = "Fall by at most this in one step or drop.")
  private @Nullable Double drop;

  @CommandLine.Option(
      names = "--radius",
      paramLabel = "LENGTH",
      order = 24,
      description = "Stay this far from the edge of the mesh. All lengths are in the game's unit.")
  private double radius;

  @CommandLine.Option(
      names = "--snap",
      paramLabel = "LENGTH",
      order = 25,
      description =
          "Take points that are up to this far from the mesh. Default: 2 m beside it and 5 m above or below.")
  private @Nullable Double snap;

  /** Says whether the options change where one can go, or at what cost. */
  boolean changeRoutes() {
    return !avoided.isEmpty() || !costs.isEmpty() || climb != null || drop != null || radius != 0;
  }

  Agent agent(World world, Terminal terminal) {
    Agent agent = Agent.standard().withRadius(radius);
    agent = climb == null ? agent : agent.withClimb(climb);
    agent = drop == null ? agent : agent.withDrop(drop);
    agent = world.isFlat() ? agent.withSnap(FLAT_SNAP) : agent;
    agent = snap == null ? agent : agent.withSnap(snap);
    for (String tag : avoided) {
      agent = agent.avoiding(tag.strip());
    }
    for (Map.Entry<String, Double> cost : costs.entrySet()) {
      agent = agent.withCost(cost.getKey().strip(), cost.getValue());
    }
    Stream.concat(avoided.stream(), costs.keySet().stream())
        .forEach(tag -> noteIfUnknown(tag.strip(), world.mesh(), terminal));
    return agent;
  }

  private static void noteIfUnknown(String typed, NavMesh mesh, Terminal terminal) {
    Set<String> tags = new TreeSet<>();
    IntStream.range(0, mesh.polygonCount()).mapToObj(mesh::tags).forEach(tags::addAll);
    for (Link link : mesh.links()) {
      tags.add(link.kind().tag());
      tags.addAll(link.tags());
    }
    if (tags.stream().noneMatch(tag -> Tags.matches(tag, typed))) {
      terminal.note(
          "Nothing has the tag \""
              + typed
              + "\". The mesh has "
              + (tags.isEmpty() ? "no tags" : String.join(", ", tags))
              + ".");
    }
  }
}
