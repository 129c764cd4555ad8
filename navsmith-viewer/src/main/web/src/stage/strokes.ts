import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  LineSegments,
  Mesh,
  type Object3D,
  Points,
  ShaderMaterial,
} from "three";
import type { Stage } from "./stage";

export interface Look {
  colour: number;
  opacity: number;
  /** In pixels. */
  width: number;
  grain?: number;
  /** Whether it is drawn over whatever lies before it. */
  onTop?: boolean;
}

/** What has a grain fades in while that grows from the first size to the second, in pixels. */
export const TINY = 2.5;
const ROOMY = 14;

/** More lines than this are drawn one pixel wide, which takes a third of the memory. */
const MOST_RIBBONS = 100_000;

const vertexShader = `
  uniform vec2 size;
  uniform float width;
  uniform float grain;
  uniform float density;
  attribute vec3 other;
  attribute float side;
  varying float height;
  varying float strength;

  void main() {
    vec4 here = modelViewMatrix * vec4(position, 1.0);
    #ifdef RIBBON
      vec4 there = modelViewMatrix * vec4(other, 1.0);
    #endif
    float pixel = 2.0 * abs(here.z) / (projectionMatrix[1][1] * size.y);
    height = position.z;
    strength = grain > 0.0 ? smoothstep(${TINY.toFixed(1)}, ${ROOMY.toFixed(1)}, grain / pixel) : 1.0;
    #ifdef RIBBON
      // Widened square to the line and to the eye, which holds for an end behind the camera too.
      vec3 along = normalize(there.xyz - here.xyz);
      here.xyz += normalize(cross(along, here.xyz)) * side * pixel * width * 0.5;
    #endif
    // Drawn towards the eye, so as not to sink into the ground that it lies on.
    here.xyz -= normalize(here.xyz) * pixel * (2.0 + 1.5 * width);
    gl_Position = projectionMatrix * here;
    gl_PointSize = (width + 3.0) * density;
  }`;

const fragmentShader = `
  uniform vec3 colour;
  uniform float opacity;
  uniform float width;
  uniform vec2 slice;
  varying float height;
  varying float strength;

  void main() {
    if (height < slice.x || height > slice.y) discard;
    gl_FragColor = vec4(colour, opacity * strength);
    #ifdef DOT
      float inside = (0.5 - distance(gl_PointCoord, vec2(0.5))) * (width + 3.0);
      gl_FragColor.rgb *= mix(0.1, 1.0, smoothstep(1.0, 2.0, inside));
      gl_FragColor.a *= clamp(inside, 0.0, 1.0);
    #endif
  }`;

/** Returns a round mark at each point. */
export function dots(points: Float32Array, look: Look, stage: Stage): Object3D {
  return new Points(geometry(points), material(look, stage, { DOT: 1 }));
}

/** Returns a line between each two points. */
export function lines(points: Float32Array, look: Look, stage: Stage): Object3D {
  return look.width <= 1 || points.length > 6 * MOST_RIBBONS
    ? new LineSegments(geometry(points), material(look, stage, {}))
    : new Mesh(ribbons(points), material(look, stage, { RIBBON: 1 }));
}

/** Returns a tint on each three points. */
export function tint(points: Float32Array, look: Look, stage: Stage): Object3D {
  return new Mesh(geometry(points), material(look, stage, {}));
}

export function geometry(points: Float32Array): BufferGeometry {
  return new BufferGeometry().setAttribute("position", new BufferAttribute(points, 3));
}

/** Gives each line four corners, which know its other end and their side of it. */
function ribbons(ends: Float32Array): BufferGeometry {
  const count = ends.length / 6;
  const here = new Float32Array(12 * count);
  const other = new Float32Array(12 * count);
  const side = new Float32Array(4 * count);
  const index = new Uint32Array(6 * count);
  const quad = [0, 1, 2, 0, 2, 3];
  for (let corner = 0; corner < 4 * count; corner++) {
    const end = corner >> 1;
    side[corner] = corner % 2 ? 1 : -1;
    for (let axis = 0; axis < 3; axis++) {
      here[3 * corner + axis] = ends[3 * end + axis];
      other[3 * corner + axis] = ends[3 * (end ^ 1) + axis];
    }
  }
  for (let i = 0; i < index.length; i++) index[i] = 4 * Math.floor(i / 6) + quad[i % 6];
  return geometry(here)
    .setAttribute("other", new BufferAttribute(other, 3))
    .setAttribute("side", new BufferAttribute(side, 1))
    .setIndex(new BufferAttribute(index, 1));
}

function material(look: Look, stage: Stage, defines: Record<string, number>): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader,
    fragmentShader,
    defines,
    uniforms: {
      colour: { value: new Color(look.colour) },
      opacity: { value: look.opacity },
      width: { value: look.width },
      grain: { value: look.grain ?? 0 },
      density: { value: Math.min(devicePixelRatio, 2) },
      size: { value: stage.size },
      slice: { value: stage.slice.range },
    },
    side: DoubleSide,
    forceSinglePass: true,
    transparent: true,
    depthWrite: false,
    depthTest: !look.onTop,
  });
}

/** Sets the order in which objects are drawn, from a first number on, and returns them. */
export function inOrder(first: number, objects: Object3D[]): Object3D[] {
  for (const [i, object] of objects.entries()) object.renderOrder = first + i;
  return objects;
}
