import { chunked } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';
import type { Drawing, Feature } from '../shape/drawing';
import { clipRing, closeRegion, type Frame, frameAround } from '../shape/frame';

/** The longer side of the picture, in pixels. */
const SIZE = 800;
const MARGIN = 0.06;

/** Text as the content of an element. Characters that XML does not allow are replaced. */
function escapeText(text: string): string {
  return text
    .replace(/[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** The end of an element whose attributes have been written. A title shows as a tooltip. */
const closeTag = (tag: string, title: string | undefined): string =>
  title ? `><title>${escapeText(String(title))}</title></${tag}>\n` : '/>\n';

type Projection = (x: number, y: number) => number[];

/** Maps to pixels with y up. Viewers work in single precision, which would lose map coordinates as they are. */
function projection({ min, max }: Frame): Projection {
  // Coordinates are halved before they are subtracted, so that no difference overflows.
  const half = Math.max(max[0] / 2 - min[0] / 2, max[1] / 2 - min[1] / 2);
  const pixels = (from: number, to: number): number => Math.round(((to / 2 - from / 2) / half) * SIZE * 1000) / 1000;
  return (x, y) => [pixels(min[0], x), pixels(y, max[1])];
}

function frameOf(drawing: Drawing, { bounds, points = [] }: WriteOptions): Frame {
  if (bounds) return { min: Array.from(bounds.min), max: Array.from(bounds.max) };
  return drawing.frame?.(MARGIN) ?? frameAround([drawing.dots, points, ...(drawing.extent?.() ?? [])], MARGIN);
}

const isWithin = ({ min, max }: Frame, x: number, y: number): boolean =>
  x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1];

/** The rings that draw a feature. A cell, or anything under the option `bounds`, may reach far outside and is cut. */
function ringsOf({ pieces, open, site }: Feature, cut: Frame, hasBounds: boolean): ArrayLike<number>[] {
  if (open) return [clipRing(closeRegion(open, cut), cut)];
  const rings = pieces.flat();
  return hasBounds || site !== undefined ? rings.map((ring) => clipRing(ring, cut)) : rings;
}

function* paths(drawing: Drawing, frame: Frame, { labels, bounds }: WriteOptions): Generator<string> {
  // Wider than the picture, so that the cut edges do not show.
  const cut = frameAround([frame.min, frame.max], MARGIN);
  const project = projection(frame);
  yield '<g fill="#dbe9f6" fill-rule="evenodd" stroke="#1f5c99" stroke-linejoin="round">\n';
  for (const feature of drawing.features()) {
    yield '<path d="';
    for (const ring of ringsOf(feature, cut, bounds !== undefined)) {
      for (let i = 0; i < ring.length; i += 2) yield `${i === 0 ? 'M' : 'L'}${project(ring[i], ring[i + 1]).join(' ')}`;
      if (ring.length > 0) yield 'Z';
    }
    yield `"${closeTag('path', feature.site === undefined ? undefined : labels?.[feature.site])}`;
  }
  yield '</g>\n';
}

function* circles(
  dots: ArrayLike<number>,
  frame: Frame,
  color: string,
  labelOf: (dot: number) => string | undefined,
): Generator<string> {
  const project = projection(frame);
  // The more dots there are, the smaller each is drawn.
  const radius = Math.min(3, Math.max(0.5, 80 / Math.sqrt(dots.length))).toFixed(1);
  yield `<g fill="${color}">\n`;
  for (let dot = 0; 2 * dot < dots.length; dot++) {
    if (!isWithin(frame, dots[2 * dot], dots[2 * dot + 1])) continue;
    const [x, y] = project(dots[2 * dot], dots[2 * dot + 1]);
    yield `<circle cx="${x}" cy="${y}" r="${radius}"${closeTag('circle', labelOf(dot))}`;
  }
  yield '</g>\n';
}

function* picture(drawing: Drawing, options: WriteOptions): Generator<string> {
  const { labels, points = [] } = options;
  const { dots, dotIndexes } = drawing;
  const frame = frameOf(drawing, options);
  const [width, height] = projection(frame)(frame.max[0], frame.min[1]);
  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">\n`;
  yield* paths(drawing, frame, options);
  // Where the dots are only some of the input, as a hull's vertices are, all of it is drawn paler beneath them.
  if (dotIndexes?.length && points.length > 0) yield* circles(points, frame, '#7d93a8', (dot) => labels?.[dot]);
  yield* circles(dots, frame, '#14283c', (dot) => labels?.[dotIndexes ? dotIndexes[dot] : dot]);
  yield '</svg>\n';
}

/** A picture of a 2-d result. Open regions run to its edge, and labels show as tooltips. */
export function writeSvg(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  return chunked(picture(prepare(result, 'svg', options).drawing(), options), '');
}
