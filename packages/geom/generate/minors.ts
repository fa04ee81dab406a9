// Source text for the loops of `PlaneKernels`, unrolled for one dimension.
import { cornersOffset } from '../src/planes/record';

const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const lines = (count: number, line: (i: number) => string): string => range(count).map(line).join('\n');
const dot = (d: number, start: string): string =>
  range(d)
    .map((k) => `n${k} * coordinates[${start} + ${k}]`)
    .join(' + ');

/** Declares n0, n1, … with n · x = det[x, e1, e2, …]: Laplace expansion that computes each minor once. */
function cofactors(d: number): string {
  const declarations = new Map<string, string>();
  const minor = (columns: number[]): string => {
    const edge = d - columns.length;
    if (columns.length === 1) return `e${edge}_${columns[0]}`;
    const name = `m${columns.join('')}`;
    if (!declarations.has(name)) {
      const terms = columns.map((k, i) => `${i % 2 ? '-' : '+'} e${edge}_${k} * ${minor(columns.toSpliced(i, 1))}`);
      declarations.set(name, `const ${name} = ${terms.join(' ').slice(2)};`);
    }
    return name;
  };
  const normal = lines(d, (k) => `const n${k} = ${k % 2 ? '-' : ''}${minor(range(d).toSpliced(k, 1))} * scale;`);
  return `${[...declarations.values()].join('\n')}\n${normal}`;
}

function edge(d: number, i: number): string {
  const size = range(d).map((k) => `Math.abs(e${i}_${k})`);
  return `const p${i} = Math.imul(words[facet + ${cornersOffset(d) + i}], ${d});
${lines(d, (k) => `const e${i}_${k} = coordinates[p${i} + ${k}] - a${k};`)}
const size${i} = ${size.join(' + ')} + slack;
${i === 1 ? `let product = size1;\nlet slope = 1;` : `slope = slope * size${i} + product;\nproduct *= size${i};`}`;
}

/** The margin is derived in docs/exactness.md. */
const fit = (d: number): string => `fit(planes, words, facets, count, coordinates, slack, widest) {
const relative = ${d * d + 4 * d + 4} * 2 ** -53 + 1.01 * slack;
for (let i = 0; i < count; i++) {
const facet = facets[i];
const p0 = Math.imul(words[facet + ${cornersOffset(d)}], ${d});
${lines(d, (k) => `const a${k} = coordinates[p0 + ${k}];`)}
${lines(d - 1, (i) => edge(d, i + 1))}
const margin = relative * product + 2.01 * slack * slope + 2 ** -960;
if (margin > widest) widest = margin;
const scale = 1 / margin;
${cofactors(d)}
const at = facet >> 1;
${lines(d, (k) => `planes[at + ${k}] = n${k};`)}
planes[at + ${d}] = -(${range(d)
  .map((k) => `n${k} * a${k}`)
  .join(' + ')});
}
return widest;
}`;

const loadPlane = (d: number): string => `const at = facet >> 1;
${lines(d, (k) => `const n${k} = planes[at + ${k}];`)}
const offset = planes[at + ${d}];`;

/** An operation that first runs at the first doubt would cost the compiled loop, so the result is flipped by a mask. */
const split = (d: number): string => `split(planes, facet, coordinates, points, count, above, heights) {
${loadPlane(d)}
let taken = 0;
let flip = 0;
for (let i = 0; i < count; i++) {
const point = points[i];
const start = Math.imul(point, ${d});
const height = ${dot(d, 'start')} + offset;
points[i - taken] = point;
above[taken] = point;
heights[taken] = height;
taken = (taken + +(height >= -1)) | 0;
if (Math.abs(height) <= 1) flip = -1;
}
return taken ^ flip;
}`;

const highest = (d: number): string => `highest(planes, facet, coordinates, points, count) {
${loadPlane(d)}
let best = -1;
let top = 1;
for (let i = 0; i < count; i++) {
const start = Math.imul(points[i], ${d});
const height = ${dot(d, 'start')} + offset;
if (height > top) {
top = height;
best = points[i];
}
}
return best;
}`;

/** `| 0` on an index tells the compiler that the sum needs no check for overflow. */
const unchecked = (source: string): string =>
  source.replaceAll(' + 0]', ']').replace(/\[(\w+ [+-] \w+)\]/g, '[($1) | 0]');

/** A module whose `UNROLLED[d]` holds the kernels of dimension d, from 2 to `last`. */
export function unrolledKernels(last: number): string {
  const entries = range(last - 1).map(
    (i) => `${i + 2}: {\n${[fit, split, highest].map((f) => unchecked(f(i + 2))).join(',\n')}\n}`,
  );
  return `import type { PlaneKernels } from '../planes/kernels';
export const UNROLLED: Readonly<Record<number, PlaneKernels>> = {\n${entries.join(',\n')}\n};\n`;
}
