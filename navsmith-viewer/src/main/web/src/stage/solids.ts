import { BufferAttribute, DoubleSide, Mesh, MeshLambertMaterial, type Object3D } from "three";
import type { ColouringHeader, GroupsHeader, RampHeader } from "../data/model";
import type { Pack } from "../data/pack";
import type { World } from "../data/world";
import type { Stage } from "./stage";
import { geometry } from "./strokes";

/** The colour of the polygons outside a group that is singled out. */
const DIMMED = 0x2a3345;

/** The level is drawn this much too low, or it would poke through a mesh that was baked on it. */
const CLEARANCE_METRES = 0.15;

/** The polygons, as one object whose corners carry the colours. */
export class Ground {
  readonly object: Mesh;
  private readonly colours: BufferAttribute;

  constructor(
    private readonly world: World,
    stage: Stage,
  ) {
    this.colours = new BufferAttribute(new Uint8Array((world.triangles.length / 3) * 4), 4, true);
    const shape = geometry(world.triangles).setAttribute("color", this.colours);
    this.object = new Mesh(shape, lit(stage, 0xffffff, true));
    this.object.castShadow = true;
    this.object.receiveShadow = true;
  }

  /** Colours the polygons. If a group is given, all others are dimmed. */
  paint(pack: Pack<ColouringHeader>, only?: number): void {
    const { header } = pack;
    if (header.kind === "ramp") this.paintRamp(header);
    else this.paintGroups(header, pack.integers(header.groupOf), only);
    this.colours.needsUpdate = true;
  }

  private paintRamp({ levels, colours }: RampHeader): void {
    const [low, high] = [levels[0], levels[levels.length - 1]];
    const { triangles, frame } = this.world;
    const last = colours.length - 1;
    for (let corner = 0; corner < this.colours.count; corner++) {
      const up = high > low ? (frame.height(triangles[3 * corner + 2]) - low) / (high - low) : 0.5;
      this.set(corner, colours[Math.max(0, Math.min(last, Math.round(up * last)))]);
    }
  }

  private paintGroups({ colours }: GroupsHeader, groupOf: Uint32Array, only?: number): void {
    const first = this.world.firstTriangle;
    for (let polygon = 0; polygon < groupOf.length; polygon++) {
      const group = groupOf[polygon];
      const colour = only === undefined || only === group ? colours[group] : DIMMED;
      for (let corner = 3 * first[polygon]; corner < 3 * first[polygon + 1]; corner++) {
        this.set(corner, colour);
      }
    }
  }

  private set(corner: number, colour: number): void {
    const bytes = this.colours.array;
    bytes[4 * corner] = colour >> 16;
    bytes[4 * corner + 1] = colour >> 8;
    bytes[4 * corner + 2] = colour;
    bytes[4 * corner + 3] = 0xff;
  }
}

/** Returns level geometry. `metre` is the number of units in one. */
export function level(points: Float32Array, colour: number, metre: number, stage: Stage): Object3D {
  const object = new Mesh(geometry(points), lit(stage, colour, false));
  object.position.z = -CLEARANCE_METRES * metre;
  object.castShadow = true;
  object.receiveShadow = true;
  return object;
}

function lit(stage: Stage, color: number, vertexColors: boolean): MeshLambertMaterial {
  return new MeshLambertMaterial({
    color,
    vertexColors,
    flatShading: true,
    side: DoubleSide,
    clippingPlanes: stage.slice.planes,
    clipShadows: true,
  });
}
