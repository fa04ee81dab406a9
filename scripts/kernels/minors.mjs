// Writes the kernel functions that fit a plane by minors, each as straight-line code for one dimension.

const range = (count) => Array.from({ length: count }, (_, i) => i);
const lines = (count, line) => range(count).map(line).join('\n');

/** Declares n0, n1, … with n · x = scale · det[x, e1, e2, …]: Laplace expansion that computes each minor once. */
function cofactors(d) {
  const declarations = new Map();
  const minor = (columns) => {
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

/** Declares edge i. `product` is that of the edges' 1-norms so far, and `slope` its derivative in the slack. */
function edge(d, i) {
  const size = range(d).map((k) => `Math.abs(e${i}_${k})`);
  return `const p${i} = wordAt(corners, ${i}) * ${d};
${lines(d, (k) => `const e${i}_${k} = doubleAfter(points, p${i}, ${k}) - a${k};`)}
const size${i} = ${size.join(' + ')} + gap;
${i === 1 ? 'let product = size1;\nlet slope: f64 = 1;' : `slope = slope * size${i} + product;\nproduct *= size${i};`}`;
}

/** The margin is derived in docs/proofs.md. */
function fit(d) {
  const offset = range(d).map((k) => `n${k} * a${k}`);
  return `${d === 3 ? '/** @inline */\n' : ''}export function fitIn${d}(plane: Address, corners: Address): f64 {
const points = coordinates;
const gap = slack;
const p0 = wordAt(corners, 0) * ${d};
${lines(d, (k) => `const a${k} = doubleAfter(points, p0, ${k});`)}
${lines(d - 1, (i) => edge(d, i + 1))}
const margin = (${d * d + 4 * d + 4} * EPSILON + 1.01 * gap) * product + 2.01 * gap * slope + UNDERFLOW_FLOOR;
const scale = 1 / margin;
${cofactors(d)}
${lines(d, (k) => `setDouble(plane, ${k}, n${k});`)}
setDouble(plane, ${d}, -(${offset.join(' + ')}));
return margin;
}`;
}

/** A module with `fitIn2` to `fitIn6`. Each writes a plane and returns its error bound. */
export function minorsModule() {
  return `import { type Address, doubleAfter, setDouble, wordAt } from '@hull/set/kernel';
import { EPSILON, UNDERFLOW_FLOOR } from '../kernel/arithmetic';
import { coordinates, slack } from '../kernel/points/scaled';
${[2, 3, 4, 5, 6].map(fit).join('\n')}
`;
}
