import { Box3, Triangle, Vector3 } from "three";
import { Frame } from "./frame";
import type { Details, MeshHeader, Patch } from "./model";
import type { Pack } from "./pack";
import { read } from "./source";

/** The mesh that is shown: its polygons, their ids and their shapes. */
export class World {
  readonly header: MeshHeader;
  readonly frame: Frame;
  /** Nine numbers for each triangle of the ground, polygon after polygon. */
  readonly triangles: Float32Array;
  readonly firstTriangle: Uint32Array;
  readonly bounds: Box3;
  private readonly numbers: Uint32Array;
  private readonly patchOf: Uint32Array;

  constructor(readonly pack: Pack<MeshHeader>) {
    this.header = pack.header;
    this.frame = new Frame(this.header.frame);
    this.triangles = pack.floats(this.header.triangles);
    this.firstTriangle = pack.integers(this.header.firstTriangle);
    this.numbers = pack.integers(this.header.numbers);
    this.patchOf = pack.integers(this.header.patchOf);
    this.bounds = new Box3().setFromArray(this.count > 0 ? this.triangles : [-1, -1, 0, 1, 1, 0]);
  }

  get count(): number {
    return this.numbers.length;
  }

  patch(polygon: number): Patch {
    return this.header.patches[this.patchOf[polygon]];
  }

  /** Returns the game's own id. Several polygons have one id if the file's polygon was split. */
  id(polygon: number): string {
    return this.patch(polygon).prefix + this.numbers[polygon];
  }

  /** Returns the polygons that pass a test. */
  where(test: (polygon: number) => boolean): number[] {
    const found: number[] = [];
    for (let polygon = 0; polygon < this.count; polygon++) {
      if (test(polygon)) found.push(polygon);
    }
    return found;
  }

  /** Returns the polygons of a file that have one of some ids. */
  withIds(file: string, ids: string[]): number[] {
    const wanted = new Set(ids);
    return this.where((each) => this.patch(each).file === file && wanted.has(this.id(each)));
  }

  /** Returns the polygons of any file that have an id, which may lack its prefix. */
  search(id: string): number[] {
    const number = Number(/\d+$/.exec(id)?.[0]);
    return this.where(
      (each) => this.numbers[each] === number && (id === `${number}` || id === this.id(each)),
    );
  }

  /** Returns the triangles of some polygons. */
  ground(polygons: number[]): Float32Array {
    const parts = polygons.map((each) =>
      this.triangles.subarray(9 * this.firstTriangle[each], 9 * this.firstTriangle[each + 1]),
    );
    const all = new Float32Array(parts.reduce((sum, part) => sum + part.length, 0));
    let at = 0;
    for (const part of parts) {
      all.set(part, at);
      at += part.length;
    }
    return all;
  }

  /** Returns a point on a polygon, away from its border. */
  inside(polygon: number): Vector3 {
    const at = 9 * ((this.firstTriangle[polygon] + this.firstTriangle[polygon + 1]) >> 1);
    const [a, b, c] = [0, 3, 6].map((corner) =>
      new Vector3().fromArray(this.triangles, at + corner),
    );
    return new Triangle(a, b, c).getMidpoint(new Vector3());
  }

  async details(polygon: number): Promise<Details> {
    const batch = this.header.batch;
    const pack = await read<{ polygons: Details[] }>(`details/${Math.floor(polygon / batch)}`);
    return pack.header.polygons[polygon % batch];
  }
}
