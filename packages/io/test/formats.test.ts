import { gzipSync } from 'node:zlib';
import { type InputFormat, readPoints } from '@hull/io';
import { describe, expect, it } from 'vitest';
import { binaryStl, bytesOf, fault, join, npy, pack, plyHeader, rows, SAMPLES, TRIANGLE, table } from './reading';

describe.each(SAMPLES)('%s', (_, format, content) => {
  it('is known by its content, under any name', () => {
    for (const fileName of [undefined, 'points.CSV', 'points.stl', 'points.off', 'points.obj']) {
      expect(readPoints(content, { fileName })).toMatchObject({ format, warnings: [] });
      expect(rows(content, { fileName })).toEqual(TRIANGLE);
    }
    expect(rows(content, { format: format as InputFormat })).toEqual(TRIANGLE);
  });

  if (typeof content === 'string') {
    it('reads the same with any line ends, mark and encoding', () => {
      const forms = [
        content.replaceAll('\n', '\r\n'),
        content.replaceAll('\n', '\r'),
        `\ufeff${content}`,
        content.trim(),
      ];
      for (const form of [...forms, Buffer.from(`\ufeff${content}`, 'utf16le')]) expect(rows(form)).toEqual(TRIANGLE);
    });
  }

  if (['qhull', 'json', 'off', 'ply', 'stl', 'npy'].includes(format)) {
    it('is refused when it is cut short', () => {
      const bytes = bytesOf(content);
      // Nothing can show that the last number or name of a text has lost some characters.
      const sure = bytes.length - (typeof content === 'string' ? 6 : 0);
      for (let length = 13; length < sure; length++) {
        expect(fault(bytes.subarray(0, length), { fileName: `a.${format}` }), `at ${length}`).toMatch(/^PARSE_ERROR/);
      }
    });
  }
});

describe('binary data below a header of text', () => {
  const values = Array.from({ length: 600 }, (_, i) => 1 + (i % 200));
  const properties = [...'xyz'].map((axis) => `property short ${axis}\n`).join('');
  const vtk = (points: string) => `# vtk DataFile Version 3.0\ntitle\nBINARY\nDATASET POLYDATA\nPOINTS ${points}\n`;

  it.each([
    ['.npy', (data) => npy("'>i2'", '200, 3', data)],
    ['PLY', (data) => join(`ply\nformat binary_big_endian 1.0\nelement vertex 200\n${properties}end_header\n`, data)],
    ['VTK', (data) => join(vtk('200 short'), data)],
  ])('is not taken for UTF-16 when every other byte is zero: %s', (_, wrap) => {
    // The zero is the first byte of each number, and then the second.
    for (const numbers of [values, values.map((value) => 256 * (1 + (value % 100)))])
      expect(rows(wrap(pack('Int16', numbers, false))).flat()).toEqual(numbers);
  });

  it("is left alone by the option 'encoding'", () => {
    const point = [1.23, 4.56, 7.89].map(Math.fround);
    expect(rows(join(vtk('1 float'), pack('Float32', point, false)), { encoding: 'latin1' })).toEqual([point]);
  });
});

describe('meshes', () => {
  it.each([
    ['OFF with counts against its keyword', 'OFF1 0 0\n1 2 3\n', '1 2 3'],
    ['OFF with colours and comments', '# a\nCOFF\n\n1 0 0 # b\n1 2 3 255 0 0 255\n', '1 2 3'],
    ['OFF in 4-d', '4OFF 1 0 0\n1 2 3 4\n', '1 2 3 4'],
    ['OFF in any dimension', 'nOFF\n2\n1 0 0\n1 2\n', '1 2'],
    ['OBJ with a face on two lines', 'mtllib a.mtl\nv\t1 2 3\nf 1 1 \\\n1\n', '1 2 3'],
    ['OBJ with a comment that ends in a backslash', 'v 1 2 3\n  # from C:\\scans\\\nv 4 5 6\n', '1 2 3, 4 5 6'],
    ['a table with labels from OBJ', 'f 1.5 2 3\nv 4 5 6\n', '1.5 2 3, 4 5 6'],
    [
      'STL in capitals',
      'SOLID\nFACET NORMAL 0 0 0\nOUTER LOOP\nVERTEX 1 2 3\nVERTEX 1 2 3\nVERTEX 1 2 3\nENDLOOP\nENDFACET\nENDSOLID',
      '1 2 3, 1 2 3, 1 2 3',
    ],
    [
      'PLY with faces first and a list among its coordinates',
      'ply\nformat ascii 1.0\nelement face 1\nproperty list uchar int v\nelement vertex 1\nproperty int y\n' +
        'property list uchar float w\nproperty int x\nend_header\n3 0 0 0\n2 2 9 9 1\n',
      '1 2',
    ],
  ])('are read as %s', (_, text, points) => {
    expect(rows(text)).toEqual(table(points));
  });

  it('are read as OFF without its keyword when the name says so', () => {
    expect(rows('3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n', { fileName: 'A.OFF' })).toEqual(table('0 0 0, 1 0 0, 0 1 0'));
  });

  it.each([
    ['a short OBJ vertex', 'v 1 2 3\nv 1 2\n', /Line 2 has 2 numbers/],
    ['an OBJ vertex without its v', 'v 1 2 3\nv 1 2 3\n4 5 6\n', /Line 3 starts with '4'/],
    ['more OFF vertices than declared', 'OFF\n1 0 0\n1 2 3\n4 5 6\n', /Line 4 /],
    ['more PLY vertices than declared', `${plyHeader('ascii', 1)}1 2 3 4\n3 2 3 4\n3 0 0 0\n`, /Line 14 goes on/],
    ['NaN in PLY', `${plyHeader('ascii', 1)}1 nan 3 4\n3 0 0 0\n`, /Line 12 .*column y/],
    ['more STL triangles than declared', binaryStl('solid', [TRIANGLE.flat()], 0), /goes on past/],
    ['4e9 STL triangles', binaryStl('', [TRIANGLE.flat()], 4e9), /after 1 of the 4000000000/],
    ['1e12 PLY vertices', plyHeader('binary_little_endian', 1e12), /LIMIT_EXCEEDED: Line 4/],
    ['4e9 PLY vertices', plyHeader('binary_little_endian', 4e9), /after 0 of the 4000000000/],
    ['1e12 OFF vertices', 'OFF\n1000000000000 0 0\n', /LIMIT_EXCEEDED: Line 2/],
    ['gzip', gzipSync('1 2\n'), /gzip/],
    ['other binary data', new Uint8Array(200).map((_, i) => i * 7), /binary/],
  ])('are refused for %s', (_, content, message) => {
    expect(fault(content)).toMatch(message);
  });
});

describe('NumPy arrays', () => {
  it.each([
    ['|i1', 'Int8', -128],
    ['|u1', 'Uint8', 255],
    ['<i2', 'Int16', -300],
    ['>u2', 'Uint16', 65535],
    ['>i4', 'Int32', -70000],
    ['<u4', 'Uint32', 4e9],
    ['<i8', 'BigInt64', -(2 ** 40) - 1],
    ['>u8', 'BigUint64', 2 ** 53 - 1],
  ])('are read with the type %s', (code, type, value) => {
    expect(rows(npy(`'${code}'`, '1, 2', pack(type, [value, 7], code[0] !== '>')))).toEqual([[value, 7]]);
  });

  it('are read in half precision, as a vector, and as records', () => {
    expect(rows(npy("'<f2'", '3,', pack('Uint16', [0x3e00, 0xfbff, 1])))).toEqual([[1.5], [-65504], [2 ** -24]]);
    expect(rows(npy("[('y', '<f4'), ('x', '<i2')]", '1,', join(pack('Float32', [2.5]), pack('Int16', [1]))))).toEqual([
      [1, 2.5],
    ]);
  });

  it('warn of integers that a double rounds', () => {
    expect(readPoints(npy("'<i8'", '1,', pack('BigInt64', [2 ** 60]))).warnings).toEqual([
      expect.stringContaining('rounded'),
    ]);
  });

  it.each([
    ['pickled objects', npy("'|O'", '1,', pack('Int8', [0])), /type is '\|O'/],
    ['a stack in Fortran order', npy("'<f8'", '2, 2, 2', pack('Float64', [0]), true), /shape is \(2, 2, 2\)/],
    ['1e12 points', npy("'<f8'", '1000000000000, 3', pack('Float64', [0])), /LIMIT_EXCEEDED/],
    ['1e9 points in Fortran order', npy("'<f8'", '1000000000, 3', pack('Float64', [0]), true), /LIMIT_EXCEEDED/],
    ['NaN', npy("'<f8'", '2, 1', pack('Float64', [0, Number.NaN])), /Point 1 /],
    ['data past the shape', npy("'<f8'", '1, 1', pack('Float64', [0, 0])), /goes on past/],
  ])('are refused for %s', (_, content, message) => {
    expect(fault(content)).toMatch(message);
  });
});
