import { MathUtils, MOUSE, PerspectiveCamera, Sphere, TOUCH, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

/** Where the camera stands. Angles are in radians, but for `fov`. */
interface Pose {
  target: Vector3;
  /** How much is seen from top to bottom at the target. */
  span: number;
  /** Around the vertical, from the south. */
  turn: number;
  /** Away from looking straight down. */
  tilt: number;
  fov: number;
}

const OBLIQUE = { turn: 0.5, tilt: 0.88, fov: 32 };
/** So narrow a view is as good as parallel, and can be glided into. */
const TOP = { turn: 0, tilt: 1e-5, fov: 1.5 };
const FLIGHT_MILLISECONDS = 550;
const MARGIN = 1.16;
const SAMPLES = 5000;

const tangent = (fov: number) => Math.tan(MathUtils.degToRad(fov / 2));

/** The camera, and the ways in which it moves. */
export class Rig {
  readonly camera = new PerspectiveCamera(OBLIQUE.fov);
  /** All that can be seen. */
  readonly reach = new Sphere();
  private readonly controls: OrbitControls;
  private flight?: { from: Pose; to: Pose; start: number };
  private fromAbove = false;

  constructor(
    canvas: HTMLElement,
    private readonly moved: () => void,
  ) {
    this.camera.up.set(0, 0, 1);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.zoomSpeed = 2;
    this.controls.listenToKeyEvents(canvas);
    this.controls.addEventListener("change", moved);
    this.controls.addEventListener("start", () => this.land());
  }

  get flying(): boolean {
    return this.flight !== undefined;
  }

  /** Returns the size of a pixel at a distance, on a canvas of some height. */
  pixelAt(distance: number, height: number): number {
    return (2 * distance * tangent(this.camera.fov)) / height;
  }

  /** Moves the pivot to the depth of a point, so that dragging and zooming keep pace with it. */
  focusOn(point: Vector3): void {
    const ahead = this.camera.getWorldDirection(new Vector3());
    const depth = point.clone().sub(this.camera.position).dot(ahead);
    this.controls.target.copy(this.camera.position).addScaledVector(ahead, depth);
  }

  /** Glides into the view from above, in which dragging pans, or out of it. */
  lookFromAbove(above: boolean): void {
    this.fromAbove = above;
    this.controls.enableRotate = !above;
    this.controls.mouseButtons.LEFT = above ? MOUSE.PAN : MOUSE.ROTATE;
    this.controls.touches.ONE = above ? TOUCH.PAN : TOUCH.ROTATE;
    this.flyTo({ ...this.destination(), ...(above ? TOP : OBLIQUE) });
  }

  /** Flies to where some points, three numbers each, fill the view, but no less than `leastSpan`. */
  frame(points: ArrayLike<number>, leastSpan: number): void {
    const sample: Vector3[] = [];
    const step = 3 * Math.ceil(points.length / 3 / SAMPLES);
    for (let at = 0; at < points.length; at += step)
      sample.push(new Vector3().fromArray(points, at));
    if (sample.length > 0) this.flyTo(this.around(sample, leastSpan));
  }

  /** Shows all of some points from the usual side, at once. */
  reset(points: ArrayLike<number>, leastSpan: number): void {
    this.take({ target: new Vector3(), span: 1, ...(this.fromAbove ? TOP : OBLIQUE) });
    this.frame(points, leastSpan);
    this.land();
  }

  /** Moves on to the present moment, and fits the range of depth to what can be seen. */
  update(): void {
    if (this.flight) {
      const { from, to, start } = this.flight;
      const time = (performance.now() - start) / FLIGHT_MILLISECONDS;
      if (time >= 1) this.land();
      else this.take(between(from, to, MathUtils.smootherstep(time, 0, 1)));
    }
    const ahead = this.camera.getWorldDirection(new Vector3());
    const depth = this.reach.center.clone().sub(this.camera.position).dot(ahead);
    this.camera.near = Math.max(depth - this.reach.radius, this.controls.getDistance() / 50);
    this.camera.far = Math.max(depth + this.reach.radius, 100 * this.camera.near);
    this.camera.updateProjectionMatrix();
    this.camera.updateMatrixWorld();
  }

  private around(points: Vector3[], leastSpan: number): Pose {
    const pose = this.destination();
    const back = backwards(pose);
    const right = new Vector3(Math.cos(pose.turn), Math.sin(pose.turn), 0);
    const up = back.clone().cross(right);
    const slope = tangent(pose.fov) / MARGIN;
    // Each of the view's four sides is pushed in until it touches a point.
    const touch = (axis: Vector3, opening: number) =>
      Math.max(...points.map((point) => point.dot(axis) + opening * point.dot(back)));
    const fit = (axis: Vector3, opening: number) => {
      const [one, other] = [touch(axis, opening), touch(axis.clone().negate(), opening)];
      return { middle: (one - other) / 2, depth: (one + other) / 2 / opening };
    };
    const [across, down] = [fit(right, slope * this.camera.aspect), fit(up, slope)];
    const depth = points.reduce((sum, point) => sum + point.dot(back), 0) / points.length;
    const distance = Math.max(across.depth, down.depth) - depth;
    const target = right.multiplyScalar(across.middle).addScaledVector(up, down.middle);
    target.addScaledVector(back, depth);
    return { ...pose, target, span: Math.max(leastSpan, 2 * distance * tangent(pose.fov)) };
  }

  private flyTo(to: Pose): void {
    this.flight = { from: this.pose(), to, start: performance.now() };
    if (matchMedia("(prefers-reduced-motion)").matches) this.land();
    this.moved();
  }

  private land(): void {
    if (this.flight) this.take(this.flight.to);
    this.flight = undefined;
  }

  private destination(): Pose {
    return this.flight?.to ?? this.pose();
  }

  private pose(): Pose {
    const { controls, camera } = this;
    return {
      target: controls.target.clone(),
      span: 2 * controls.getDistance() * tangent(camera.fov),
      turn: controls.getAzimuthalAngle(),
      tilt: controls.getPolarAngle(),
      fov: camera.fov,
    };
  }

  private take(pose: Pose): void {
    const distance = pose.span / 2 / tangent(pose.fov);
    this.camera.fov = pose.fov;
    this.camera.position.copy(pose.target).addScaledVector(backwards(pose), distance);
    this.controls.target.copy(pose.target);
    this.controls.update();
  }
}

/** Returns the direction from a pose's target to its camera. */
function backwards({ turn, tilt }: Pose): Vector3 {
  const out = Math.sin(tilt);
  return new Vector3(out * Math.sin(turn), -out * Math.cos(turn), Math.cos(tilt));
}

function between(from: Pose, to: Pose, fraction: number): Pose {
  return {
    target: from.target.clone().lerp(to.target, fraction),
    span: MathUtils.lerp(from.span, to.span, fraction),
    turn: MathUtils.lerp(from.turn, to.turn, fraction),
    tilt: MathUtils.lerp(from.tilt, to.tilt, fraction),
    fov: MathUtils.lerp(from.fov, to.fov, fraction),
  };
}
