import {
  BufferAttribute,
  BufferGeometry,
  CanvasTexture,
  DoubleSide,
  LineBasicMaterial,
  LineSegments,
  type Material,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  type Object3D,
  Points,
  PointsMaterial,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import type { Layer } from '../model';
import { STYLES, type Style } from './styles';

export type Mark = Object3D & { geometry: BufferGeometry };

/** A line with a width costs six triangles, so crowded layers fall back to hairlines. */
const MAX_WIDE_LINES = 10_000;

/** Solids lie a little deeper than they are, so that the edges and dots on them win the depth test. */
const PUSHED_BACK = { polygonOffset: true, polygonOffsetFactor: 3, polygonOffsetUnits: 3 };

// Kept for the life of the page: disposing of a material would recompile its shader at the next step.
const materials = new Map<string, Material>();

function materialFor<Kind extends Material>(key: string, create: () => Kind): Kind {
  if (!materials.has(key)) materials.set(key, create());
  return materials.get(key) as Kind;
}

function disc(): CanvasTexture {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillRect(0, 0, 64, 64);
  context.fillStyle = 'white';
  context.arc(32, 32, 28, 0, 2 * Math.PI);
  context.fill();
  return new CanvasTexture(canvas);
}

/** A dot's width is at most this share of the distance to its neighbors. Below a pixel it fades in place of shrinking. */
const SPACING_SHARE = 0.3;

function fitToSpacing(shader: { vertexShader: string; fragmentShader: string }): void {
  shader.vertexShader = `attribute float spacing; varying float vCover;\n${shader.vertexShader}`.replace(
    'gl_PointSize = size;',
    `float room = ${SPACING_SHARE} * spacing * scale * projectionMatrix[1][1] / -mvPosition.z * ${Math.min(devicePixelRatio, 2).toFixed(2)};
    gl_PointSize = clamp(room, min(1.5, size), size);
    vCover = clamp(room / gl_PointSize, 0.25, 1.0);`,
  );
  shader.fragmentShader = `varying float vCover;\n${shader.fragmentShader}`.replace(
    '#include <alphatest_fragment>',
    'diffuseColor.a *= vCover;',
  );
}

function geometryOf({ positions, index, colors }: Layer): BufferGeometry {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(positions, 3));
  if (colors) geometry.setAttribute('color', new BufferAttribute(colors, 3, true));
  return index ? geometry.setIndex(new BufferAttribute(index, 1)) : geometry;
}

function wideGeometryOf({ positions, index }: Layer): LineSegmentsGeometry {
  const ends = index
    ? new Float32Array(3 * index.length).map((_, i) => positions[3 * index[(i / 3) | 0] + (i % 3)])
    : positions;
  return new LineSegmentsGeometry().setPositions(ends);
}

/** The three.js object that draws a layer. */
function markOf(layer: Layer, spacings: Float32Array): Mark {
  const style: Style = STYLES[layer.style];
  const { shape, color = 'white', opacity = 1, size = 1, crowd = Infinity } = style;
  const count = (layer.index?.length ?? layer.positions.length / 3) / (shape === 'lines' ? 2 : 1);
  const room = Math.min(1, crowd / count);
  const look = { color, opacity, transparent: true, vertexColors: !style.color, depthWrite: false };
  const key = layer.style;

  if (shape === 'dots') {
    const material = materialFor(key, () => new PointsMaterial({ ...look, alphaMap: disc(), sizeAttenuation: false }));
    material.size = Math.max(1.5, size * room ** 0.3);
    const geometry = geometryOf(layer);
    if (style.fitsSpacing) {
      material.onBeforeCompile = fitToSpacing;
      geometry.setAttribute('spacing', new BufferAttribute(spacings, 1));
    }
    return new Points(geometry, material);
  }
  if (shape === 'lines') {
    const lines =
      count > MAX_WIDE_LINES
        ? new LineSegments(
            geometryOf(layer),
            materialFor(`${key} hairline`, () => new LineBasicMaterial(look)),
          )
        : new LineSegments2(
            wideGeometryOf(layer),
            materialFor(key, () => new LineMaterial({ ...look, linewidth: size, fog: true })),
          );
    lines.material.opacity = opacity * room ** 0.3;
    return lines;
  }
  const geometry = geometryOf(layer);
  const fill = { ...look, side: DoubleSide, forceSinglePass: true };
  if (shape === 'sheet')
    return new Mesh(
      geometry,
      materialFor(key, () => new MeshBasicMaterial(fill)),
    );
  const opaque = shape === 'body' && { transparent: false, depthWrite: true };
  const material = materialFor(
    key,
    () => new MeshLambertMaterial({ ...fill, ...opaque, ...PUSHED_BACK, flatShading: true }),
  );
  return new Mesh(geometry, material);
}

/** An invisible copy of a solid that hides what is behind it, its own far side included. */
function screenOf({ geometry }: Mark): Mark {
  const look = { ...PUSHED_BACK, colorWrite: false, transparent: true, side: DoubleSide, forceSinglePass: true };
  return new Mesh(
    geometry,
    materialFor('screen', () => new MeshBasicMaterial(look)),
  );
}

/** The objects that draw some layers, in the order to draw them. */
export function marksOf(layers: readonly Layer[], spacings: Float32Array): Mark[] {
  const drawn = layers.filter(({ index, positions }) => (index ?? positions).length > 0);
  const marks = (shape: Style['shape']): Mark[] =>
    drawn.filter(({ style }) => STYLES[style].shape === shape).map((layer) => markOf(layer, spacings));
  const details = [...marks('lines'), ...marks('dots')];
  const solids = marks('solid');
  // Details are drawn before a see-through skin as well as after it, so the inside and the far side show dimly.
  const behind = layers.some(({ style }) => style === 'skin' || style === 'glass')
    ? details.map((mark) => mark.clone())
    : [];
  return [...marks('body'), ...marks('sheet'), ...behind, ...solids.map(screenOf), ...solids, ...details];
}
