import type { Vector3 } from "three";
import type { GroupsHeader, PositionHeader, Triple } from "../data/model";
import { read, served } from "../data/source";
import type { World } from "../data/world";
import { button, element, name, onKey, part } from "./dom";

const MOST_RESULTS = 12;

/** Where a result leads. */
export interface Destinations {
  polygon(polygon: number): void;
  polygons(polygons: number[]): void;
  point(point: Vector3): void;
}

interface Result {
  title: string;
  note: string;
  go: () => unknown;
}

/** Finds polygons by id, places by name, and positions. Enter takes the first result. */
export class Search {
  private readonly box = part<HTMLInputElement>("search");
  private world?: World;

  constructor(private readonly destinations: Destinations) {
    this.box.addEventListener("input", () => this.list());
    this.box.addEventListener("keydown", (event) => {
      if (event.key === "Enter") part("results").querySelector("button")?.click();
    });
    onKey("/", () => this.box.select());
  }

  show(world: World): void {
    this.world = world;
    part("results").replaceChildren();
  }

  private list(): void {
    const text = this.box.value.trim();
    if (!this.world || !text) {
      part("results").replaceChildren();
      return;
    }
    const { world } = this;
    const found = [
      ...this.ids(world, text),
      ...this.places(world, text),
      ...this.point(world, text),
    ];
    const rows = found.slice(0, MOST_RESULTS).map(({ title, note, go }) => {
      const choose = () => {
        part("results").replaceChildren();
        this.box.blur();
        return go();
      };
      return button("row", choose, name(title), element("span", "count", note));
    });
    part("results").replaceChildren(...(rows.length ? rows : [element("p", "note", "No match")]));
  }

  /** A word before the id, as in "tile_12 40", narrows the files. */
  private ids(world: World, text: string): Result[] {
    const [id, file = "", ...rest] = text.split(/\s+/).reverse();
    const results = new Map<string, Result>();
    for (const polygon of rest.length > 0 ? [] : world.search(id)) {
      const [title, note] = [world.id(polygon), world.patch(polygon).file];
      if (note.toLowerCase().includes(file.toLowerCase())) {
        results.set(`${note} ${title}`, {
          title,
          note,
          go: () => this.destinations.polygon(polygon),
        });
      }
    }
    return [...results.values()];
  }

  private places(world: World, text: string): Result[] {
    const go = async (place: string) => {
      const pack = await read<GroupsHeader>("colours/place");
      const groupOf = pack.integers(pack.header.groupOf);
      const { labels } = pack.header;
      this.destinations.polygons(world.where((polygon) => labels[groupOf[polygon]] === place));
    };
    return world.header.places
      .map((place) => place.name)
      .filter((title) => title.toLowerCase().includes(text.toLowerCase()))
      .sort((a, b) => a.length - b.length)
      .map((title) => ({ title, note: "place", go: () => go(title) }));
  }

  /** A server reads any notation that the command line does. An export reads three numbers. */
  private point(world: World, text: string): Result[] {
    const numbers = text.match(/-?\d*\.?\d+/g)?.map(Number) ?? [];
    const go = async () => {
      const position = served
        ? (await read<PositionHeader>("position", { text })).header.point
        : (numbers.slice(0, 3) as Triple);
      this.destinations.point(world.frame.fromGame(position));
    };
    return numbers.length >= 3 ? [{ title: text, note: "position", go }] : [];
  }
}
