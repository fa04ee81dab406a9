import { decodeText } from '@hull/io/internal';
import type { InputFile } from '../input-file';

/** Byte positions in the header of a dBASE table, and in the description of each of its fields. */
const AT = { start: 8, recordLength: 10, fields: 32, fieldLength: 16 };
const FIELD_BYTES = 32;
const NAME_BYTES = 11;
const END_OF_FIELDS = 0x0d;
const DELETED = 0x2a;
const RECORDS_AT_ONCE = 256;

/** The `.dbf` beside a Shapefile, which has a record for each shape. */
export class Attributes {
  readonly #file: InputFile;
  readonly #decode: (bytes: Uint8Array) => string;
  readonly #start: number;
  readonly #recordLength: number;
  readonly #fields: { name: string; start: number; end: number }[] = [];
  #block: Uint8Array = new Uint8Array(0);
  #blockNumber = -1;

  constructor(file: InputFile, encoding: string | undefined) {
    this.#file = file;
    const decoder = encoding === undefined ? undefined : new TextDecoder(encoding);
    this.#decode = (bytes) => (decoder ? decoder.decode(bytes) : decodeText(bytes)).split('\0')[0].trim();
    this.#start = Buffer.from(file.bytes(0, AT.fields)).readUInt16LE(AT.start);
    const header = Buffer.from(file.bytes(0, this.#start));
    this.#recordLength = header.readUInt16LE(AT.recordLength);
    // A record's first byte says whether it is deleted.
    let start = 1;
    for (let at = AT.fields; at + FIELD_BYTES <= header.length && header[at] !== END_OF_FIELDS; at += FIELD_BYTES) {
      const end = start + header[at + AT.fieldLength];
      this.#fields.push({ name: this.#decode(header.subarray(at, at + NAME_BYTES)), start, end });
      start = end;
    }
  }

  isDeleted(shape: number): boolean {
    return this.#recordOf(shape)[0] === DELETED;
  }

  propertiesOf(shape: number): Record<string, string> {
    const record = this.#recordOf(shape);
    return Object.fromEntries(
      this.#fields.map(({ name, start, end }) => [name, this.#decode(record.subarray(start, end))]),
    );
  }

  close(): void {
    this.#file.close();
  }

  #recordOf(shape: number): Uint8Array {
    const length = this.#recordLength;
    const blockNumber = Math.floor(shape / RECORDS_AT_ONCE);
    if (blockNumber !== this.#blockNumber) {
      const start = this.#start + blockNumber * RECORDS_AT_ONCE * length;
      this.#block = this.#file.bytes(start, start + RECORDS_AT_ONCE * length);
      this.#blockNumber = blockNumber;
    }
    const offset = (shape % RECORDS_AT_ONCE) * length;
    return this.#block.subarray(offset, offset + length);
  }
}
