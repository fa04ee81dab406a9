// Brings Qhull's formats into a form that does not depend on the order of facets. A facet is named by its vertices,
// which the first format of the command gives: Fv, or for a Voronoi diagram FN.

type Tree = number | string | Tree[];

const ascending = (list: number[]) => list.toSorted((a, b) => a - b);
const byText = <T>(list: T[]) => list.toSorted((a, b) => (String(a) < String(b) ? -1 : 1));
const byRounded = (rows: number[][]) => {
  const keyed = rows.map((row) => ({ row, key: row.map((x) => Math.round(x * 1e6 + 0.123)).join() }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ row }) => row);
};

function fromLeast<T>(ring: T[]): T[] {
  const start = ring.indexOf(byText(ring)[0]);
  return [...ring.slice(start), ...ring.slice(0, start)];
}

const eitherWay = <T>(ring: T[]) => byText([fromLeast(ring), fromLeast(ring.toReversed())])[0];

const parity = (list: number[]) => list.reduce((sum, a, i) => sum + list.slice(i).filter((b) => b < a).length, 0) % 2;

function determinant(rows: number[][]): number {
  if (rows.length === 0) return 1;
  const minor = (k: number) => determinant(rows.slice(1).map((row) => row.toSpliced(k, 1)));
  return rows[0].reduce((sum, x, k) => sum + (k % 2 ? -x : x) * minor(k), 0);
}

class Reader {
  /** The name of each facet in the order printed. */
  names: string[] = [];
  private position = 0;

  constructor(
    private readonly lines: string[],
    /** The dimension of the polytope. */
    readonly width: number,
  ) {}

  text = () => this.lines[this.position++];
  rest = () => this.lines.splice(this.position);
  row = () => this.text().trim().split(/\s+/).map(Number);
  rows = (count: number) => Array.from({ length: count }, this.row);
  listing = () => this.rows(this.row()[0]);
  name = (label: number) => (label < 0 ? 'hidden' : this.names[label]);
  perFacet = (rows: Tree[]) => byText(rows.map((row, k) => [this.names[k] ?? 'surplus', row]));

  /** The entries of a counted line, with the count checked. */
  entries = ([count, ...items]: number[]) => (count === items.length ? items : [NaN]);

  oriented(vertices: number[]): Tree {
    if (vertices.length === this.width) return [ascending(vertices), parity(vertices)];
    return this.width === 3 ? fromLeast(vertices) : ascending(vertices);
  }

  /** A table of reals in Qhull's or in cdd's format. */
  table(): { head: Tree; rows: number[][] } {
    if (this.lines[this.position + 1] !== 'begin') return { head: this.row(), rows: this.listing() };
    const head = [this.text(), this.text(), this.text()];
    const rows = this.rows(Number.parseInt(head[2], 10));
    return { head: [...head, this.text()], rows };
  }
}

type Format = (reader: Reader) => Tree;

const facetTable: Format = (r) => {
  const { head, rows } = r.table();
  return [head, r.perFacet(rows)];
};

/** Graphics as their words, and their numbers to two places in any order. */
const drawing: Format = (r) => {
  const text = r.rest().join('\n').replace(/#.*/g, '');
  const numbers = text.match(/-?\d[\d.]*(e[+-]\d+)?/g) ?? [];
  return [
    text.replace(/-?\d[\d.]*(e[+-]\d+)?|\s/g, '').length,
    ascending(numbers.map((x) => +Number(x).toPrecision(8))),
  ];
};

const FORMATS: Record<string, Format> = {
  Fv(r) {
    r.names = r.listing().map((row) => ascending(r.entries(row)).join());
    return byText(r.names);
  },
  i(r) {
    const rows = r.listing();
    if (r.width <= 3) return r.perFacet(rows.map((row) => r.oriented(row)));
    // The cones over a merged facet depend on how its ridges were cut, so only their apexes are counted.
    const plain = rows.filter((row) => r.names.includes(ascending(row).join()));
    const apexes = new Set(rows.filter((row) => !plain.includes(row)).map(([apex]) => apex));
    return [byText(plain.map((row) => r.oriented(row))), apexes.size];
  },
  o(r) {
    const [head, sizes] = r.rows(2);
    return [head, sizes, r.rows(sizes[0]), r.perFacet(r.rows(sizes[1]).map((row) => r.oriented(r.entries(row))))];
  },
  Ft(r) {
    const [[dimension], sizes] = r.rows(2);
    const points = r.rows(sizes[0]);
    const corners = r.rows(sizes[1]).map((row) => r.entries(row).map((k) => points[k]));
    const volume = corners.reduce((sum, c) => sum + determinant(dimension < r.width ? c.map((p) => [...p, 1]) : c), 0);
    return [dimension, r.width <= 3 ? sizes : [], byRounded(points), volume];
  },
  p(r) {
    const { head, rows } = r.table();
    return [head, byRounded(rows)];
  },
  n: facetTable,
  Fi: facetTable,
  Fo: facetTable,
  FC: facetTable,
  Fp: facetTable,
  Fa: (r) => r.perFacet(r.listing()),
  Fc: (r) => r.perFacet(r.listing().map((row) => ascending(r.entries(row)))),
  Fn: (r) => r.perFacet(r.listing().map((row) => byText(r.entries(row).map(r.name)))),
  FN(r) {
    const around = r.listing().map((row) => r.entries(row).map(r.name));
    return around.map(
      r.width === 3
        ? (names) => eitherWay(names.filter((name) => name !== 'hidden')).concat(`${names.length}`)
        : byText,
    );
  },
  // The facet's id is left out, and so is the nearest vertex, which may be one of several.
  FP: (r) => byText(r.listing().map(([, point, , distance]) => [point, distance])),
  FQ: (r) => r.text(),
  FS: (r) => r.rows(2),
  // Qhull's history decides the deleted vertices, the margins of round-off, and which edges count as merged.
  Fs: (r) => [r.row().filter((_, k) => k !== 9 && (k !== 8 || r.width > 2)), r.row().length],
  FV: (r) => r.rows(2),
  Fx(r) {
    const points = r.listing().flat();
    return r.width === 2 ? fromLeast(points) : ascending(points);
  },
  m: drawing,
  G: drawing,
};

const vertexName = (r: Reader) => (vertex: number) => r.name(vertex - 1);
const bisectors: Format = (r) => byText(r.listing());

const VORONOI_FORMATS: Record<string, Format> = {
  ...FORMATS,
  FN(r) {
    const regions = r.listing().map(r.entries);
    const sites: number[][] = [];
    regions.forEach((region, site) => {
      for (const vertex of region) if (vertex >= 0) sites[vertex] = [...(sites[vertex] ?? []), site];
    });
    r.names = sites.map(String);
    return regions.map((region) => byText(region.map(r.name)));
  },
  o(r) {
    const [head, sizes, infinity] = r.rows(3);
    const vertices = r.perFacet(r.rows(sizes[0] - 1));
    const regions = r.rows(sizes[1]).map((row) => r.entries(row).map(vertexName(r)));
    return [head, sizes, infinity, vertices, regions.map(r.width === 3 ? eitherWay : byText)];
  },
  p: facetTable,
  Fv(r) {
    const ridges = r.listing().map(r.entries);
    const order = r.width === 4 ? eitherWay : byText;
    return byText(ridges.map(([a, b, ...vertices]) => [a, b, order(vertices.map(vertexName(r)))]));
  },
  Fi: bisectors,
  Fo: bisectors,
};

/** Each format of a command's output under its name, and whatever follows them. */
export function canonical(output: string, words: string[], width: number, voronoi: boolean): Tree {
  const reader = new Reader(output.replace(/\n$/, '').split('\n'), width);
  const formats = voronoi ? VORONOI_FORMATS : FORMATS;
  return [...words.filter((word) => word in formats).map((word) => [word, formats[word](reader)]), reader.rest()];
}

/** The part of a summary that describes the result, and its measures. */
export const summaryOf = (log: string): Tree =>
  log
    .split('\n')
    .filter((line) => /points in \d|^Statistics|^ {2}(Number|Total|Approximate)/.test(line))
    .filter((line) => !/processed|created|tests|merged facets|deleted/.test(line))
    .map((line) => line.replace(/Approximate|Total (?=facet|volume)/, '').replace(/\s+/g, ' '));

/** Where two trees first differ by more than round-off. */
export function firstDifference(a: Tree, b: Tree, tolerance: number, path = ''): string | undefined {
  if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
    const name = typeof a[0] === 'string' ? `${path} ${a[0]}` : path;
    return a.map((item, k) => firstDifference(item, b[k], tolerance, name)).find(Boolean);
  }
  const near = typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= tolerance * (1 + Math.abs(b));
  const show = (tree: Tree) => JSON.stringify(tree).slice(0, 200);
  return near || a === b ? undefined : `${path}: ours ${show(a)}, Qhull's ${show(b)}`;
}
