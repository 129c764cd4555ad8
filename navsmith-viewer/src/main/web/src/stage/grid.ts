import { type Box3, CircleGeometry, Mesh, ShaderMaterial, Vector3 } from "three";

/** How far the grid reaches, in radii of what stands on it. */
export const GRID_REACH = 1.8;

const vertexShader = `
  varying vec2 place;
  void main() {
    place = position.xy;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

const fragmentShader = `
  uniform float cell;
  uniform float radius;
  varying vec2 place;
  float lines(float size) {
    vec2 at = place / size;
    vec2 away = abs(fract(at - 0.5) - 0.5) / fwidth(at);
    return 1.0 - min(min(away.x, away.y), 1.0);
  }
  void main() {
    float fade = 1.0 - smoothstep(0.2, 1.0, length(place) / radius);
    gl_FragColor = vec4(0.55, 0.66, 0.9, (0.05 * lines(cell) + 0.07 * lines(5.0 * cell)) * fade);
  }`;

/** Returns a faint grid below a box, by which the eye can tell how the view is tilted. */
export function grid(box: Box3): Mesh {
  const radius = (GRID_REACH * box.getSize(new Vector3()).length()) / 2;
  const material = new ShaderMaterial({
    vertexShader,
    fragmentShader,
    uniforms: { cell: { value: radius / 40 }, radius: { value: radius } },
    transparent: true,
    depthWrite: false,
  });
  const mesh = new Mesh(new CircleGeometry(radius, 24), material);
  box.getCenter(mesh.position).setZ(box.min.z - radius / 100);
  mesh.renderOrder = -1;
  return mesh;
}
