import { decimal } from "../data/frame";
import type { ColouringHeader, GroupsHeader, RampHeader } from "../data/model";
import type { Pack } from "../data/pack";
import { read } from "../data/source";
import type { World } from "../data/world";
import { Ground } from "../stage/solids";
import type { Stage } from "../stage/stage";
import { button, count, css, element, Latest, name, part, press, swatch } from "./dom";

const MOST_ROWS = 200;

/** The ground, the choice of its colours, and their legend. */
export class Colours {
  private readonly group;
  private readonly latest = new Latest();
  private chosen?: string;

  constructor(private readonly stage: Stage) {
    this.group = stage.group();
  }

  async show(world: World): Promise<void> {
    const ground = new Ground(world, this.stage);
    const choose = async (by: string) => {
      this.chosen = by;
      press(buttons, buttons[world.header.colourings.indexOf(by)]);
      const pack = await this.latest.of(read<ColouringHeader>(`colours/${by}`));
      if (pack) this.paint(ground, pack);
    };
    const buttons = world.header.colourings.map((by) => button("", () => choose(by), by));
    part("colourings").replaceChildren(...buttons);
    await choose(this.chosen ?? world.header.colouring);
    this.stage.refill(this.group, [ground.object]);
  }

  private paint(ground: Ground, pack: Pack<ColouringHeader>): void {
    const paint = (only?: number) => {
      ground.paint(pack, only);
      this.stage.redraw();
    };
    const { header } = pack;
    part("legend").replaceChildren(
      ...(header.kind === "ramp" ? ramp(header) : rows(header, paint)),
    );
    paint();
  }
}

function ramp({ levels, legend }: RampHeader): HTMLElement[] {
  const bar = element("div", "ramp");
  bar.style.background = `linear-gradient(to right, ${legend.map(css).join()})`;
  const marks = levels.map((at) => element("span", "", decimal(at, 1)));
  return [bar, element("div", "marks", ...marks)];
}

/** A click on a row singles its group out, and another shows all again. */
function rows(groups: GroupsHeader, paint: (only?: number) => void): HTMLElement[] {
  let only: number | undefined;
  const toggle = (group: number) => {
    only = only === group ? undefined : group;
    press(listed, only === undefined ? undefined : listed[only]);
    paint(only);
  };
  const listed = groups.labels
    .slice(0, MOST_ROWS)
    .map((label, i) =>
      button(
        "row",
        () => toggle(i),
        swatch(groups.colours[i]),
        name(label),
        count(groups.counts[i]),
      ),
    );
  const rest = groups.labels.length - listed.length;
  return rest > 0 ? [...listed, element("p", "note", "and ", count(rest), " more")] : listed;
}
