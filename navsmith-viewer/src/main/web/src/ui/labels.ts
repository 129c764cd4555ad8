import { Box2, Vector2, Vector3 } from "three";
import type { World } from "../data/world";
import type { Stage } from "../stage/stage";
import { element, part } from "./dom";
import type { LayerList } from "./layers";

const SWITCH = "place-names";
const MOST_NAMES = 300;

/** An element that stays over a point of the stage. */
export class Pin {
  point?: Vector3;

  constructor(
    private readonly stage: Stage,
    private readonly mark: HTMLElement,
  ) {
    stage.onFrame(() => place(mark, this.point && stage.project(this.point)));
  }

  moveTo(point?: Vector3): void {
    this.point = point;
    this.mark.style.visibility = "hidden";
    this.stage.redraw();
  }
}

/** The names of places. One that is behind a floor, or would cover a larger place's, is left out. */
export class PlaceNames {
  private names: { point: Vector3; mark: HTMLElement; size: Vector2 }[] = [];
  private metre = 1;

  constructor(
    private readonly stage: Stage,
    private readonly layers: LayerList,
  ) {
    stage.onFrame(() => this.update());
  }

  show(world: World): void {
    const places = world.header.places.slice(0, MOST_NAMES);
    const marks = places.map(({ name }) => element("span", "pin", name));
    part("names").replaceChildren(...marks);
    this.metre = world.frame.metre;
    this.names = marks.map((mark, i) => ({
      point: new Vector3(...places[i].label),
      mark,
      size: new Vector2(mark.offsetWidth + 4, mark.offsetHeight + 2),
    }));
    if (places.length > 0) this.layers.addSwitch(SWITCH, true, element("i", "swatch letter", "A"));
  }

  private update(): void {
    const on = this.layers.isOn(SWITCH, true);
    const taken: Box2[] = [];
    for (const { point, mark, size } of this.names) {
      const at = on && this.stage.slice.holds(point.z) ? this.stage.project(point) : undefined;
      const room = at && new Box2().setFromCenterAndSize(at, size);
      const free = room && !taken.some((other) => other.intersectsBox(room));
      const shown = free && !this.stage.hides(point, this.metre);
      if (shown) taken.push(room);
      place(mark, shown ? at : undefined);
    }
  }
}

function place(mark: HTMLElement, at?: Vector2): void {
  mark.style.visibility = at ? "visible" : "hidden";
  if (at) mark.style.translate = `${at.x.toFixed(1)}px ${at.y.toFixed(1)}px`;
}
