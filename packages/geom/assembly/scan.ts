// AssemblyScript. Each kernel reads points in pairs, one to a lane, and does the arithmetic of its scalar twin in
// src/scan in the same order, so that the two agree bit for bit. Arguments of type usize are byte addresses.

const DOUBLE = 8;
const VECTOR = 16;
const INDEX = 4;

function term(map: usize, index: i32): v128 {
  return v128.load64_splat(map + <usize>index * DOUBLE);
}

/** Whole numbers from 0 to `last`; NaN gives 0. */
function cellOf(position: v128, last: v128): v128 {
  return f64x2.trunc(f64x2.pmin(last, f64x2.pmax(f64x2.splat(0), position)));
}

/** The cells by a search tree, whose nodes are doubles from `knots` on. */
function search(position: v128, side: i32, knots: usize): v128 {
  let first = 1;
  let second = 1;
  while (first < side) {
    first = 2 * first + <i32>(f64x2.extract_lane(position, 0) >= load<f64>(knots + <usize>first * DOUBLE));
    second = 2 * second + <i32>(f64x2.extract_lane(position, 1) >= load<f64>(knots + <usize>second * DOUBLE));
  }
  return f64x2.convert_low_i32x4_s(i32x4(first - side, second - side, 0, 0));
}

/** Bit k is set if lane k's height lies strictly within the limits of its column. */
function within(limits: usize, columns: v128, heights: v128): i32 {
  // Adding 2^52 leaves a small whole number in the low bits of its double.
  const numbers = f64x2.add(columns, f64x2.splat(4503599627370496));
  const first = v128.load(limits + <usize>i32x4.extract_lane(numbers, 0) * VECTOR);
  const second = v128.load(limits + <usize>i32x4.extract_lane(numbers, 2) * VECTOR);
  const floors = v128.shuffle<f64>(first, second, 0, 2);
  const ceilings = v128.shuffle<f64>(first, second, 1, 3);
  return i64x2.bitmask(v128.and(f64x2.gt(heights, floors), f64x2.lt(heights, ceilings)));
}

/** Appends the indexes of the pair's points that are not inside, and returns the new end. */
function keep(end: usize, index: i32, inside: i32): usize {
  store<i32>(end, index);
  const middle = end + <usize>(~inside & 1) * INDEX;
  store<i32>(middle, index + 1);
  return middle + <usize>((~inside >> 1) & 1) * INDEX;
}

/**
 * Lists at `kept` the points, numbered from `first`, that the sieve does not hold inside. Returns how many.
 * `knots` is 0 for even cells.
 */
export function sift2(
  points: usize,
  pairs: i32,
  first: i32,
  map: usize,
  limits: usize,
  side: i32,
  knots: usize,
  kept: usize,
): i32 {
  const last = f64x2.splat(<f64>(side - 1));
  let end = kept;
  for (let pair = 0; pair < pairs; pair++) {
    const at = points + <usize>pair * 2 * VECTOR;
    const a = v128.load(at);
    const b = v128.load(at, VECTOR);
    const x = f64x2.sub(v128.shuffle<f64>(a, b, 0, 2), term(map, 0));
    const y = f64x2.sub(v128.shuffle<f64>(a, b, 1, 3), term(map, 1));
    const along = f64x2.add(f64x2.mul(x, term(map, 2)), term(map, 3));
    const row = knots ? search(along, side, knots) : cellOf(along, last);
    const height = f64x2.add(f64x2.mul(x, term(map, 4)), f64x2.mul(y, term(map, 5)));
    end = keep(end, first + 2 * pair, within(limits, row, height));
  }
  return <i32>((end - kept) / INDEX);
}

export function sift3(
  points: usize,
  pairs: i32,
  first: i32,
  map: usize,
  limits: usize,
  side: i32,
  knots: usize,
  kept: usize,
): i32 {
  const last = f64x2.splat(<f64>(side - 1));
  const width = f64x2.splat(<f64>side);
  let end = kept;
  for (let pair = 0; pair < pairs; pair++) {
    const at = points + <usize>pair * 3 * VECTOR;
    const a = v128.load(at);
    const b = v128.load(at, VECTOR);
    const c = v128.load(at, 2 * VECTOR);
    const x = f64x2.sub(v128.shuffle<f64>(a, b, 0, 3), term(map, 0));
    const y = f64x2.sub(v128.shuffle<f64>(a, c, 1, 2), term(map, 1));
    const z = f64x2.sub(v128.shuffle<f64>(b, c, 0, 3), term(map, 2));
    const along = f64x2.add(f64x2.mul(x, term(map, 3)), term(map, 4));
    const row = knots ? search(along, side, knots) : cellOf(along, last);
    const over = f64x2.add(f64x2.add(f64x2.mul(x, term(map, 5)), f64x2.mul(y, term(map, 6))), term(map, 7));
    const cell = knots ? search(over, side, knots + <usize>side * DOUBLE) : cellOf(over, last);
    const column = f64x2.add(f64x2.mul(row, width), cell);
    const lean = f64x2.add(f64x2.mul(x, term(map, 8)), f64x2.mul(y, term(map, 9)));
    end = keep(end, first + 2 * pair, within(limits, column, f64x2.add(lean, f64x2.mul(z, term(map, 10)))));
  }
  return <i32>((end - kept) / INDEX);
}
