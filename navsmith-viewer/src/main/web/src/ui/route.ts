import type { Vector3 } from "three";
import type { RouteHeader } from "../data/model";
import { read } from "../data/source";
import type { World } from "../data/world";
import type { Stage } from "../stage/stage";
import { inOrder, type Look, lines } from "../stage/strokes";
import { copyable, element, field, Latest, part, swatch } from "./dom";
import { Pin } from "./labels";

/** A route shows faintly through what lies before it, has a dark rim, and then its own look. */
const COATS: ((look: Look) => Look)[] = [
  (look) => ({ ...look, opacity: 0.45, onTop: true }),
  (look) => ({ colour: 0x0b0f18, opacity: 0.8, width: look.width + 2.5 }),
  (look) => look,
];

/** The two ends that were clicked, and the routes between them. */
export class RouteTool {
  private readonly group;
  private readonly latest = new Latest();
  private readonly from: Pin;
  private readonly to: Pin;

  constructor(private readonly stage: Stage) {
    this.group = stage.group();
    this.from = new Pin(stage, part("pin-from"));
    this.to = new Pin(stage, part("pin-to"));
    part("close-route").addEventListener("click", () => this.clear());
  }

  clear(): void {
    this.latest.cancel();
    this.from.moveTo();
    this.to.moveTo();
    this.stage.refill(this.group, []);
    part("route").hidden = true;
  }

  /** Takes the goal if only that is missing, and else a new start. */
  click(world: World, point: Vector3): Promise<void> {
    if (this.to.point) this.clear();
    (this.from.point ? this.to : this.from).moveTo(point);
    return this.show(world);
  }

  async show(world: World): Promise<void> {
    if (!this.from.point) return;
    const from = world.frame.text(this.from.point);
    const to = this.to.point && world.frame.text(this.to.point);
    part("ends").replaceChildren(
      field("from", copyable(from)),
      field("to", to ? copyable(to) : element("span", "note", "click the goal")),
    );
    part("lengths").replaceChildren();
    part("route").hidden = false;
    const pack = to && (await this.latest.of(read<RouteHeader>("route", { from, to })));
    if (!pack) return;
    const { routes } = pack.header;
    const objects = COATS.flatMap((coat) =>
      routes.map(({ layer }) => lines(pack.floats(layer.points), coat(layer), this.stage)),
    );
    this.stage.refill(this.group, inOrder(500, objects));
    part("lengths").replaceChildren(
      ...routes.map(({ title, result, layer }) =>
        field(element("span", "row", swatch(layer.colour, "lines"), title), result),
      ),
    );
  }
}
