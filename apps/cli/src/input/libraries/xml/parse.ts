import { parseError } from '@hull/io/internal';
import { SaxesParser } from 'saxes';
import { decoderFor } from '../../text';

/** An element that has just closed. Names are without their prefix. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  text: string;
}

/** Is told of each element as it closes, with those around it, the outermost first, and the line where it ends. */
export type ElementHandler = (element: Element, parents: readonly Element[], line: number) => void;

/** Takes the bytes of an XML file in order. */
interface XmlParser {
  write(piece: Uint8Array): void;
  close(): void;
}

/** Enough to hold an XML declaration. */
const DECLARATION_BYTES = 256;

function declaredEncoding(head: Uint8Array): string | undefined {
  const opening = Buffer.from(head.subarray(0, DECLARATION_BYTES)).toString('latin1');
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(opening)?.[1];
  // Text that has been saved again as UTF-8 often keeps its old declaration.
  return /^utf/i.test(declared ?? '') ? undefined : declared;
}

/** A parser that hands each element to `handle`. `format` names the file's format in messages. */
export function xmlParser(format: string, encoding: string | undefined, handle: ElementHandler): XmlParser {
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

  let decode: ReturnType<typeof decoderFor> | undefined;
  return {
    write(piece) {
      decode ??= decoderFor(piece, encoding ?? declaredEncoding(piece));
      parser.write(decode(piece));
    },
    close: () => void parser.close(),
  };
}
