import { HullError, type ReadOptions, readPoints } from '@hull/io';

export type Content = string | Uint8Array;

export const bytesOf = (content: Content) =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

export function rows(content: Content, options?: ReadOptions) {
  const { coordinates, dimension } = readPoints(content, options);
  const count = dimension > 0 ? coordinates.length / dimension : 0;
  return Array.from({ length: count }, (_, i) => [...coordinates.subarray(i * dimension, (i + 1) * dimension)]);
}

/** The code and message of the HullError that an action throws. */
export function faultOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof HullError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return 'no fault';
}

export const fault = (content: Content, options?: ReadOptions) => faultOf(() => readPoints(content, options));

/** Points from a compact text such as "1 2, 3 4". */
export const table = (text: string) => text.split(',').map((row) => row.trim().split(' ').map(Number));

/** Numbers packed by DataView's type names, as in pack('Float32', [1, 2]). */
export function pack(type: string, values: number[], little = true) {
  const size = Number(/\d+/.exec(type)?.[0]) / 8;
  const view = new DataView(new ArrayBuffer(size * values.length));
  for (const [i, value] of values.entries())
    view[`set${type}`](i * size, type.startsWith('Big') ? BigInt(value) : value, little);
  return new Uint8Array(view.buffer);
}

export const join = (...parts: Content[]) => new Uint8Array(Buffer.concat(parts.map(bytesOf)));

export function npy(type: string, shape: string, data: Uint8Array, fortran = false) {
  const header = `{'descr': ${type}, 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape}), }\n`;
  return join(Buffer.from('\x93NUMPY\x01\0', 'latin1'), pack('Uint16', [header.length]), header, data);
}

export function binaryStl(title: string, triangles: number[][], count = triangles.length) {
  const records = triangles.map((corners) => join(pack('Float32', [0, 0, 1, ...corners]), '\0\0'));
  return join(title.padEnd(80), pack('Uint32', [count]), Buffer.concat(records));
}

export const plyHeader = (encoding: string, count: number, type = 'float') =>
  `ply\nformat ${encoding} 1.0\ncomment a triangle\nelement vertex ${count}\nproperty ${type} x\nproperty ${type} y\n` +
  `property ${type} z\nproperty uchar red\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n`;

export function binaryPly(points: number[][], little = true) {
  const header = plyHeader(`binary_${little ? 'little' : 'big'}_endian`, points.length, 'double');
  const records = points.map((point) => join(pack('Float64', point, little), '\n'));
  return join(header, Buffer.concat(records), '\x03', pack('Int32', [0, 1, 2], little));
}

export const TRIANGLE = table('0.5 -1 2, 3 4.25 -5, 6 7 8.125');

/** {@link TRIANGLE} in each format, with that format's name. */
export const SAMPLES: [name: string, format: string, content: Content][] = [
  ['Qhull text', 'qhull', '3 rbox 3 D3\n3\n0.5 -1 2\n3 4.25 -5\n6 7 8.125\n'],
  ['plain columns', 'columns', '# survey\n0.5 -1 2\n3 4.25 -5\n6 7 8.125\n'],
  ['CSV', 'csv', 'name,x,y,z\n"a, b",0.5,-1,2\nc,3,4.25,-5\n"d\ne",6,7,8.125\n'],
  ['TSV', 'tsv', 'z\ty\tx\n2\t-1\t0.5\n-5\t4.25\t3\n8.125\t7\t6\n'],
  ['JSON rows', 'json', '[[0.5, -1, 2],\n [3, 4.25, -5],\n [6, 7, 8.125]]\n'],
  ['JSON objects', 'json', '{"points": [{"x":0.5,"y":-1,"z":2},\n{"x":3,"y":4.25,"z":-5},\n{"z":8.125,"x":6,"y":7}]}'],
  ['JSON Lines', 'jsonl', '{"x":0.5,"y":-1,"z":2}\n{"x":3,"y":4.25,"z":-5}\n{"x":6,"y":7,"z":8.125}\n'],
  ['OFF', 'off', 'OFF\n3 1 0\n0.5 -1 2\n3 4.25 -5\n6 7 8.125\n3 0 1 2\n'],
  ['OBJ', 'obj', '# part\no part\nv 0.5 -1 2\nv 3 4.25 -5\nvn 0 0 1\nv 6 7 8.125 1 0 0\nf 1//1 2//1 3//1\n'],
  ['PLY text', 'ply', `${plyHeader('ascii', 3)}0.5 -1 2 9\n3 4.25 -5 9\n6 7 8.125 9\n3 0 1 2\n`],
  ['little-endian PLY', 'ply', binaryPly(TRIANGLE)],
  ['big-endian PLY', 'ply', binaryPly(TRIANGLE, false)],
  [
    'STL text',
    'stl',
    'solid part\nfacet normal 0 0 1\nouter loop\nvertex 0.5 -1 2\nvertex 3 4.25 -5\nvertex 6 7 8.125\nendloop\nendfacet\nendsolid part\n',
  ],
  ['binary STL', 'stl', binaryStl('a part', [TRIANGLE.flat()])],
  ['binary STL that begins with "solid"', 'stl', binaryStl('solid part\nfacet', [TRIANGLE.flat()])],
  ['.npy in C order', 'npy', npy("'<f8'", '3, 3', pack('Float64', TRIANGLE.flat()))],
  [
    '.npy in Fortran order',
    'npy',
    npy("'>f4'", '3, 3', pack('Float32', [0.5, 3, 6, -1, 4.25, 7, 2, -5, 8.125], false), true),
  ],
];

export const GEOJSON = JSON.stringify(
  {
    type: 'FeatureCollection',
    features: [
      { type: 'Feature', properties: { name: 'well' }, geometry: { type: 'Point', coordinates: [1.5, 2] } },
      {
        type: 'Feature',
        properties: { name: 'road' },
        geometry: { type: 'LineString', coordinates: table('3 4, 5 6') },
      },
    ],
  },
  null,
  1,
);
