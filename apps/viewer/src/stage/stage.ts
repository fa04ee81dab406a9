import { AmbientLight, DirectionalLight, Fog, Group, PerspectiveCamera, Scene, Vector3, WebGLRenderer } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Cloud, Layer } from '../model';
import { aimCamera, turnToward } from './aim';
import { type Mark, marksOf } from './marks';
import { COLORS } from './styles';

/** How near a point the pointer must be to pick it, in CSS pixels. */
const PICK_RADIUS = 10;
/** The far side fades over this share of the framing distance, which gives a mesh of lines its depth. */
const FOG_SHARE = 0.4;

/** The canvas, its camera and its lights. It draws only when something has changed. */
export class Stage {
  readonly #renderer: WebGLRenderer;
  readonly #camera = new PerspectiveCamera(28, 1, 0.05, 200);
  readonly #controls: OrbitControls;
  readonly #marks = new Group();
  readonly #scene = new Scene().add(this.#camera, this.#marks);
  #positions: Float32Array = new Float32Array(0);
  #spacings: Float32Array = new Float32Array(0);
  #extent: Float32Array = new Float32Array(0);
  #globeCenter: Vector3 | undefined;
  #focus: Vector3 | undefined;
  #flat = false;
  #moved = false;
  #fogDepth = 1;
  #frame = 0;

  constructor(canvas: HTMLCanvasElement) {
    this.#renderer = new WebGLRenderer({ canvas, antialias: true, alpha: true });
    this.#controls = new OrbitControls(this.#camera, canvas);
    this.#controls.zoomToCursor = true;
    this.#controls.addEventListener('change', () => this.#invalidate());
    this.#controls.addEventListener('start', () => {
      this.#moved = true;
    });
    // The light rides on the camera, so that no side of the figure is ever dark.
    const light = new DirectionalLight('white', 2.4);
    light.position.set(-0.5, 0.6, 0.8);
    this.#camera.add(light, light.target);
    this.#scene.add(new AmbientLight('white', 0.8));
    new ResizeObserver(() => this.#resize(canvas)).observe(canvas);
  }

  /** Sets the points that can be picked, and frames them. Flat ones are seen from straight above. */
  setPoints({ positions, spacings, globeCenter }: Cloud, flat: boolean): void {
    this.#globeCenter = globeCenter && new Vector3().fromArray(globeCenter);
    this.#spacings = spacings;
    this.#positions = positions;
    this.#extent = positions;
    this.#flat = flat;
    this.resetView();
  }

  /** Takes in other positions than the points, unless the user has moved the camera. */
  frame(extent: Float32Array): void {
    this.#extent = extent;
    if (!this.#moved) this.resetView();
  }

  resetView(): void {
    this.#moved = false;
    aimCamera(this.#camera, this.#controls, this.#extent, this.#flat);
    this.#fogDepth = FOG_SHARE * this.#controls.getDistance();
    this.#invalidate();
  }

  /** Replaces what is drawn. The camera turns to the point `focus`, unless the user has moved it. */
  show(layers: readonly Layer[], focus?: number): void {
    for (const mark of this.#marks.children) (mark as Mark).geometry.dispose();
    this.#marks.clear();
    for (const [renderOrder, mark] of marksOf(layers, this.#spacings).entries()) {
      this.#marks.add(Object.assign(mark, { renderOrder, frustumCulled: false }));
    }
    this.#focus = focus === undefined ? undefined : new Vector3().fromArray(this.#positions, 3 * focus);
    this.#invalidate();
  }

  /** The index of the point nearest to a place on the canvas, or -1 if none is near. */
  pick(x: number, y: number): number {
    const { clientWidth, clientHeight } = this.#renderer.domElement;
    const seen = new Vector3();
    let [nearest, least] = [-1, PICK_RADIUS ** 2];
    for (let i = 0; i < this.#positions.length; i += 3) {
      seen.fromArray(this.#positions, i).project(this.#camera);
      const gap = (((1 + seen.x) * clientWidth) / 2 - x) ** 2 + (((1 - seen.y) * clientHeight) / 2 - y) ** 2;
      if (gap < least && seen.z < 1 && !this.#isBehindGlobe(i / 3)) [nearest, least] = [i / 3, gap];
    }
    return nearest;
  }

  #isBehindGlobe(point: number): boolean {
    if (!this.#globeCenter) return false;
    const position = new Vector3().fromArray(this.#positions, 3 * point);
    const toCamera = this.#camera.position.clone().sub(position);
    return position.sub(this.#globeCenter).dot(toCamera) < 0;
  }

  #resize({ clientWidth, clientHeight }: HTMLCanvasElement): void {
    this.#renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.#renderer.setSize(clientWidth, clientHeight, false);
    this.#camera.aspect = clientWidth / clientHeight;
    if (!this.#moved) this.resetView();
    // Resizing clears the canvas, so waiting for the next frame would flicker.
    this.#render();
  }

  #invalidate(): void {
    this.#frame ||= requestAnimationFrame(() => this.#render());
  }

  #render(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    // A turn is a change of the controls, which asks for the next frame.
    if (this.#focus && !this.#flat && !this.#moved) turnToward(this.#controls, this.#focus);
    const distance = this.#controls.getDistance();
    this.#camera.near = distance / 100;
    this.#camera.far = distance + 100;
    this.#camera.updateProjectionMatrix();
    this.#scene.fog = new Fog(COLORS.night, distance, distance + this.#fogDepth);
    this.#renderer.render(this.#scene, this.#camera);
  }
}
