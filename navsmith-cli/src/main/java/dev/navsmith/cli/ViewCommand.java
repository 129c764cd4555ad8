package dev.navsmith.cli;

import dev.navsmith.format.Option;
import dev.navsmith.format.Options;
import dev.navsmith.viewer.Viewer;
import dev.navsmith.viewer.ViewerServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
    description = "Open a mesh in the 3D viewer, or export the viewer as one file.")
final class ViewCommand extends Command {
  @CommandLine.Mixin private SceneOptions scene;

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      order = 1,
      description = "Listen on this port of 127.0.0.1. Default: any free one.")
  private int port;

  @CommandLine.Option(names = "--no-open", order = 2, description = "Do not start a browser.")
  private boolean noOpen;

  @CommandLine.Option(
      names = "--export",
      paramLabel = "FILE",
      order = 3,
      description = "Start no server, but write an .html file with everything except routes.")
  private @Nullable Path export;

  @CommandLine.Option(names = "--force", order = 4, description = "Let --export replace a file.")
  private boolean force;

  ViewCommand() {
    super(Option.Stage.READ, Option.Stage.CHECK);
  }

  @Override
  int run(Options options, Terminal terminal) {
    Viewer viewer = Viewer.of(scene.paths(), scene.forInputs(options).withOverwrite(force));
    viewer = scene.colours().map(viewer::withColours).orElse(viewer);
    if (scene.level().isPresent()) {
      viewer = viewer.withLevel(scene.level().get(), scene.forLevel(options));
    }
    if (export != null) {
      viewer.export(export);
      terminal.wrote(List.of(export));
      return DONE;
    }
    try (ViewerServer server = viewer.serve(port)) {
      terminal.print(server.address());
      boolean opened = !noOpen && openBrowser(server.address());
      terminal.status((opened ? "" : "Open this address in a browser. ") + "Press Ctrl+C to stop.");
      server.awaitClose();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return DONE;
  }

  private static boolean openBrowser(URI address) {
    String system = System.getProperty("os.name", "");
    ProcessBuilder opener;
    if (system.startsWith("Windows")) {
      opener = new ProcessBuilder("rundll32", "url.dll,FileProtocolHandler", address.toString());
    } else if (system.startsWith("Mac")) {
      opener = new ProcessBuilder("open", address.toString());
    } else if (System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null) {
      opener = new ProcessBuilder("xdg-open", address.toString());
    } else {
      return false;
    }
    try {
      opener.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
