// All that JavaScript may call in the compiled insertion.
export { resetMemory } from '@hull/set/kernel';
export { copyBatch, newBatch, numberCells } from './cells';
export { insertSites, startMesh } from './driver';
export { beginSites, siteCoordinates, siteNames, sortSites } from './sites';
