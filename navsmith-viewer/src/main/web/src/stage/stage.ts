import {
  Box3,
  ColorManagement,
  DirectionalLight,
  Group,
  HemisphereLight,
  LinearSRGBColorSpace,
  type Mesh,
  type Object3D,
  type Ray,
  Raycaster,
  Scene,
  Sphere,
  Vector2,
  Vector3,
  WebGLRenderer,
} from "three";
import type { World } from "../data/world";
import { GRID_REACH, grid } from "./grid";
import { type Hit, Picker } from "./picker";
import { Rig } from "./rig";
import { Slice } from "./slice";

// Colours pass through as they are, so that level ground has exactly the colour of the legend.
ColorManagement.enabled = false;

const SUN = new Vector3(-0.42, -0.52, 0.74).normalize();
/** The part of the light on level ground that comes from the sky. The rest is the sun's. */
const SKY = 0.6;
const SHADOW_PIXELS = 2048;
/** Shadows tell storeys apart. On more polygons than this they are too coarse, and cost too much. */
const MOST_SHADOWED = 20_000;

/** The canvas and what is on it. It is drawn only when something has changed. */
export class Stage {
  readonly rig: Rig;
  readonly slice = new Slice();
  /** Of the canvas, in CSS pixels. */
  readonly size = new Vector2(1, 1);
  /** The box around the mesh and the level. */
  readonly bounds = new Box3();
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly sun = new DirectionalLight(0xffffff, (Math.PI * (1 - SKY)) / SUN.z);
  private readonly floor = this.group();
  private readonly listeners: (() => void)[] = [];
  private picker?: Picker;
  private due = false;

  constructor(readonly canvas: HTMLCanvasElement) {
    this.renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.renderer.outputColorSpace = LinearSRGBColorSpace;
    this.renderer.localClippingEnabled = true;
    this.renderer.shadowMap.enabled = true;
    this.renderer.shadowMap.autoUpdate = false;
    this.rig = new Rig(canvas, () => this.redraw());
    const sky = new HemisphereLight(0xffffff, 0x505870, Math.PI * SKY);
    sky.position.set(0, 0, 1);
    this.scene.add(sky, this.sun, this.sun.target);
    this.resize();
    new ResizeObserver(() => this.resize()).observe(canvas);
  }

  /** Sets the stage for a world. `level` has the points of the level geometry, if there is any. */
  show(world: World, level?: Float32Array): void {
    this.picker = new Picker(world, this.slice);
    this.bounds.copy(world.bounds).union(new Box3().setFromArray(level ?? []));
    const around = this.bounds.getBoundingSphere(new Sphere());
    this.rig.reach.set(around.center, GRID_REACH * around.radius);
    this.refill(this.floor, [grid(this.bounds)]);
    this.aimSun(around);
    this.sun.castShadow = level !== undefined || world.count <= MOST_SHADOWED;
    this.relight();
  }

  /** Returns a new place on the stage, for `refill`. */
  group(): Group {
    const group = new Group();
    this.scene.add(group);
    return group;
  }

  /** Replaces what a group holds, and frees the old. */
  refill(group: Group, objects: Object3D[]): void {
    for (const old of group.children as Mesh[]) {
      old.geometry.dispose();
      for (const material of [old.material].flat()) material.dispose();
    }
    if (group.visible && group.children.length + objects.length > 0) this.redraw();
    group.clear();
    for (const object of objects) group.add(object);
  }

  /** Draws again, shadows included. */
  relight(): void {
    this.renderer.shadowMap.needsUpdate = true;
    this.redraw();
  }

  redraw(): void {
    if (this.due) return;
    this.due = true;
    this.canvas.setAttribute("aria-busy", "true");
    requestAnimationFrame(() => this.draw());
  }

  /** Resolves when the graphics card has finished the frames so far. */
  async drawn(): Promise<void> {
    const gl = this.renderer.getContext() as WebGL2RenderingContext;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    while (fence && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED) {
      await new Promise(requestAnimationFrame);
    }
    gl.deleteSync(fence);
  }

  /** Calls a listener whenever the camera has been placed for a frame, before that is drawn. */
  onFrame(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Returns the ground under the pointer. */
  pickAt(event: MouseEvent): Hit | undefined {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const x = (2 * (event.clientX - left)) / width - 1;
    const y = 1 - (2 * (event.clientY - top)) / height;
    return this.picker?.pick(this.ray(new Vector2(x, y)));
  }

  /** Says whether ground lies more than a distance before a point. */
  hides(point: Vector3, slack: number): boolean {
    const { x, y } = point.clone().project(this.rig.camera);
    const hit = this.picker?.pick(this.ray(new Vector2(x, y)));
    const eye = this.rig.camera.position;
    return hit !== undefined && hit.point.distanceTo(eye) < point.distanceTo(eye) - slack;
  }

  /** Returns where a point is on the canvas, or nothing if it is out of view. */
  project(point: Vector3): Vector2 | undefined {
    const { x, y, z } = point.clone().project(this.rig.camera);
    if (!(Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) <= 1)) return undefined;
    return new Vector2((1 + x) / 2, (1 - y) / 2).multiply(this.size);
  }

  /** Returns the size of a pixel at the nearest point of the mesh or the level. */
  finestPixel(): number {
    return this.rig.pixelAt(this.bounds.distanceToPoint(this.rig.camera.position), this.size.y);
  }

  private ray(onScreen: Vector2): Ray {
    const caster = new Raycaster();
    caster.setFromCamera(onScreen, this.rig.camera);
    return caster.ray;
  }

  private draw(): void {
    this.rig.update();
    this.due = false;
    for (const listener of this.listeners) listener();
    this.renderer.render(this.scene, this.rig.camera);
    this.canvas.dataset.calls = `${this.renderer.info.render.calls}`;
    if (this.rig.flying) this.redraw();
    else this.canvas.removeAttribute("aria-busy");
  }

  private aimSun({ center, radius }: Sphere): void {
    this.sun.target.position.copy(center);
    this.sun.position.copy(center).addScaledVector(SUN, radius);
    const { shadow } = this.sun;
    shadow.mapSize.setScalar(SHADOW_PIXELS);
    shadow.radius = 2;
    shadow.intensity = 0.75;
    shadow.bias = -5 / SHADOW_PIXELS;
    const sides = { left: -radius, right: radius, bottom: -radius, top: radius };
    Object.assign(shadow.camera, sides, { near: 0, far: 2 * radius }).updateProjectionMatrix();
  }

  private resize(): void {
    const size = new Vector2(this.canvas.clientWidth, this.canvas.clientHeight).clampScalar(1, 1e5);
    if (size.equals(this.size)) return;
    this.size.copy(size);
    this.renderer.setDrawingBufferSize(size.x, size.y, Math.min(devicePixelRatio, 2));
    this.rig.camera.aspect = size.x / size.y;
    this.redraw();
  }
}
