import { type ReadOptions, readPoints } from '@hull/io';
import { describe, expect, it } from 'vitest';
import { type Content, fault, join, npy, pack, rows, SAMPLES, table } from './reading';

const TETRAHEDRON = '0 0 0, 1 0 0, 0 1 0, 0 0 1';
const FACES = '3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3\n';
const PLY = 'ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n';
const PLY_FACES = `${PLY}element face 2\nproperty list uchar int vertex_indices\nend_header\n`;
const pcd = (data: string, count = 2) =>
  `# .PCD v0.7\nVERSION 0.7\nFIELDS i x y z\nSIZE 1 4 4 8\nTYPE U F F F\nCOUNT 2 1 1 1\nWIDTH ${count}\nHEIGHT 1\nPOINTS ${count}\nDATA ${data}\n`;
const pcdRecord = (x: number) => join('ab', pack('Float32', [x, 2]), pack('Float64', [3]));
const atom = (coordinates: string) => `ATOM      1  CA  ALA A   1    ${coordinates}  1.00  0.00           C\n`;
const vtk = (encoding: string) =>
  `# vtk DataFile Version 5.1\nPOINTS 9 float\n${encoding}\nDATASET UNSTRUCTURED_GRID\n`;

describe('a format that is known', () => {
  it.each<[string, Content, string, ReadOptions?]>([
    ['OFF on one line', `OFF 4 4 6 0 0 0 1 0 0 0 1 0 0 0 1 ${FACES.replaceAll('\n', ' ')}`, TETRAHEDRON],
    ['OFF with a number a line', `OFF 4 4 6 0 0 0 1 0 0 0 1 0 0 0 1 ${FACES}`.replaceAll(' ', '\n'), TETRAHEDRON],
    ['OFF with colors that it does not declare', 'OFF\n2 0 0\n1 2 3 9 9 9\n4 5 6 9 9 9\n', '1 2 3, 4 5 6'],
    ['OFF with normals and free lines', 'NOFF\n2 0 0\n1 2 3 0 0 1 4 5 6 0 1 0\n', '1 2 3, 4 5 6'],
    ['OFF with no keyword or name', `4 4 6\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n${FACES}`, TETRAHEDRON],
    ["Qhull's OFF", '2\n3 3 3\n0 0\n1 0\n0 1\n2 0 1\n2 1 2\n2 2 0\n', '0 0, 1 0, 0 1'],
    ['a list of OOGL', '{ LIST {OFF 1 1 0\n1 2 3\n1 0 0.5 0.5 0.5}\n{ OFF 1 1 0\n4 5 6\n1 0}}\n', '1 2 3, 4 5 6'],
    ['PLY on one line', `${PLY_FACES}0 0 0 1 0 0 0 1 0 0 0 1 3 0 1 2 3 0 1 3\n`, TETRAHEDRON],
    ['PLY with broken faces', `${PLY_FACES}0 0 0\n1 0 0\n0 1 0\n0 0 1\n3\n0 1 2\n3\n0 1 3\n`, TETRAHEDRON],
    [
      'STL on one line',
      'solid vertex 9 facet normal 0 0 1 outer loop vertex 1 2 3 vertex 4 5 6 vertex 7 8 9 endloop endfacet endsolid a',
      '1 2 3, 4 5 6, 7 8 9',
    ],
    [
      'STL with broken vertices and no normal',
      'solid\nfacet normal nan -nan(ind) 1.#QNAN\nouter loop\nvertex\n1 2\n3 vertex 4 5 6\nvertex 7 8 9\nend loop\nend facet\nend solid',
      '1 2 3, 4 5 6, 7 8 9',
    ],
    [
      'STL with keywords in its names',
      'solid a solid\nfacet normal 0 0 1 outer loop vertex 1 2 3 vertex 4 5 6 vertex 7 8 9 endloop endfacet\nendsolid a solid',
      '1 2 3, 4 5 6, 7 8 9',
    ],
    ['a list of points beside its origin', '{"origin_x": 9, "origin_y": 9, "points": [[1, 2]]}', '1 2'],
    ['several scans', '2\n1 2 3 9\n4 5 6 9\n1\n7 8 9 9\n', '1 2 3, 4 5 6, 7 8 9', { fileName: 'a.pts' }],
    ['frames with numbers for titles', '1\n0.5 1 2 3\nC 1 2 3\n1\n0.6 1 2 3\nC 4 5 6\n', '1 2 3'],
    ['extended XYZ', '1\nProperties=species:S:1:id:I:1:pos:R:3:forces:R:3\nSi 7 1 2 3 0.1 0.2 0.3\n', '1 2 3'],
    ['a .poly with holes', '# a\n3 2 1 1\n0 0 0 9 1\n1 1 0 9 1\n2 0 1 9 1\n1 0\n0 0 1\n1\n0 5 5\n', '0 0, 1 0, 0 1'],
    ['a .node with a short header', '2 2\n1 1.5 2\n2 3 4\n', '1.5 2, 3 4', { fileName: 'a.1.node' }],
    ['VTK with cells', `${vtk('ASCII')}POINTS 2 double 1 2 3\n4\n5 6\nCELLS 1 3\n2 0 1\n`, '1 2 3, 4 5 6'],
    [
      'binary VTK',
      join(vtk('BINARY'), 'POINTS 1 float\n', pack('Float32', [1, 2, 3], false), '\nCELLS 0 0\n'),
      '1 2 3',
    ],
    ['PCD with missing points', `${pcd('ascii')}0 0 nan nan nan\n0 0 1 2 3\n`, '1 2 3'],
    ['binary PCD', join(pcd('binary'), pcdRecord(1), pcdRecord(Number.NaN), new Uint8Array(99)), '1 2 3'],
    [
      'compressed PCD',
      // Literal runs, and repeats of the last y and the last z.
      join(
        pcd('binary_compressed'),
        pack('Uint32', [30, 36]),
        '\x0fabab',
        pack('Float32', [1, 4, 2]),
        '\x40\x03\x07',
        pack('Float64', [3]),
        Uint8Array.of(0xc0, 7),
      ),
      '1 2 3, 4 2 3',
    ],
    [
      'PDB whose fields touch',
      `HEADER    A\n${atom('-100.125-200.500   3.000')}ENDMDL\n${atom('   1.000   2.000   3.000')}`,
      '-100.125 -200.5 3',
    ],
    [
      'WKT of several kinds',
      'SRID=4326;MULTIPOINT ((1 2), EMPTY)\npoint empty\nGEOMETRYCOLLECTION(POINT(3 4),\nLINESTRING(5 6,7e0 8))',
      '1 2, 3 4, 5 6, 7 8',
    ],
    ['WKT with heights and measures', 'LINESTRING ZM (1 2 3 9, 4 5 6 9)', '1 2 3, 4 5 6'],
    ['WKT with measures alone', 'POINT M (1 2 9)\nPOINTM(3 4 9)', '1 2, 3 4'],
    ['WKT after an identifier', '7;POINT (1 2)\n8;LINESTRING (3 4, 5 6)\n9;\n', '1 2, 3 4, 5 6'],
    ['WKT before a name', 'POINT (1 2),a\nPOINT (3 4),b\n', '1 2, 3 4'],
    ['the WKT that is asked for', 'x,y,geom\n9,9,POINT (1 2)\n', '1 2', { columns: ['geom'] }],
    [
      'empty GeoJSON',
      '{"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[]},{"type":"Polygon","coordinates":[[]]},{"type":"Point","coordinates":[1,2]}]}',
      '1 2',
    ],
    [
      'records with arrays',
      npy(
        "[('ok', '|b1'), ('pos', '<f4', (2,)), ('t', '<M8[ns]')]",
        '1,',
        join('\x01', pack('Float32', [1, 2]), '12345678'),
      ),
      '1 2',
    ],
    ['a stack of arrays', npy("'|i1'", '2, 2, 2', pack('Int8', [1, 2, 3, 4, 5, 6, 7, 8])), '1 2, 3 4, 5 6, 7 8'],
    ['a table in a fence', '```csv\nx,y\n1,2\n```\n', '1 2'],
  ])('is read as %s', (_, content, points, options) => {
    expect(rows(content, options)).toEqual(table(points));
  });

  it.each<[string, Content, RegExp, ReadOptions?]>([
    ['a short vertex of OFF', `OFF\n4 4 6\n0 0 0\n1 0\n0 1 0\n0 0 1\n${FACES}`, /Line 4 has 2 numbers/],
    ['free OFF that lacks a number', `OFF\n4 4 6\n0 0 0 1 0\n0 1 0 0 0 1\n${FACES}`, /not one of the 4 faces/],
    ['other objects of OOGL', '{ LIST { VECT 1 2 1 } }', /'VECT'/],
    ['a short scan', '1\n1 2 3\n3\n4 5 6\n', /Line 3 .* 1 row/],
    ['a short .node', '3 2 0 0\n1 0 0\n', /after 1 of the 3/, { fileName: 'a.node' }],
    ['a .poly without vertices', '0 2 0 0\n1 0\n1 1 2\n', /\.node file/, { fileName: 'a.poly' }],
    ['short VTK', `${vtk('ASCII')}POINTS 2 float\n1 2 3\n`, /after 1 of the 2/],
    ['long VTK', `${vtk('ASCII')}POINTS 1 float\n1 2 3\n4 5 6\n`, /Line 7 goes on/],
    ['a word in PCD beside a NaN', `${pcd('ascii', 1)}0 nan 1 oops 3\n`, /Line 11 .*column y/],
    ['short PCD', `${pcd('ascii')}0 0 1 2 3\n`, /after 1 of the 2/],
    ['damaged compressed PCD', join(pcd('binary_compressed'), pack('Uint32', [2, 36]), '\x40\x03'), /damaged/],
    ['PDB out of its columns', atom('   1.000   2.000   3.000') + atom('1.0 2.0 3.0'), /Line 2 .*columns 31/],
    ['an indented atom', `${atom('   1.000   2.000   3.000')} ${atom('   1.000   2.000   3.000')}`, /Line 2 /],
    ['a scan with a row too many', '1\n1.5 2 3 9\n4.5 5 6 9\n', /Line 1 .* 2 rows/],
    ['a first row that is no WKT', 'WKT,n\noops,1\nPOINT (1 2),2\n', /Line 2 has 'oops'/],
    ['an arc', 'CIRCULARSTRING (0 0, 1 1, 2 0)', /arc/],
    ['open WKT', 'POLYGON ((0 0, 1 1', /ends within/],
  ])('is refused for %s', (_, content, message, options) => {
    expect(fault(content, options)).toMatch(message);
  });

  it("has up to 64 coordinates after the first column of cdd's vertices", () => {
    const vertex = (dimension: number) =>
      `V-representation\nbegin\n1 ${dimension + 1} integer\n1${' 2'.repeat(dimension)}\nend\n`;
    expect(rows(vertex(64))).toEqual([Array(64).fill(2)]);
    expect(fault(vertex(65))).toMatch(/^LIMIT_EXCEEDED: Line 3/);
  });

  it('gives the labels of records and of atoms', () => {
    const record = join(pack('Uint32', [0xe9, 0x61, 0]), pack('Int8', [1, 2]));
    expect(readPoints(npy("[('name', '<U3'), ('x', '|i1'), ('y', '|i1')]", '1,', record)).labels).toEqual(['éa']);
    expect(readPoints(atom('   1.000   2.000   3.000')).labels).toEqual(['CA ALA A 1']);
  });

  it('says whether it holds single precision', () => {
    const single = SAMPLES.filter(([, , content]) => readPoints(content).precision === 'float32');
    expect(single.map(([name]) => name)).toEqual([
      'PLY text',
      'binary STL',
      'binary STL that begins with "solid"',
      '.npy in Fortran order',
    ]);
  });
});

describe('a format that is not read', () => {
  it.each([
    ['Gmsh', '$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n2\n1 0 0 0\n2 1 0 0\n'],
    ['raster', 'ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4\n'],
    ['Matrix Market', '%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 0.5\n2 2 0.5\n'],
    ['LAMMPS', 'ITEM: TIMESTEP\n0\nITEM: ATOMS id type x y z\n1 1 0 0 0\n'],
    ['TSPLIB', 'NAME: a\nNODE_COORD_SECTION\n1 5 6\n2 7 8\n'],
    ['DXF', '  0\nSECTION\n  2\nENTITIES\n'],
    ['SVG', '<svg xmlns="a">\n1 2\n</svg>'],
    ['VTK', '<?xml version="1.0"?>\n<VTKFile type="PolyData">\n0 0 0\n1 1 1\n'],
    ['VASP', 'Si\n1.0\n5 0 0\n0 5 0\n0 0 5\nSi\n1\nDirect\n0 0 0\n'],
    ['TopoJSON', '{"type": "Topology", "arcs": [[[0, 0], [1, 1]]], "objects": {}}'],
  ])('is refused by name: %s', (name, text) => {
    expect(fault(text)).toMatch(new RegExp(`^PARSE_ERROR: The file is .*${name}`));
  });

  it('is refused by its extension, unless the format is named', () => {
    const elements = '2 3 0\n1 1 2\n2 2 3\n';
    expect(fault(elements, { fileName: 'a.ele' })).toMatch(/\.ele.*\.node file/);
    expect(fault(elements, { fileName: 'a.ptx' })).toMatch(/PTX/);
    expect(rows(elements, { fileName: 'a.ptx', format: 'columns' })).toHaveLength(3);
  });
});

describe('the choice of columns', () => {
  const under = (header: string) => `${header}\n${header.replace(/[^,]+/g, '1.5')}\n`;

  it.each([
    ['GEOID,ALAND,INTPTLAT,INTPTLONG', 'INTPTLONG,INTPTLAT'],
    ['mass,reclat,reclong', 'reclong,reclat'],
    ['P,N,E,Z', 'E,N,Z'],
    ['Pt,Northing (m),Easting (m),RL', 'Easting (m),Northing (m),RL'],
    ['UTM_Northing,UTM_Easting,depth', 'UTM_Easting,UTM_Northing'],
    ['Normals:0,Normals:1,Points:0,Points:1', 'Points:0,Points:1'],
    ['vel_x,vel_y,pos_x,pos_y', 'pos_x,pos_y'],
    ['x_pos,y_pos,z,t', 'x_pos,y_pos,z'],
    ['nx,ny,px,py', 'px,py'],
    ['Site latitude,GPS longitude,depth', 'GPS longitude,Site latitude'],
    ['station_id,PointNo,zip,a,b', 'a,b'],
    ['x1,x2,x3', 'x1,x2,x3'],
    ['a,e,n', 'a,e,n'],
    ['flat,plate,length', 'flat,plate,length'],
  ])('takes from %s the columns %s', (header, columns) => {
    expect(readPoints(under(header)).columns.join()).toBe(columns);
  });

  it.each([
    under('lat1,lon1,lat2,lon2'),
    under('easting,northing,lat,lon'),
    under('a,b,normal_x,normal_y'),
    'at,n\n"(1.5, 2)",3\n',
    'geom,n\n0101000000000000000000F03F0000000000000040,3\n',
  ])('stops in doubt over %j', (text) => expect(fault(text)).toMatch(/option 'columns'/));

  it.each([
    'lat,lon\n33.5S,70.25W\n',
    'lat,lon\nS 33.5°,W 70.25°\n',
    "lat;lon\n33°30'00\"S;70°15'W\n",
    'lat,lon\n33d30m00sS,70d15m00sW\n',
    'lat,lon\n-33d30m00s,-70d15m00s\n',
    'lat,lon,NS,EW\n33.5,70.25,S,W\n',
    'Latitude (°S),Longitude (°W)\n33.5,70.25\n',
    'Latitude (°S),Longitude (°W)\n-33.5,-70.25\n',
    'lat,lon,facing\n-33.5,-70.25,E\n',
    '[{"lat": 33.5, "ns": "S", "lon": "70.25 W"}]',
  ])('reads the hemispheres of %j', (text) => {
    expect(rows(text)).toEqual([[-70.25, -33.5]]);
  });

  it('does not take the letter for seconds to mean south', () => {
    expect(rows('lat,lon\n33d30m00s,70.25\n33d30m00S,70.25\n')).toEqual(table('70.25 33.5, 70.25 -33.5'));
  });

  it('refuses minutes after a fraction of a degree', () => {
    expect(fault("lat,lon\n33.5°30',70\n")).toMatch(/Line 2 .*column lat/);
  });

  it("does not take a receiver's degrees and minutes for degrees", () => {
    expect(fault('lat,ns,lon,ew\n4807.038,N,01131.000,E\n')).toMatch(/Line 2 .*no angle/);
  });

  it('warns when quotes swallow rows', () => {
    expect(readPoints('x,y,note\n1,2,"\n3,4,"\n5,6,a\n').warnings).toEqual([expect.stringContaining('ditto')]);
  });
});
