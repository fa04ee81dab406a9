import type { ReadOptions } from '@hull/io';
import { PointSink, parseError, Shapes } from '@hull/io/internal';
import { SaxesParser } from 'saxes';
import type { Batch } from '../batch';
import type { InputFile } from './input-file';

/** An element that has just closed. Names are without their prefix. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  text: string;
}

/** Is told of each element as it closes, with those around it, the outermost first, and the line where it ends. */
export type ElementHandler = (element: Element, parents: readonly Element[], line: number) => void;

function encodingOf(head: Uint8Array, named: string | undefined): string | undefined {
  if (head[0] === 0xff || head[1] === 0) return 'utf-16le';
  if (head[0] === 0xfe || head[0] === 0) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(Buffer.from(head).toString('latin1'))?.[1];
  // Text that has been saved again as UTF-8 often keeps its old declaration.
  return named ?? (/^utf/i.test(declared ?? '') ? undefined : declared);
}

/** Streams an XML file of places on the Earth, whose root is named `format`, through the handler that `open` makes. */
export function* readPlaces(
  file: InputFile,
  options: ReadOptions,
  format: string,
  open: (shapes: Shapes) => ElementHandler,
): Generator<Batch> {
  const sink = new PointSink(options);
  const shapes = new Shapes(sink, true);
  const handle = open(shapes);
  const parser = new SaxesParser();
  const parents: Element[] = [];
  const addText = (text: string): void => {
    // The blanks between a document's elements would otherwise add up.
    const element = parents.at(-1);
    if (element && text.trim() !== '') element.text += text;
  };
  parser.on('opentag', ({ name, attributes }) => parents.push({ name: name.replace(/.*:/, ''), attributes, text: '' }));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => handle(parents.pop() as Element, parents, parser.line));
  parser.on('error', ({ message }) => {
    // A blank line above the declaration, or an entity of HTML's in a description, harms no coordinate.
    if (/XML declaration must be at the start|undefined entity/.test(message)) return;
    const fault = message.replace(/^[\d:]+ /, '').replace(/\.$/, '');
    throw parseError(`Line ${parser.line} is not sound ${format.toUpperCase()}: ${fault}. Get a whole copy.`);
  });
  const decoder = new TextDecoder(encodingOf(file.bytes(0, 256), options.encoding));
  for (const piece of file.pieces()) {
    parser.write(decoder.decode(piece, { stream: true }));
    yield { ...sink.lend(), format };
  }
  parser.close();
  shapes.finish();
  sink.close();
  yield { ...sink.lend(), format };
}

/** The number in some text, or NaN. `Number` alone would take nothing for 0. */
export const numberIn = (text = ''): number => (text.trim() === '' ? Number.NaN : Number(text));
