import type { Vector3 } from "three";
import type { MeshHeader } from "./data/model";
import { read, served } from "./data/source";
import { World } from "./data/world";
import type { Hit } from "./stage/picker";
import { Stage } from "./stage/stage";
import { Colours } from "./ui/colours";
import { onKey, part, press } from "./ui/dom";
import { Findings } from "./ui/findings";
import { Inspector } from "./ui/inspector";
import { Pin, PlaceNames } from "./ui/labels";
import { LayerList } from "./ui/layers";
import { Pointer } from "./ui/pointer";
import { RouteTool } from "./ui/route";
import { Search } from "./ui/search";
import { SliceSlider } from "./ui/slider";

/** How much the view shows around a spot that it flies to. */
const CLOSE_UP_METRES = 16;

/** Joins the stage and the panels. All of them outlast a reload, and with them the camera. */
export class App {
  private readonly stage = new Stage(part("canvas"));
  private readonly colours = new Colours(this.stage);
  private readonly layers = new LayerList(this.stage);
  private readonly names = new PlaceNames(this.stage, this.layers);
  private readonly slider = new SliceSlider(this.stage);
  private readonly inspector = new Inspector(this.stage);
  private readonly route = new RouteTool(this.stage);
  private readonly spot = new Pin(this.stage, part("pin-spot"));
  private readonly pointer = new Pointer(this.stage, (hit) => this.click(hit));
  private readonly findings = new Findings(this.stage, (point) => this.goTo(point));
  private readonly search = new Search({
    polygon: (polygon) => this.goToPolygon(polygon),
    polygons: (polygons) => this.frame(this.world?.ground(polygons) ?? []),
    point: (point) => this.goTo(point),
  });
  private world?: World;
  private routing = false;

  constructor() {
    pair("tool-select", "tool-route", served ? "r" : "", (on) => (this.routing = on));
    pair("view-3d", "view-top", "t", (on) => this.stage.rig.lookFromAbove(on));
    part("tools").hidden = !served;
    const { rig, slice } = this.stage;
    const fit = () =>
      this.world && rig.frame(slice.within(this.world.triangles), this.world.frame.metre);
    part("fit").addEventListener("click", fit);
    onKey("f", fit);
    onKey("h", () => document.body.classList.toggle("bare"));
    onKey("escape", () => {
      for (const tool of [this.inspector, this.route]) tool.clear();
      this.spot.moveTo();
    });
  }

  /** Reads the mesh and shows it. Resolves when all that belongs to it is there too. */
  async load(): Promise<void> {
    const world = new World(await read<MeshHeader>("mesh"));
    const { title, facts, layers } = world.header;
    await this.colours.show(world);
    document.title = `${title} · navsmith`;
    part("title").textContent = title;
    part("facts").textContent = facts.join(" · ");
    const level = layers.find((layer) => layer.solid);
    this.stage.show(world, level && world.pack.floats(level.points));
    if (!this.world) this.stage.rig.reset(world.triangles, world.frame.metre);
    this.world = world;
    this.inspector.clear();
    for (const panel of [this.layers, this.names, this.slider, this.search, this.pointer]) {
      panel.show(world);
    }
    await new Promise(requestAnimationFrame);
    document.body.classList.remove("loading");
    await this.stage.drawn(); // The rest keeps the server busy, perhaps on the cores that draw.
    await Promise.all([
      this.layers.showOverlays(world),
      this.findings.show(world),
      this.route.show(world),
    ]);
  }

  private async click(hit?: Hit): Promise<void> {
    this.spot.moveTo();
    if (!hit || !this.world) this.inspector.clear();
    else if (this.routing) await this.route.click(this.world, hit.point);
    else await this.inspector.select(this.world, hit);
  }

  private goTo(point: Vector3): void {
    this.slider.reveal(point.z);
    this.spot.moveTo(point);
    this.frame(point.toArray());
  }

  private async goToPolygon(polygon: number): Promise<void> {
    if (!this.world) return;
    const point = this.world.inside(polygon);
    this.slider.reveal(point.z);
    this.frame(this.world.ground([polygon]));
    await this.inspector.select(this.world, { polygon, point });
  }

  private frame(points: ArrayLike<number>): void {
    this.stage.rig.frame(points, CLOSE_UP_METRES * (this.world?.frame.metre ?? 1));
  }
}

/** Makes two buttons, and a key, switch something off and on. */
function pair(offId: string, onId: string, key: string, change: (on: boolean) => unknown): void {
  const [off, on] = [part(offId), part(onId)];
  const set = (value: boolean) => {
    press([off, on], value ? on : off);
    change(value);
  };
  off.addEventListener("click", () => set(false));
  on.addEventListener("click", () => set(true));
  onKey(key, () => set(on.getAttribute("aria-pressed") !== "true"));
}
