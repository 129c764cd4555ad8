import { BufferAttribute, DoubleSide, Mesh, MeshLambertMaterial, type Object3D } from "three";
import type { ColouringHeader, GroupsHeader, RampHeader } from "../data/model";
import type { Pack } from "../data/pack";
import type { World } from "../data/world";
import type { Stage } from "./stage";
import { geometry } from "./strokes";

/** The colour of the polygons outside a group that is singled out. */
const DIMMED = 0x2a3345;

/**
 * A baked mesh cuts through steps and bumps. So the level is drawn this much further away, and the
 * mesh takes its shadows from this much higher up.
 */
const CLEARANCE_METRES = 0.3;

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
    const material = lit(stage, 0xffffff, true);
    amend(
      material,
      world.frame.metre,
      "worldpos_vertex",
      `#ifdef USE_SHADOWMAP
        worldPosition.z += clearance;
      #endif`,
    );
    this.object = new Mesh(shape, material);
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
  const material = lit(stage, colour, false);
  amend(
    material,
    metre,
    "project_vertex",
    "gl_Position += projectionMatrix * vec4(normalize(mvPosition.xyz) * clearance, 0.0);",
  );
  return Object.assign(new Mesh(geometry(points), material), {
    castShadow: true,
    receiveShadow: true,
  });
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

/** Adds code, which may use `clearance`, after a part of three.js's vertex shader. */
function amend(material: MeshLambertMaterial, metre: number, after: string, code: string): void {
  material.customProgramCacheKey = () => code;
  material.onBeforeCompile = (shader) => {
    const part = `#include <${after}>`;
    shader.uniforms.clearance = { value: CLEARANCE_METRES * metre };
    shader.vertexShader = `uniform float clearance;\n${shader.vertexShader.replace(part, `${part}\n${code}`)}`;
  };
}
