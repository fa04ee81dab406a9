// Writes the kernel functions that fit a plane by minors, each as straight-line code for one dimension. From 4-d up they
// fit two planes a call: WebAssembly does both at once by SIMD, and JavaScript does the same arithmetic on one at a time.

const range = (count) => Array.from({ length: count }, (_, i) => i);
const lines = (count, line) => range(count).map(line).join('\n');

/** How each operation is written for one plane. */
const SCALAR = {
  parameters: 'plane: Address, corners: Address',
  constant: (x) => `(${x})`,
  add: (a, b) => `(${a} + ${b})`,
  subtract: (a, b) => `(${a} - ${b})`,
  multiply: (a, b) => `(${a} * ${b})`,
  divide: (a, b) => `(${a} / ${b})`,
  negate: (a) => `(-${a})`,
  abs: (a) => `Math.abs(${a})`,
  findCorner: (i, d) => `const p${i} = wordAt(corners, ${i}) * ${d};`,
  load: (i, k) => `doubleAfter(points, p${i}, ${k})`,
  store: (k, x) => `setDouble(plane, ${k}, ${x});`,
  greatest: (a) => a,
};

/** And for two planes, one to a lane. */
const SIMD = {
  parameters: 'plane: Address, corners: Address, otherPlane: Address, otherCorners: Address',
  constant: (x) => `f64x2.splat(${x})`,
  add: (a, b) => `f64x2.add(${a}, ${b})`,
  subtract: (a, b) => `f64x2.sub(${a}, ${b})`,
  multiply: (a, b) => `f64x2.mul(${a}, ${b})`,
  divide: (a, b) => `f64x2.div(${a}, ${b})`,
  negate: (a) => `f64x2.neg(${a})`,
  abs: (a) => `f64x2.abs(${a})`,
  findCorner: (i, d) =>
    `const p${i} = changetype<usize>(points) + <usize>wordAt(corners, ${i}) * ${8 * d};
const q${i} = changetype<usize>(points) + <usize>wordAt(otherCorners, ${i}) * ${8 * d};`,
  load: (i, k) => `v128.load64_lane(q${i}, v128.load64_zero(p${i}, ${8 * k}), 1, ${8 * k})`,
  store: (k, x) =>
    `v128.store64_lane(<usize>plane, ${x}, 0, ${8 * k}); v128.store64_lane(<usize>otherPlane, ${x}, 1, ${8 * k});`,
  greatest: (a) => `Math.max(f64x2.extract_lane(${a}, 0), f64x2.extract_lane(${a}, 1))`,
};

/** Declares n0, n1, … with n · x = scale · det[x, e1, e2, …]: Laplace expansion that computes each minor once. */
function cofactors(d, { add, subtract, multiply }) {
  const declarations = new Map();
  const minor = (columns) => {
    const edge = d - columns.length;
    if (columns.length === 1) return `e${edge}_${columns[0]}`;
    const name = `m${columns.join('')}`;
    if (!declarations.has(name)) {
      const terms = columns.map((k, i) => multiply(`e${edge}_${k}`, minor(columns.toSpliced(i, 1))));
      const sum = terms.reduce((before, term, i) => (i % 2 ? subtract(before, term) : add(before, term)));
      declarations.set(name, `const ${name} = ${sum};`);
    }
    return name;
  };
  const normal = lines(
    d,
    (k) => `const n${k} = ${multiply(minor(range(d).toSpliced(k, 1)), k % 2 ? 'negated' : 'scale')};`,
  );
  return `${[...declarations.values()].join('\n')}\n${normal}`;
}

/** Declares edge i. `product` is that of the edges' 1-norms so far, and `slope` its derivative in the slack. */
function edge(d, i, { add, subtract, multiply, abs, findCorner, load }) {
  const size = range(d).map((k) => abs(`e${i}_${k}`));
  const first = 'let product = size1;';
  const slope =
    i === 2 ? `let slope = ${add('size2', 'product')};` : `slope = ${add(multiply('slope', `size${i}`), 'product')};`;
  return `${findCorner(i, d)}
${lines(d, (k) => `const e${i}_${k} = ${subtract(load(i, k), `a${k}`)};`)}
const size${i} = ${[...size, 'gap'].reduce(add)};
${i === 1 ? first : `${slope}\nproduct = ${multiply('product', `size${i}`)};`}`;
}

/** A function that writes its planes and returns their greatest error bound, which docs/proofs.md derives. */
function fitter(name, d, language) {
  const { parameters, constant, add, multiply, divide, negate, findCorner, load, store, greatest } = language;
  const relative = multiply(constant(`${d * d + 4 * d + 4} * EPSILON + 1.01 * slack`), 'product');
  const tilt = d === 2 ? constant('2.01 * slack') : multiply(constant('2.01 * slack'), 'slope');
  const offset = range(d).map((k) => multiply(`n${k}`, `a${k}`));
  return `${d === 3 ? '/** @inline */\n' : ''}export function ${name}(${parameters}): f64 {
const points = coordinates;
const gap = ${constant('slack')};
${findCorner(0, d)}
${lines(d, (k) => `const a${k} = ${load(0, k)};`)}
${lines(d - 1, (i) => edge(d, i + 1, language))}
const margin = ${add(add(relative, tilt), constant('UNDERFLOW_FLOOR'))};
const scale = ${divide(constant(1), 'margin')};
const negated = ${negate('scale')};
${cofactors(d, language)}
const offset = ${negate(offset.reduce(add))};
${lines(d, (k) => store(k, `n${k}`))}
${store(d, 'offset')}
return ${greatest('margin')};
}`;
}

const fitInTurn = (d) => `${fitter(`fitIn${d}`, d, SCALAR)}
export function fitTwoIn${d}(${SIMD.parameters}): f64 {
return Math.max(fitIn${d}(plane, corners), fitIn${d}(otherPlane, otherCorners));
}`;

/** A module with `fitIn2`, `fitIn3`, and `fitTwoIn4` to `fitTwoIn6`. */
export function minorsModule({ simd }) {
  return `import { type Address, doubleAfter, setDouble, wordAt } from '@hull/set/kernel';
import { EPSILON, UNDERFLOW_FLOOR } from '../kernel/arithmetic';
import { coordinates, slack } from '../kernel/points/scaled';
${[2, 3].map((d) => fitter(`fitIn${d}`, d, SCALAR)).join('\n')}
${[4, 5, 6].map((d) => (simd ? fitter(`fitTwoIn${d}`, d, SIMD) : fitInTurn(d))).join('\n')}
`;
}
