import type { Details, PositionHeader } from "../data/model";
import { read, served } from "../data/source";
import type { World } from "../data/world";
import type { Hit } from "../stage/picker";
import type { Stage } from "../stage/stage";
import { inOrder, lines, tint } from "../stage/strokes";
import { button, copyable, count, element, field, Latest, part, press } from "./dom";

const SELECTED = { colour: 0xffffff, opacity: 0.45, width: 0 };
const OUTLINE = { colour: 0xffffff, opacity: 1, width: 2.5, onTop: true };
const RELATED = { colour: 0xff3d8b, opacity: 0.7, width: 0 };

/** The polygon that was clicked, and what its file says of it. */
export class Inspector {
  private readonly selected;
  private readonly related;
  private readonly latest = new Latest();

  constructor(private readonly stage: Stage) {
    this.selected = stage.group();
    this.related = stage.group();
    part("close-polygon").addEventListener("click", () => this.clear());
  }

  clear(): void {
    this.latest.cancel();
    part("polygon").hidden = true;
    this.stage.refill(this.selected, []);
    this.stage.refill(this.related, []);
  }

  async select(world: World, { polygon, point }: Hit): Promise<void> {
    const { file, name } = world.patch(polygon);
    const ground = world.ground(world.withIds(file, [world.id(polygon)]));
    const marks = [tint(ground, SELECTED, this.stage), lines(outline(ground), OUTLINE, this.stage)];
    this.stage.refill(this.selected, inOrder(400, marks));
    this.stage.refill(this.related, []);

    const text = world.frame.text(point);
    const position = served ? read<PositionHeader>("position", { text }) : undefined;
    const answers = await this.latest.of(Promise.all([world.details(polygon), position]));
    if (!answers) return;
    const [details, clicked] = answers;
    const notation = clicked ? clicked.header.notation : details.centre;
    part("polygon-id").textContent = world.id(polygon);
    part("tags").replaceChildren(...details.tags.map((tag) => element("span", "tag", tag)));
    part("fields").replaceChildren(
      field("point", copyable(text)),
      ...(notation ? [field(clicked ? "in game" : "centre", copyable(notation))] : []),
      field("file", file),
      ...(world.header.patches.length > 1 && !details.fields.segment
        ? [field("segment", name)]
        : []),
      ...Object.entries(details.fields).map(([key, value]) => field(key, value)),
    );
    part("related").replaceChildren(...this.relations(world, file, details));
    part("polygon").hidden = false;
  }

  /** Returns a button for each list of related polygons, which tints them. */
  private relations(world: World, file: string, details: Details): HTMLElement[] {
    const lists = Object.entries(details.related).filter(([, ids]) => ids.length > 0);
    let shown = -1;
    const toggle = (list: number) => {
      shown = shown === list ? -1 : list;
      press(buttons, buttons[shown]);
      const ground = world.ground(shown < 0 ? [] : world.withIds(file, lists[shown][1]));
      this.stage.refill(this.related, inOrder(300, [tint(ground, RELATED, this.stage)]));
    };
    const buttons = lists.map(([title, ids], i) =>
      button("chip", () => toggle(i), title, count(ids.length)),
    );
    return buttons;
  }
}

/** Returns the sides that only one of some triangles has. */
function outline(triangles: Float32Array): Float32Array {
  const sides = new Map<string, number[]>();
  for (let a = 0; a < triangles.length; a += 3) {
    const b = a % 9 === 6 ? a - 6 : a + 3;
    const [from, to] = [triangles.subarray(a, a + 3), triangles.subarray(b, b + 3)];
    if (!sides.delete(`${to} ${from}`)) sides.set(`${from} ${to}`, [...from, ...to]);
  }
  return new Float32Array([...sides.values()].flat());
}
