import type { Vector3 } from "three";
import type { Finding } from "../data/model";
import { read } from "../data/source";
import type { World } from "../data/world";
import type { Stage } from "../stage/stage";
import { dots, inOrder } from "../stage/strokes";
import { button, count, element, Latest, name, part, press, swatch } from "./dom";

const MOST_ROWS = 500;
const MARK = { opacity: 1, width: 9, onTop: true };

/** What `check` finds. While the list is open, its spots are marked on the stage. */
export class Findings {
  private readonly group;
  private readonly latest = new Latest();

  constructor(
    private readonly stage: Stage,
    private readonly goTo: (point: Vector3) => void,
  ) {
    const section = part<HTMLDetailsElement>("findings-section");
    this.group = stage.group();
    this.group.visible = section.open;
    section.addEventListener("toggle", () => {
      this.group.visible = section.open;
      stage.redraw();
    });
  }

  async show(world: World): Promise<void> {
    const pack = await this.latest.of(read<{ findings: Finding[] }>("findings"));
    if (!pack) return;
    const kinds = ["error", "warning"]
      .map((severity) => pack.header.findings.filter((each) => each.severity === severity))
      .filter((kind) => kind.length > 0);
    const totals = kinds.map((kind) =>
      element("span", "row", swatch(kind[0].colour, "points"), count(kind.length)),
    );
    part("findings-count").replaceChildren(...(kinds.length > 0 ? totals : ["none"]));
    this.list(world, kinds.flat());
    const marks = kinds.map((kind) =>
      dots(spots(world, kind), { ...kind[0], ...MARK }, this.stage),
    );
    this.stage.refill(this.group, inOrder(600, marks.reverse()));
  }

  private list(world: World, findings: Finding[]): void {
    const choose = ({ position }: Finding, index: number) => {
      press(rows, rows[index]);
      if (position) this.goTo(world.frame.fromGame(position));
    };
    const rows = findings.slice(0, MOST_ROWS).map((finding, i) => {
      const { colour, code, where, message, file } = finding;
      const head = element("span", "row", swatch(colour, "points"), name(code), name(where));
      const body = element("span", "message", `${message} (${file})`);
      return button("finding", () => choose(finding, i), head, body);
    });
    const rest = findings.length - rows.length;
    const more = element("p", "note", "and ", count(rest), " more: see navsmith check");
    part("findings").replaceChildren(...rows, ...(rest > 0 ? [more] : []));
  }
}

function spots(world: World, findings: Finding[]): Float32Array {
  return new Float32Array(
    findings.flatMap(({ position }) => (position ? world.frame.fromGame(position).toArray() : [])),
  );
}
