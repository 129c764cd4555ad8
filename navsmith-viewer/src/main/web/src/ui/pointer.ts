import { Vector3 } from "three";
import type { World } from "../data/world";
import type { Hit } from "../stage/picker";
import type { Stage } from "../stage/stage";
import { copy, element, onKey, part } from "./dom";

/** A press that moves further than this is a drag, not a click. */
const CLICK_PIXELS = 4;
const AXES = ["x", "y", "z"];

/** Follows the pointer over the stage: shows its position, sets the pivot, and reports clicks. */
export class Pointer {
  private world?: World;
  private position = "";

  constructor(
    private readonly stage: Stage,
    click: (hit?: Hit) => unknown,
  ) {
    const { canvas } = stage;
    let pressed: MouseEvent | undefined;
    const focus = (event: MouseEvent) => {
      const hit = stage.pickAt(event);
      if (hit && !stage.rig.flying) stage.rig.focusOn(hit.point);
    };
    canvas.addEventListener("wheel", focus, { capture: true, passive: true });
    canvas.addEventListener("pointerdown", focus, { capture: true });
    canvas.addEventListener("pointerdown", (event) => (pressed = event));
    canvas.addEventListener("click", (event) => {
      const moved = pressed ? Math.hypot(event.x - pressed.x, event.y - pressed.y) : 0;
      if (moved <= CLICK_PIXELS) click(stage.pickAt(event));
    });
    canvas.addEventListener("pointermove", (event) => {
      if (event.buttons === 0) this.hover(stage.pickAt(event));
    });
    const copyPosition = () => this.position && copy(this.position);
    part("cursor").addEventListener("click", copyPosition);
    onKey("c", copyPosition);
    stage.onFrame(() => this.turnAxes());
  }

  show(world: World): void {
    this.world = world;
  }

  private hover(hit?: Hit): void {
    if (!hit || !this.world) return;
    this.position = this.world.frame.text(hit.point);
    const values = this.position.split(",");
    part("coordinates").replaceChildren(
      ...values.map((value, i) => element("span", "", element("b", AXES[i], AXES[i]), value)),
    );
    part("cursor").hidden = false;
  }

  /** Points the little axes in the corner the way the game's do. */
  private turnAxes(): void {
    for (const [i, axis] of this.world?.frame.axes.entries() ?? []) {
      const seen = new Vector3().copy(axis);
      seen.transformDirection(this.stage.rig.camera.matrixWorldInverse);
      const { style } = part(`axis-${AXES[i]}`);
      style.setProperty("--angle", `${Math.atan2(-seen.y, seen.x)}rad`);
      style.setProperty("--length", `${Math.hypot(seen.x, seen.y)}`);
      style.zIndex = `${Math.round(2 + seen.z)}`;
    }
  }
}
