import { Vector3 } from "three";
import type { FrameHeader, Triple } from "./model";

/** Returns a number with at most so many decimals, as the command line writes it. */
export function decimal(value: number, decimals: number): string {
  return String(Number(value.toFixed(decimals)));
}

/** Turns page space into the game's coordinates, and back. */
export class Frame {
  readonly axes: Vector3[];
  readonly metre: number;
  private readonly origin: Vector3;

  constructor(header: FrameHeader) {
    this.axes = header.axes.map((axis) => new Vector3(...axis));
    this.metre = header.metre;
    this.origin = new Vector3(...header.origin);
  }

  toGame(point: Vector3): number[] {
    return this.axes.map((axis) => axis.dot(point) + axis.dot(this.origin));
  }

  fromGame(position: Triple): Vector3 {
    const point = this.origin.clone().negate();
    for (const [i, axis] of this.axes.entries()) point.addScaledVector(axis, position[i]);
    return point;
  }

  /** Returns the game's height of a z in page space. */
  height(z: number): number {
    return z + this.origin.z;
  }

  /** Returns X,Y,Z in the game's coordinates, as the command line takes it. */
  text(point: Vector3): string {
    return this.toGame(point)
      .map((value) => decimal(value, 2))
      .join(",");
  }
}
