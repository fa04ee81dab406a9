import { InstancedMesh, Line, LoadingManager, Matrix4, Mesh, type Object3D, Points, Vector3 } from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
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
    if (extension === 'obj') this.#addObj(new TextDecoder().decode(bytes));
    if (extension === 'stl') this.#addScene(new Mesh(new STLLoader().parse(buffer)));
    if (extension === 'ply') {
      const geometry = new PLYLoader().parse(buffer);
      if (geometry.index) this.#addScene(new Mesh(geometry));
    }
    if (extension === 'glb' || extension === 'gltf') this.#addScene(await sceneOf(buffer));
  }

  /** Throws if the files did not give a sound mesh. */
  surface(): Surface {
    const count = this.#coordinates.length / 3;
    if (!this.#coordinates.every(Number.isFinite)) throw new Error('The model has a vertex that is not finite.');
    if (!this.#index.every((corner) => corner >= 0 && corner < count)) {
      throw new Error('The model has a face with a vertex that does not exist.');
    }
    return { coordinates: Float64Array.from(this.#coordinates), index: Uint32Array.from(this.#index) };
  }

  #addScene(scene: Object3D): void {
    scene.updateMatrixWorld();
    scene.traverse((object) => {
      if (object instanceof InstancedMesh) {
        for (let instance = 0; instance < object.count; instance++) {
          const matrix = new Matrix4().fromArray(object.instanceMatrix.array, 16 * instance);
          this.#addObject(object, matrix.premultiply(object.matrixWorld));
        }
      } else if (object instanceof Mesh || object instanceof Points || object instanceof Line) {
        this.#addObject(object, object.matrixWorld);
      }
    });
  }

  /** Adds an object's vertices, posed by its skin and its morph targets, and the triangles of a mesh. */
  #addObject(object: Mesh | Points | Line, matrix: Matrix4): void {
    const { index, attributes } = object.geometry;
    const first = this.#coordinates.length / 3;
    const vertex = new Vector3();
    for (let i = 0; i < attributes.position.count; i++) {
      if (object instanceof Mesh) object.getVertexPosition(i, vertex);
      else vertex.fromBufferAttribute(attributes.position, i);
      vertex.applyMatrix4(matrix).toArray(this.#coordinates, this.#coordinates.length);
    }
    if (!(object instanceof Mesh)) return;
    // Without an index, every three vertices are a triangle.
    const { count } = index ?? attributes.position;
    for (let i = 0; i < count; i++) this.#index.push(first + (index?.getX(i) ?? i));
  }

  /** The loader of three.js is no use here: it rounds to float32, which ruins a model in map coordinates. */
  #addObj(text: string): void {
    const first = this.#coordinates.length / 3;
    const lines = text
      .replace(/#.*/g, '')
      .replace(/\\\r?\n/g, ' ')
      .split(/[\r\n]+/);
    for (const line of lines) {
      const [keyword, ...words] = line.trim().split(/\s+/);
      if (keyword === 'v') this.#coordinates.push(Number(words[0]), Number(words[1]), Number(words[2]));
      if (keyword !== 'f') continue;
      // A face numbers its vertices from 1, or back from the latest.
      for (const corner of fan(words.map((word) => Number.parseInt(word, 10)))) {
        this.#index.push(corner < 0 ? this.#coordinates.length / 3 + corner : first + corner - 1);
      }
    }
  }

  /** The usual layout only: the counts, and then a line for each vertex and each face. */
  #addOff(text: string): void {
    const lines = text
      .replace(/#.*/g, '')
      .replace(/^\s*\w*OFF/, '')
      .trim()
      .split(/\s*\n\s*/);
    const [[vertexCount, faceCount], ...rows] = lines.map((line) => line.split(/\s+/).map(Number));
    if (!(rows.length >= vertexCount + faceCount)) throw new Error('The OFF file has an unusual layout.');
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
