import { Box3, type Ray, Vector3 } from "three";
import type { World } from "../data/world";
import type { Slice } from "./slice";

export interface Hit {
  polygon: number;
  point: Vector3;
}

/** Polygons that follow each other lie close together, so a box around so many rules out most. */
const RUN = 128;

/** Finds the ground that a ray meets. */
export class Picker {
  private readonly boxes: Box3[] = [];

  constructor(
    private readonly world: World,
    private readonly slice: Slice,
  ) {
    const { count, firstTriangle, triangles } = world;
    for (let first = 0; first < count; first += RUN) {
      const end = firstTriangle[Math.min(first + RUN, count)];
      this.boxes.push(
        new Box3().setFromArray(triangles.subarray(9 * firstTriangle[first], 9 * end)),
      );
    }
  }

  /** Returns the first hit within the slice. */
  pick(ray: Ray): Hit | undefined {
    const { count, firstTriangle, triangles } = this.world;
    const [a, b, c, point] = [new Vector3(), new Vector3(), new Vector3(), new Vector3()];
    let hit: Hit | undefined;
    let least = Number.POSITIVE_INFINITY;
    for (const [run, box] of this.boxes.entries()) {
      if (!ray.intersectsBox(box)) continue;
      for (let polygon = run * RUN; polygon < Math.min((run + 1) * RUN, count); polygon++) {
        for (let at = 9 * firstTriangle[polygon]; at < 9 * firstTriangle[polygon + 1]; at += 9) {
          a.fromArray(triangles, at);
          b.fromArray(triangles, at + 3);
          c.fromArray(triangles, at + 6);
          if (!ray.intersectTriangle(a, b, c, false, point) || !this.slice.holds(point.z)) continue;
          const distance = point.distanceTo(ray.origin);
          if (distance < least) {
            least = distance;
            hit = { polygon, point: point.clone() };
          }
        }
      }
    }
    return hit;
  }
}
