import { GeoJsonPoints, PointSink, parseError } from '@hull/io/internal';
import { feature } from 'topojson-client';
import type { LibraryReader } from './table';

type Topology = Parameters<typeof feature>[0];

/** Reads every position of every object of a topology, as it would be read from GeoJSON. */
export const read: LibraryReader = async function* (file, options) {
  const topology: Topology = JSON.parse(new TextDecoder(options.encoding).decode(file.bytes()));
  if (topology?.type !== 'Topology') throw parseError("The file is not TopoJSON: its type is not 'Topology'.");
  const sink = new PointSink(options);
  const points = new GeoJsonPoints(sink);
  for (const [name, object] of Object.entries(topology.objects)) {
    const members = object.type === 'GeometryCollection' ? object.geometries : [object];
    for (const [position, member] of members.entries()) {
      points.add(feature(topology, member), { placeOf: () => `Geometry ${position + 1} of '${name}'` }, []);
      if (sink.length > 2 ** 16) yield { ...sink.lend(), format: 'topojson' };
    }
  }
  points.finish();
  sink.close();
  yield { ...sink.lend(), format: 'topojson' };
};
