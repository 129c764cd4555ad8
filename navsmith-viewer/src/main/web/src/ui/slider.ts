import { MathUtils } from "three";
import { decimal } from "../data/frame";
import type { World } from "../data/world";
import { FAR } from "../stage/slice";
import type { Stage } from "../stage/stage";
import { part } from "./dom";

/** The two handles of the height slice. At its end of the track, a handle cuts nothing. */
export class SliceSlider {
  private readonly low = part<HTMLInputElement>("slice-low");
  private readonly high = part<HTMLInputElement>("slice-high");
  private world?: World;

  constructor(private readonly stage: Stage) {
    this.low.addEventListener("input", () => {
      this.low.valueAsNumber = Math.min(this.low.valueAsNumber, this.high.valueAsNumber - 1);
      this.cut();
    });
    this.high.addEventListener("input", () => {
      this.high.valueAsNumber = Math.max(this.high.valueAsNumber, this.low.valueAsNumber + 1);
      this.cut();
    });
  }

  show(world: World): void {
    this.world = world;
    part("slice-section").hidden = this.stage.bounds.max.z === this.stage.bounds.min.z;
    this.cut();
  }

  /** Shows all heights again, if a z is cut away. */
  reveal(z: number): void {
    if (this.stage.slice.holds(z)) return;
    this.low.value = this.low.min;
    this.high.value = this.high.max;
    this.cut();
  }

  private cut(): void {
    const { min, max } = this.stage.bounds;
    const [from, to] = [this.low, this.high].map(
      (input) => input.valueAsNumber / Number(input.max),
    );
    const [low, high] = [from, to].map((fraction) => MathUtils.lerp(min.z, max.z, fraction));
    const heights = [low, high].map((z) => decimal(this.world?.frame.height(z) ?? z, 1));
    part("slice-range").textContent = heights.join(" to ");
    part("slider").style.setProperty("--from", `${100 * from}%`);
    part("slider").style.setProperty("--to", `${100 * to}%`);
    this.stage.slice.set(from > 0 ? low : -FAR, to < 1 ? high : FAR);
    this.stage.relight();
  }
}
