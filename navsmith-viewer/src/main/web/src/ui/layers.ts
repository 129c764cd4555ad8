import type { Object3D } from "three";
import type { LayerHeader } from "../data/model";
import type { Pack } from "../data/pack";
import { read } from "../data/source";
import type { World } from "../data/world";
import { level } from "../stage/solids";
import type { Stage } from "../stage/stage";
import { dots, lines, TINY, tint } from "../stage/strokes";
import { element, Latest, name, part, swatch } from "./dom";

type Layers = Pack<{ layers: LayerHeader[] }>;

interface Entry {
  header: LayerHeader;
  make: () => Object3D;
  object?: Object3D;
}

const DRAW = { POINTS: dots, LINES: lines, TRIANGLES: tint };
const ORDER = { TRIANGLES: 1, LINES: 100, POINTS: 200 };

/** The layers and their switches. A layer is put on the stage when it is first seen. */
export class LayerList {
  private readonly group;
  private readonly latest = new Latest();
  /** What the user has switched, which outlasts a reload. */
  private readonly switched = new Map<string, boolean>();
  private entries: Entry[] = [];

  constructor(private readonly stage: Stage) {
    this.group = stage.group();
    stage.onFrame(() => this.update());
  }

  show(world: World): void {
    this.entries = [];
    this.stage.refill(this.group, []);
    part("layers").replaceChildren();
    this.add(world.pack, world);
  }

  /** Adds what the format has to show. That may take a while, so the mesh does not wait for it. */
  async showOverlays(world: World): Promise<void> {
    const overlays = await this.latest.of<Layers>(read("overlays"));
    if (overlays) this.add(overlays, world);
  }

  /** Adds a switch to the list. */
  addSwitch(title: string, usual: boolean, mark: HTMLElement): void {
    const box = Object.assign(element("input", ""), { type: "checkbox", name: title });
    box.checked = this.isOn(title, usual);
    box.addEventListener("change", () => {
      this.switched.set(title, box.checked);
      this.stage.relight();
    });
    part("layers").append(element("label", "row", mark, name(title.replaceAll("-", " ")), box));
  }

  isOn(title: string, usual: boolean): boolean {
    return this.switched.get(title) ?? usual;
  }

  private add(pack: Layers, world: World): void {
    for (const header of pack.header.layers) {
      const points = pack.floats(header.points);
      const make = () =>
        header.solid
          ? level(points, header.colour, world.frame.metre, this.stage)
          : DRAW[header.shape](points, header, this.stage);
      this.entries.push({ header, make });
      this.addSwitch(header.name, header.shown, swatch(header.colour, header.shape.toLowerCase()));
    }
    if (pack.header.layers.some((header) => this.isOn(header.name, header.shown)))
      this.stage.redraw();
  }

  private update(): void {
    const pixel = this.stage.finestPixel();
    for (const [i, entry] of this.entries.entries()) {
      const { name, shown, grain, shape } = entry.header;
      const visible = this.isOn(name, shown) && !(grain && grain < TINY * pixel);
      if (visible && !entry.object) {
        entry.object = entry.make();
        entry.object.renderOrder = ORDER[shape] + i;
        this.group.add(entry.object);
      }
      if (entry.object) entry.object.visible = visible;
    }
  }
}
