import { type BufferGeometry, LoadingManager, type Mesh, type Object3D, type Points, Vector3 } from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { PLYLoader } from 'three/addons/loaders/PLYLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { fan } from '../figures/shapes';
import type { Surface } from '../model';

/** Gathers vertices and triangles into one surface. */
export class SurfaceBuilder {
  readonly #coordinates: number[] = [];
  readonly #index: number[] = [];

  /** Adds a mesh file, whose format the extension says. Any other file adds nothing. */
  async addFile(extension: string, bytes: Uint8Array): Promise<void> {
    const { buffer } = bytes.slice();
    if (extension === 'off') this.#addOff(new TextDecoder().decode(bytes));
    if (extension === 'obj') this.#addScene(new OBJLoader().parse(new TextDecoder().decode(bytes)));
    if (extension === 'stl') this.#addGeometry(new STLLoader().parse(buffer), true);
    if (extension === 'ply') this.#addGeometry(new PLYLoader().parse(buffer), false);
    if (extension === 'glb' || extension === 'gltf') this.#addScene(await sceneOf(buffer));
  }

  surface(): Surface {
    return { coordinates: Float64Array.from(this.#coordinates), index: Uint32Array.from(this.#index) };
  }

  #addScene(scene: Object3D): void {
    scene.updateMatrixWorld();
    scene.traverse((object) => {
      const { geometry, isMesh = false } = object as Mesh | (Points & { isMesh?: false });
      if (!geometry) return;
      const first = this.#coordinates.length;
      this.#addGeometry(geometry, isMesh, isMesh);
      const point = new Vector3();
      for (let at = first; at < this.#coordinates.length; at += 3) {
        point.fromArray(this.#coordinates, at).applyMatrix4(object.matrixWorld).toArray(this.#coordinates, at);
      }
    });
  }

  /** A geometry without an index is either bare points or a soup, in which every three vertices are a triangle. */
  #addGeometry(geometry: BufferGeometry, isSoup: boolean, hasFaces = true): void {
    const position = geometry.getAttribute('position');
    const first = this.#coordinates.length / 3;
    for (let i = 0; i < position.count; i++)
      this.#coordinates.push(position.getX(i), position.getY(i), position.getZ(i));
    const cornerCount = hasFaces ? (geometry.index?.count ?? (isSoup ? position.count : 0)) : 0;
    for (let i = 0; i < cornerCount; i++) this.#index.push(first + (geometry.index?.getX(i) ?? i));
  }

  /** The usual layout only: the counts, and then a line for each vertex and each face. */
  #addOff(text: string): void {
    const lines = text
      .replace(/#.*/g, '')
      .replace(/^\s*\w*OFF/, '')
      .trim()
      .split(/\s*\n\s*/);
    const [[vertexCount, faceCount], ...rows] = lines.map((line) => line.split(/\s+/).map(Number));
    const first = this.#coordinates.length / 3;
    for (const [x, y, z] of rows.slice(0, vertexCount)) this.#coordinates.push(x, y, z);
    for (const [size, ...corners] of rows.slice(vertexCount, vertexCount + faceCount)) {
      for (const corner of fan(corners.slice(0, size))) this.#index.push(first + corner);
    }
  }
}

/** Only what is inside the file is loaded, and no texture. */
async function sceneOf(buffer: ArrayBuffer): Promise<Object3D> {
  const manager = new LoadingManager().setURLModifier((address) => {
    if (address.startsWith('data:')) return address;
    throw new Error('The model keeps its data in other files. Open a .glb, or give the model to hull view.');
  });
  const loader = new GLTFLoader(manager).setMeshoptDecoder(MeshoptDecoder);
  loader.register((parser) => ({
    name: 'geometry only',
    beforeRoot() {
      for (const mesh of parser.json.meshes ?? [])
        for (const primitive of mesh.primitives) primitive.material = undefined;
      return null;
    },
  }));
  try {
    return (await loader.parseAsync(buffer, '')).scene;
  } catch (cause) {
    if (!/draco/i.test(String(cause))) throw cause;
    throw new Error('The page cannot unpack Draco. Give the model to hull view, which can.', { cause });
  }
}
