import { parseError } from './faults';

/** A format that is known and not read here. Its lines may look like a table, and must not be taken for one. */
type Foreign = readonly [what: string, remedy: string, signature: RegExp | undefined, extensions: string];

const DECOMPRESS = 'Decompress it first';
const TO_TABLE = 'Save its points as CSV';
const TO_MESH = 'Convert it to PLY or OBJ';
const TO_MAP = 'Convert it to GeoJSON or CSV';
const TO_ATOMS = 'Convert it to XYZ or PDB';
const BY_COMMAND = 'The hull command reads it by its extension; for the library, convert it to CSV or PLY';
const IN_NODE_FILE = 'Its points are in the .node file beside it';

/** Signatures match the first bytes, taken as Latin-1. Of two that match, the earlier counts. */
// biome-ignore-start lint/suspicious/noControlCharactersInRegex: binary formats are marked with such bytes.
const FOREIGN: readonly Foreign[] = [
  ['compressed with gzip', DECOMPRESS, /^\x1f\x8b/, ''],
  ['compressed with bzip2, xz or Zstandard', DECOMPRESS, /^(?:BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd)/, ''],
  ['a zip archive, such as an Excel workbook, a .kmz or an .npz', 'Unpack it, or save it as CSV', /^PK\x03\x04/, ''],
  ['an Office document', 'Save it as CSV or .xlsx', /^\xd0\xcf\x11\xe0/, ''],
  ['in the LAS format', BY_COMMAND, /^LASF\0*[\0-\x1f]/, 'las laz'],
  ['in the glTF format', BY_COMMAND, /^glTF[\x01\x02]\0/, 'glb gltf'],
  ['in the Parquet format', BY_COMMAND, /^PAR1[\0-\x1f]/, 'parquet'],
  ['part of a Shapefile', 'Give the hull command the .shp file', /^\0\0\x27\x0a/, 'shp shx dbf prj'],
  ['in the E57 format', 'Convert it to LAS or PLY', /^ASTM-E57/, 'e57'],
  ['in the HDF5, NetCDF, Arrow or MATLAB format', TO_TABLE, /^(?:\x89HDF|CDF[\x01-\x05]|ARROW1|MATLAB \d)/, ''],
  ['a GeoPackage, FlatGeobuf or SQLite file', TO_MAP, /^(?:SQLite format 3|fgb\x03)/, 'gpkg fgb'],
  ['an image or a PDF', TO_TABLE, /^(?:\x89PNG|\xff\xd8\xff|II\*\0|MM\0\*|%PDF-|%!PS)/, 'pgm ppm pbm'],
  ['in the FBX, Draco or USD format', TO_MESH, /^(?:Kaydara FBX|; FBX|DRACO[\0-\x08]|#usda|PXR-USDC)/, 'fbx drc usda'],
  ['in the KML or GPX format', BY_COMMAND, /^\s*<[\s\S]*?(?<=<)(?:kml|gpx)[\s>]/, 'kml gpx'],
  ['an SVG drawing, whose coordinates are pixels', TO_TABLE, /^\s*<[\s\S]*?(?<=<)svg[\s>]/, 'svg'],
  ["in VTK's XML format", 'Save it as legacy .vtk, PLY or CSV', /<VTKFile\s/, 'vtu vtp vts vtr vti'],
  ['XML or HTML', TO_TABLE, /^\s*<(?:\?xml|!doctype|!--|[\w:]+(?:\s+[\w:]+=|>\s*<))/i, 'xml gml dae x3d osm html'],
  ['in the VRML or Inventor format', TO_MESH, /^#(?:VRML|X3D|Inventor) V\d/, 'wrl vrml iv'],
  ['a DXF drawing', TO_MAP, /^\s*(?:999\s*[\r\n].*\s+)*0\s*[\r\n]SECTION\s/, 'dxf dwg'],
  ['a STEP or IGES model', TO_MESH, /^(?:ISO-10303-21|.{72}S[ 0]{6}1\s)/, 'step stp iges igs ifc'],
  ['a model or a motion for animation', TO_MESH, undefined, 'nff raw ase smd md5mesh bvh csm'],
  ['a Gmsh mesh', TO_MESH, /^\s*\$(?:MeshFormat|NOD)\s/, 'msh'],
  ['a Medit mesh', TO_MESH, /^\s*MeshVersionFormatted/m, 'mesh'],
  ['an Abaqus, LS-DYNA or Nastran deck', TO_MESH, /^(?:\*(?:node|heading|keyword)\s*(?:,|$)|BEGIN BULK)/im, 'bdf nas'],
  ['an SU2, I-DEAS or BYU mesh', TO_MESH, /^NDIME=/m, 'su2 unv byu'],
  ['a Tecplot file', TO_TABLE, /^\s*VARIABLES\s*=[\s\S]*^\s*ZONE\b/im, 'tec'],
  ['a raster grid', 'Convert it to XYZ', /^\s*(?:ncols\s+\d+\s+nrows\s|DSAA\s)/i, 'grd dem'],
  ['a PTX scan, whose points need its transform', 'Convert it to PTS, LAS or PLY', undefined, 'ptx'],
  ['a MapInfo file', TO_MAP, /^Version \d+\s+Charset/i, 'mif'],
  ['a LAMMPS file', TO_ATOMS, /^(?:ITEM: TIMESTEP|LAMMPS data file)|\sxlo xhi/, 'lammpstrj'],
  ['an MDL or Tripos molecule', TO_ATOMS, /^[ \d]{6}.* V[23]000\s|^@<TRIPOS>/m, 'mol sdf mol2'],
  ['a CIF structure', TO_ATOMS, /^data_\S*\s[\s\S]*^(?:loop_|_\w)/m, 'cif mmcif'],
  ['a VASP structure', TO_ATOMS, /^\s*(?:\d+\s+)+^\s*(?:Direct|Cartesian|Selective dynamics)\s*$/im, 'vasp poscar'],
  ['a GROMACS, XSF or Gaussian structure', TO_ATOMS, /^\s*PRIMVEC\s/m, 'gro xsf cub'],
  ['a Matrix Market file', TO_TABLE, /^%%MatrixMarket/, 'mtx'],
  ['a TSPLIB problem', TO_TABLE, /^\s*(?:NODE_COORD|EDGE_WEIGHT)_SECTION/m, 'tsp vrp'],
  [
    'a PORTA or polymake file',
    "Convert it to cdd's .ine or .ext",
    /^\s*DIM\s*=\s*\d+\s[\s\S]*_SECTION|^_type /m,
    'ieq poi',
  ],
  ["a list of Triangle's or TetGen's elements", IN_NODE_FILE, undefined, 'ele face edge neigh'],
];
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: the table ends.

/** Throws if the first bytes, or else the extension, show a format that is known and not read here. */
export function refuseForeign(opening: string, extension: string): void {
  // Most files hold nothing but numbers, and are spared the compiling of all those patterns.
  if (!/^[\d\s.,;eE+-]*$/.test(opening)) {
    for (const [what, remedy, signature] of FOREIGN) {
      if (signature?.test(opening)) throw parseError(`The file is ${what}. ${remedy}.`);
    }
  }
  if (extension === '') return;
  for (const [what, remedy, , extensions] of FOREIGN) {
    if (!extensions.split(' ').includes(extension)) continue;
    throw parseError(
      `By its extension .${extension}, the file is ${what}. ${remedy}. ` +
        "If it is a plain table, set the option 'format' to 'columns'.",
    );
  }
}
