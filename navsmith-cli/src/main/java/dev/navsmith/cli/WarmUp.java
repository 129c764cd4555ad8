package dev.navsmith.cli;

import java.io.Writer;
import java.util.List;

/**
 * Runs the usual commands once. The launcher has Java archive the classes that they load, which
 * halves the start of every later command.
 */
final class WarmUp {
  private WarmUp() {}

  /** Takes a small OBJ mesh, and writes its scratch files into the current folder. */
  public static void main(String[] arguments) {
    for (String file : List.of("warm.nav2", "warm.nav", "warm.shknm2", "nv_0000.nvm")) {
      run("convert", arguments[0], file, "--scale", "10", "--move", "0,0,400", "--force");
      run("info", file);
      run("info", file, "--json");
      run("check", file);
      run("convert", file, "warm.json", "--force");
      run("edit", "warm.json", "--islands-under", "1", "--delete", "--dry-run");
    }
    run("path", arguments[0], "--from", "15,0,2", "--to", "3,2,27");
    run("render", "warm.nav2", "-o", "warm.png", "--width", "400", "--force");
    run("bake", arguments[0], "warm.obj", "--force");
  }

  private static void run(String... command) {
    Main.run(new Terminal(Writer.nullWriter(), Writer.nullWriter(), false), command);
  }
}
