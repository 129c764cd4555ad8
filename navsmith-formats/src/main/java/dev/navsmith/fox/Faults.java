package dev.navsmith.fox;

import dev.navsmith.format.Findings;
import dev.navsmith.format.MeshFile;
import dev.navsmith.format.Rule;
import dev.navsmith.geometry.Vec3;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the checks of a tile report, and which rules it has broken so far. */
final class Faults {
  private final Findings findings;
  private final Set<String> broken = new HashSet<>();

  Faults(Findings findings) {
    this.findings = findings;
  }

  void inFile(Rule rule, MeshFile<Nav2> file, String where, String problem) {
    at(rule, file, where, null, problem);
  }

  void inSegment(Rule rule, GroupView group, int segment, String problem) {
    at(rule, group.file, group.segmentName(segment), group.segmentCentre(segment), problem);
  }

  void inFace(Rule rule, GroupView group, int face, String problem) {
    at(rule, group.file, "face " + group.faceId(face), group.centre(face), problem);
  }

  /** Reports on a side. The problem goes on from "Side 2 ". */
  void onSide(Rule rule, Side side, String problem) {
    at(rule, side.group().file, side.name(), side.middle(), "Side " + side.index() + " " + problem);
  }

  void at(Rule rule, MeshFile<Nav2> file, String where, @Nullable Vec3 position, String problem) {
    broken.add(rule.code());
    findings.in(file).report(rule, where, position, problem);
  }

  boolean has(Rule rule) {
    return broken.contains(rule.code());
  }
}
