import { listNames } from '../columns/names';
import { parseError } from '../faults';
import type { Piece } from './parse';
import { POINT_KEYS } from './records';
import { isContainer, isObject, type Path } from './values';

export const isList = (object: Record<string, unknown>, key: string): boolean => {
  const value = object[key];
  return Array.isArray(value) && (value.length === 0 ? POINT_KEYS.test(key) : value.some(isContainer));
};

/** The lists of an object that may hold its points, the likeliest kind only. */
export function likeliestLists(object: Record<string, unknown>): string[] {
  const lists = Object.keys(object).filter((key) => isList(object, key));
  const kinds = [/^points$/, POINT_KEYS, /^features$/].map((pattern) => lists.filter((key) => pattern.test(key)));
  return kinds.find((keys) => keys.length > 0) ?? lists;
}

export const isOnly = (keys: readonly string[], key: string): boolean => keys.length === 1 && keys[0] === key;

export function severalLists(object: Record<string, unknown>, piece: Piece, path: Path): Error {
  const lists = listNames(Object.keys(object).filter((key) => isList(object, key)));
  return parseError(
    `${piece.placeOf(path)} holds several lists: ${lists}. Name the one with the points 'points', and put it first.`,
  );
}

/** Formats that are written in JSON, and whose lists of numbers are not points. */
export function refuseForeignJson(object: Record<string, unknown>): void {
  const isGltf =
    isObject(object.asset) && 'version' in object.asset && ['meshes', 'nodes', 'scene'].some((key) => key in object);
  const name = object.type === 'Topology' ? 'TopoJSON' : isGltf ? 'glTF' : undefined;
  if (name)
    throw parseError(`The file is ${name}. The hull command reads it with --input-format ${name.toLowerCase()}.`);
  if (object.type === 'CityJSON') throw parseError('The file is CityJSON. Convert it to OBJ.');
}
