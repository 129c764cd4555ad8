package dev.navsmith.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GraphTest {
  @Property(tries = 200)
  void nodesShareAComponentExactlyWhenEachReachesTheOther(@ForAll long seed) {
    Random random = new Random(seed);
    int nodes = 1 + random.nextInt(12);
    Graph.Builder builder = new Graph.Builder(nodes);
    for (int i = random.nextInt(25); i > 0; i--) {
      builder.edge(random.nextInt(nodes), random.nextInt(nodes), 1);
    }
    Graph graph = builder.build();
    int[] components = graph.strongComponents();
    for (int a = 0; a < nodes; a++) {
      for (int b = 0; b < nodes; b++) {
        assertThat(components[a] == components[b])
            .isEqualTo(reaches(graph, a, b) && reaches(graph, b, a));
      }
    }
  }

  @Test
  void theSearchTakesTheCheaperDetour() {
    Graph.Builder builder = new Graph.Builder(3);
    builder.edge(0, 2, 5);
    builder.edge(0, 1, 1);
    builder.edge(1, 2, 2);
    Graph.Paths paths = builder.build().search(new int[] {0}, node -> node == 2);
    assertThat(paths.to(paths.goal())).containsExactly(0, 1, 2);
    assertThat(paths.cost()[2]).isEqualTo(3);
  }

  private static boolean reaches(Graph graph, int from, int to) {
    return graph.search(new int[] {from}, node -> node == to).goal() == to;
  }
}
