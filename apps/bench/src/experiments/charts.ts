import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Chart } from './experiment';

const WIDTH = 760;
const HEADER = 56;
/** From Okabe and Ito's palette, which readers with any color vision tell apart. */
const COLORS = ['#0072b2', '#d55e00', '#009e73'];

type Datum = Record<string, string | number>;

/** Sets plots side by side under a title and a legend, on white so that they read on a dark page too. */
function compose(name: string, title: string, legend: readonly string[], panels: readonly Plot.PlotOptions[]): Chart {
  const { document } = parseHTML('<html></html>');
  const [width, height] = [WIDTH / panels.length, 280];
  const plots = panels.map((panel, i) => {
    const plot = Plot.plot({ document, width, height, marginTop: 44, marginBottom: 40, marginLeft: 48, ...panel });
    plot.querySelector('style')?.remove();
    plot.setAttribute('font-size', '12');
    return `<g transform="translate(${i * width} ${HEADER})">${plot.outerHTML}</g>`;
  });
  const keys = legend.map((label, i) => `<tspan dx="${i ? 20 : 0}" fill="${COLORS[i]}">● ${label}</tspan>`);
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH + 24}" viewBox="-12 0 ${WIDTH + 24} ${HEADER + height + 8}" font-family="system-ui, sans-serif" color="#222">`,
    '<rect x="-12" width="100%" height="100%" fill="white"/>',
    `<text y="24" font-size="15" font-weight="600" fill="#222">${title}</text>`,
    `<text y="46" font-size="13">${keys.join('')}</text>`,
    ...plots,
    '</svg>\n',
  ].join('\n');
  return { name, title, svg: svg.replace(/(\.\d{2})\d{4,}/g, '$1') };
}

const heading = (text: string): Plot.Markish => Plot.text([text], { frameAnchor: 'top', dy: -36, fontWeight: 600 });

const valuesOf = (data: readonly Datum[], key: string): string[] => [...new Set(data.map((row) => String(row[key])))];

/** Which columns of the data go where. Both axes are logarithmic, unless `isLinear` frees the horizontal one. */
export interface Lines {
  readonly x: string;
  readonly y: string;
  readonly series: string;
  readonly panel?: string;
  readonly isLinear?: boolean;
}

export function lineChart(
  name: string,
  title: string,
  data: readonly Datum[],
  { x, y, series, panel = '', isLinear }: Lines,
): Chart {
  const legend = valuesOf(data, series);
  const decades = data.map((row) => Math.log10(Number(row[y])));
  const [low, high] = [Math.floor(Math.min(...decades)), Math.ceil(Math.max(...decades))];
  const ticks = Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i));
  const panels = valuesOf(data, panel).map((value): Plot.PlotOptions => {
    const own = data.filter((row) => String(row[panel]) === value);
    return {
      x: { type: isLinear ? 'linear' : 'log', ticks: valuesOf(own, x).map(Number), tickFormat: '~s', inset: 10 },
      y: { type: 'log', domain: [10 ** low, 10 ** high], ticks, tickFormat: '~s', grid: true, label: null },
      color: { domain: legend, range: COLORS },
      marks: [
        Plot.line(own, { x, y, z: series, stroke: series, strokeWidth: 2 }),
        Plot.dot(own, { x, y, fill: series }),
        panel ? heading(value) : null,
      ],
    };
  });
  return compose(name, title, legend, panels);
}

/** Histograms of whole-number bins. The outer hundredth on each side is gathered in the last bar there. */
export function histograms(name: string, title: string, label: string, samples: Record<string, number[]>): Chart {
  const panels = Object.entries(samples).map(([text, values]): Plot.PlotOptions => {
    const sorted = values.toSorted((a, b) => a - b);
    const tail = Math.floor(sorted.length / 100);
    const [low, high] = [sorted[tail], sorted[sorted.length - 1 - tail]];
    const step = Math.ceil((high - low + 1) / 40);
    const counts = new Map<number, number>();
    for (const value of sorted) {
      const bin = step * Math.round(Math.min(Math.max(value, low), high) / step);
      counts.set(bin, (counts.get(bin) ?? 0) + 1);
    }
    const bars = Array.from(counts, ([bin, y]) => ({ x1: bin - step / 2, x2: bin + step / 2, y }));
    return {
      x: { label: 'Actual minus expected', labelAnchor: 'center', labelArrow: false, ticks: 6 },
      y: { grid: true, label: null },
      marks: [
        Plot.rectY(bars, { x1: 'x1', x2: 'x2', y: 'y', fill: COLORS[0], insetLeft: 1 }),
        Plot.ruleX([0]),
        heading(text),
      ],
    };
  });
  return compose(name, title, [label], panels);
}
