import {
  BufferAttribute,
  DataTexture,
  DoubleSide,
  Mesh,
  MeshLambertMaterial,
  type Object3D,
} from "three";
import type { ColouringHeader, GroupsHeader, RampHeader } from "../data/model";
import type { Pack } from "../data/pack";
import type { World } from "../data/world";
import type { Stage } from "./stage";
import { geometry } from "./strokes";

/** The colour of the polygons outside a group that is singled out. */
const DIMMED = 0x2a3345;

/** The level is drawn this much too low, or it would poke through a mesh that was baked on it. */
const CLEARANCE_METRES = 0.15;

/** The polygons, as one object. Its corners carry their group's colour, or their place on a ramp. */
export class Ground {
  readonly object: Mesh;
  private readonly material: MeshLambertMaterial;

  constructor(
    private readonly world: World,
    stage: Stage,
  ) {
    this.material = lit(stage, 0xffffff);
    this.material.addEventListener("dispose", () => this.material.map?.dispose());
    this.object = solid(world.triangles, this.material);
  }

  /** Colours the polygons. If a group is given, all others are dimmed. */
  paint(pack: Pack<ColouringHeader>, only?: number): void {
    const { header } = pack;
    this.material.map?.dispose();
    this.material.map = null;
    this.material.vertexColors = header.kind === "groups";
    this.material.needsUpdate = true;
    if (header.kind === "ramp") this.paintRamp(header);
    else this.paintGroups(header, pack.integers(header.groupOf), only);
  }

  private paintRamp({ levels, colours }: RampHeader): void {
    const bytes = new Uint8Array(4 * colours.length);
    for (const [i, colour] of colours.entries()) setColour(bytes, i, colour);
    this.material.map = new DataTexture(bytes, colours.length, 1);
    this.material.map.needsUpdate = true;

    const { triangles, frame } = this.world;
    const [low, high] = [levels[0], levels[levels.length - 1]];
    const places = this.attribute("uv", 2, Float32Array);
    for (let corner = 0; corner < places.count; corner++) {
      const height = frame.height(triangles[3 * corner + 2]);
      places.setX(corner, high > low ? (height - low) / (high - low) : 0.5);
    }
  }

  private paintGroups({ colours }: GroupsHeader, groupOf: Uint32Array, only?: number): void {
    const bytes = this.attribute("color", 4, Uint8Array).array;
    const first = this.world.firstTriangle;
    for (let polygon = 0; polygon < groupOf.length; polygon++) {
      const group = groupOf[polygon];
      const colour = only === undefined || only === group ? colours[group] : DIMMED;
      for (let corner = 3 * first[polygon]; corner < 3 * first[polygon + 1]; corner++) {
        setColour(bytes, corner, colour);
      }
    }
  }

  /** Returns an attribute of the corners that is about to change. It is made on first use. */
  private attribute(
    name: string,
    size: number,
    type: typeof Float32Array | typeof Uint8Array,
  ): BufferAttribute {
    const shape = this.object.geometry;
    if (!shape.hasAttribute(name)) {
      const values = new type((size * this.world.triangles.length) / 3);
      shape.setAttribute(name, new BufferAttribute(values, size, type === Uint8Array));
    }
    const attribute = shape.getAttribute(name) as BufferAttribute;
    attribute.needsUpdate = true;
    return attribute;
  }
}

/** Returns level geometry. `metre` is the number of units in one. */
export function level(points: Float32Array, colour: number, metre: number, stage: Stage): Object3D {
  return solid(points, lit(stage, colour)).translateZ(-CLEARANCE_METRES * metre);
}

function solid(points: Float32Array, material: MeshLambertMaterial): Mesh {
  const object = new Mesh(geometry(points), material);
  object.castShadow = true;
  object.receiveShadow = true;
  return object;
}

function lit(stage: Stage, color: number): MeshLambertMaterial {
  return new MeshLambertMaterial({
    color,
    flatShading: true,
    side: DoubleSide,
    clippingPlanes: stage.slice.planes,
    clipShadows: true,
  });
}

function setColour(bytes: { [index: number]: number }, index: number, colour: number): void {
  bytes[4 * index] = colour >> 16;
  bytes[4 * index + 1] = colour >> 8;
  bytes[4 * index + 2] = colour;
  bytes[4 * index + 3] = 0xff;
}
