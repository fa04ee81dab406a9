import { chunked } from '../chunks';
import type { WriteOptions } from '../options';
import { prepare } from '../prepare';
import type { WritableResult } from '../results';
import type { Drawing } from '../shape/drawing';
import { clipRing, closeRegion, type Frame, frameAround } from '../shape/frame';
import type { MapOptions } from '../subjects/map-options';

/** The longer side of the picture, in pixels. */
const SIZE = 800;
const MARGIN = 0.06;

/** Text as the content of an element. Characters that XML does not allow are replaced. */
function escapeText(text: string): string {
  return text
    .replace(/[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

const close = (tag: string, title: string | undefined): string =>
  title ? `><title>${escapeText(String(title))}</title></${tag}>\n` : '/>\n';

/** Maps to pixels with y up. Viewers work in single precision, which would lose map coordinates as they are. */
function projection({ min, max }: Frame): (x: number, y: number) => number[] {
  const half = Math.max(max[0] / 2 - min[0] / 2, max[1] / 2 - min[1] / 2);
  const pixels = (from: number, to: number): number => Math.round(((to / 2 - from / 2) / half) * SIZE * 1000) / 1000;
  return (x, y) => [pixels(min[0], x), pixels(y, max[1])];
}

function frameOf(drawing: Drawing, { bounds, points = [] }: WriteOptions & MapOptions): Frame {
  if (bounds) return { min: Array.from(bounds.min), max: Array.from(bounds.max) };
  return drawing.frame?.(MARGIN) ?? frameAround([drawing.dots, points, ...(drawing.extent?.() ?? [])], MARGIN);
}

const isWithin = ({ min, max }: Frame, x: number, y: number): boolean =>
  x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1];

function* picture(drawing: Drawing, options: WriteOptions & MapOptions): Generator<string> {
  const { labels, bounds, points = [] } = options;
  const { dots, dotIndexes } = drawing;
  const frame = frameOf(drawing, options);
  // Wider than the picture, so that the cut edges do not show.
  const cut = frameAround([frame.min, frame.max], MARGIN);
  const project = projection(frame);
  const [width, height] = project(frame.max[0], frame.min[1]);
  yield `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">\n`;
  yield '<g fill="#dbe9f6" fill-rule="evenodd" stroke="#1f5c99" stroke-linejoin="round">\n';
  for (const { pieces, open, site } of drawing.features()) {
    const rings = open ? [closeRegion(open, cut)] : pieces.flat();
    yield '<path d="';
    for (const ring of open || bounds || site !== undefined ? rings.map((whole) => clipRing(whole, cut)) : rings) {
      for (let i = 0; i < ring.length; i += 2) yield `${i === 0 ? 'M' : 'L'}${project(ring[i], ring[i + 1]).join(' ')}`;
      if (ring.length > 0) yield 'Z';
    }
    yield `"${close('path', site === undefined ? undefined : labels?.[site])}`;
  }
  function* circles(
    flat: ArrayLike<number>,
    color: string,
    labelOf: (dot: number) => string | undefined,
  ): Generator<string> {
    const radius = Math.min(3, Math.max(0.5, 80 / Math.sqrt(flat.length))).toFixed(1);
    yield `</g>\n<g fill="${color}">\n`;
    for (let dot = 0; 2 * dot < flat.length; dot++) {
      if (!isWithin(frame, flat[2 * dot], flat[2 * dot + 1])) continue;
      const [x, y] = project(flat[2 * dot], flat[2 * dot + 1]);
      yield `<circle cx="${x}" cy="${y}" r="${radius}"${close('circle', labelOf(dot))}`;
    }
  }
  if (dotIndexes?.length && points.length > 0) yield* circles(points, '#7d93a8', (dot) => labels?.[dot]);
  yield* circles(dots, '#14283c', (dot) => labels?.[dotIndexes ? dotIndexes[dot] : dot]);
  yield '</g>\n</svg>\n';
}

/** A picture of a 2-d result. Open regions run to its edge, and labels show as tooltips. */
export function writeSvg(result: WritableResult, options: WriteOptions = {}): Iterable<string> {
  return chunked(picture(prepare(result, 'svg', options).drawing(), options), '');
}
