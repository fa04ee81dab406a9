import { colorOf } from '../figures/palette';
import { pairsOf } from '../figures/shapes';
import type { Layer } from '../model';
import type { StyleName } from '../stage/styles';
import { counted } from '../ui/format';
import { CONE, FURTHEST, HORIZON, VISIBLE } from './phases';
import type { Trace } from './trace';

/** One phase of one step, as it is shown. */
interface Moment {
  readonly layers: readonly Layer[];
  readonly caption: string;
}

function facetsAt({ coneStarts, replacedAt }: Trace, step: number): Record<'kept' | 'visible' | 'cone', number[]> {
  const kept: number[] = [];
  const visible: number[] = [];
  for (let facet = 0; facet < coneStarts[step]; facet++) {
    if (replacedAt[facet] >= step) (replacedAt[facet] === step ? visible : kept).push(facet);
  }
  const cone = Array.from({ length: coneStarts[step + 1] - coneStarts[step] }, (_, i) => coneStarts[step] + i);
  return { kept, visible, cone };
}

function cornersOf({ corners, rank }: Trace, facets: number[]): Uint32Array {
  const picked = new Uint32Array(facets.length * rank);
  for (let i = 0, end = 0; i < facets.length; i++) {
    for (let k = 0; k < rank; k++) picked[end++] = corners[facets[i] * rank + k];
  }
  return picked;
}

/** Each point that is still outside, in the color of its facet. */
function outsideLayer(
  { outside, outsideStarts }: Trace,
  facets: number[],
  positions: Float32Array,
): Layer & { index: Uint32Array } {
  const colors = new Uint8Array(positions.length);
  const points: number[] = [];
  for (const facet of facets) {
    for (let i = outsideStarts[facet]; i < outsideStarts[facet + 1]; i++) {
      points.push(outside[i]);
      colors.set(colorOf(facet), 3 * outside[i]);
    }
  }
  return { style: 'outside', positions, index: Uint32Array.from(points), colors };
}

/** Triangles that fill a polygon from one of its corners, given its sides in any order. */
function fillSides(sides: Uint32Array, hub: number): Uint32Array {
  const triangles: number[] = [];
  for (let at = 0; at < sides.length; at += 2) triangles.push(sides[at], sides[at + 1], hub);
  return Uint32Array.from(triangles);
}

/** Draws a step of the trace. The phases add to one another, until the cone replaces the visible facets. */
export function momentOf(trace: Trace, positions: Float32Array, step: number, phase: number): Moment {
  const { rank } = trace;
  const apex = trace.apexes[step];
  const { kept, visible, cone } = facetsAt(trace, step);
  const current = kept.concat(phase === CONE ? cone : visible);
  const outside = outsideLayer(trace, current, positions);
  const layers: Layer[] = [{ style: 'settled', positions }, outside];
  const add = (style: StyleName, index: Uint32Array): number => layers.push({ style, positions, index });
  const addFacets = (facets: number[], fill: StyleName, line: StyleName): void => {
    const corners = cornersOf(trace, facets);
    if (rank === 3) add(fill, corners);
    add(line, pairsOf(corners, rank));
  };

  if (rank === 2) add('sheet', fillSides(cornersOf(trace, current), trace.corners[current[0] * rank]));
  addFacets(phase < VISIBLE ? current : kept, 'skin', 'edge');
  if (phase === CONE) addFacets(cone, 'cone', 'coneEdge');
  else if (phase >= VISIBLE) addFacets(visible, 'visible', 'visibleEdge');
  if (phase >= HORIZON) {
    // A facet of the cone is a ridge of the horizon and the apex.
    const ridges = cornersOf(trace, cone).filter((corner) => corner !== apex);
    if (rank === 2) add('horizonEnd', ridges);
    else add('horizon', pairsOf(ridges, rank - 1));
    if (phase === HORIZON) add('sight', Uint32Array.from([...new Set(ridges)].flatMap((corner) => [apex, corner])));
  }
  if (phase >= FURTHEST) add('apex', Uint32Array.of(apex));

  const captions = [
    `${counted(outside.index.length, 'point')} outside ${counted(current.length, 'facet')}, colored by the facet that holds each.`,
    `Point ${apex} is the furthest above its facet, so it is added next.`,
    `Point ${apex} sees ${counted(visible.length, 'facet')}, which cannot stay on the hull.`,
    `The horizon is the ${counted(cone.length, 'ridge')} between what point ${apex} sees and what it does not.`,
    `${counted(cone.length, 'new facet')} join the horizon to point ${apex}. They take over ` +
      `${counted(trace.partitioned[step] - trace.discarded[step], 'point')} and leave ${counted(trace.discarded[step], 'point')} inside.`,
  ];
  return { layers, caption: captions[phase] };
}
