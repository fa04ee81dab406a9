import { GeoJsonPoints, geoJsonOutlines, PointSink, parseError } from '@hull/io/internal';
import { feature } from 'topojson-client';
import { textOf } from '../text';
import { BATCH_COORDINATES, type LibraryReader, type OutlineReader } from './reader';

type Topology = Parameters<typeof feature>[0];

function parseTopology(bytes: Uint8Array, encoding?: string): Topology {
  const topology: Topology = JSON.parse(textOf(bytes, encoding));
  if (topology?.type !== 'Topology') throw parseError("The file is not TopoJSON: its type is not 'Topology'.");
  return topology;
}

/** The lines and polygons of every object of a topology. */
export const readOutlines: OutlineReader = (bytes) => {
  const topology = parseTopology(bytes);
  return geoJsonOutlines(Object.values(topology.objects).map((object) => feature(topology, object)));
};

/** Reads every position of every object of a topology, as it would be read from GeoJSON. */
export const read: LibraryReader = async function* (file, options) {
  const topology = parseTopology(file.bytes(), options.encoding);
  const sink = new PointSink(options);
  const points = new GeoJsonPoints(sink);
  for (const [name, object] of Object.entries(topology.objects)) {
    const members = object.type === 'GeometryCollection' ? object.geometries : [object];
    for (const [position, member] of members.entries()) {
      points.add(feature(topology, member), { placeOf: () => `Geometry ${position + 1} of '${name}'` }, []);
      if (sink.length > BATCH_COORDINATES) yield { ...sink.lend(), format: 'topojson' };
    }
  }
  points.finish();
  sink.close();
  yield { ...sink.lend(), format: 'topojson' };
};
