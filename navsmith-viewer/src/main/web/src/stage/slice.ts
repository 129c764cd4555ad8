import { Plane, Vector2, Vector3 } from "three";

/** Stands for infinity, which a shader cannot be trusted with. */
export const FAR = 1e30;

/** The heights that are shown, in page space, in the two forms that materials take. */
export class Slice {
  readonly range = new Vector2(-FAR, FAR);
  /** Empty while all is shown, since clipping costs time. */
  readonly planes: Plane[] = [];

  set(low: number, high: number): void {
    this.range.set(low, high);
    this.planes.length = 0;
    if (low > -FAR) this.planes.push(new Plane(new Vector3(0, 0, 1), -low));
    if (high < FAR) this.planes.push(new Plane(new Vector3(0, 0, -1), high));
  }

  /** Returns those of some points, three numbers each, that are shown. */
  within(points: Float32Array): Float32Array {
    return points.filter((_, i) => this.holds(points[i - (i % 3) + 2]));
  }

  holds(z: number): boolean {
    return this.range.x <= z && z <= this.range.y;
  }
}
