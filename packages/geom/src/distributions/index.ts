export { DISTRIBUTIONS, type Distribution } from './distributions';
export { seededRandom } from './random';
export { type RandomPointsOptions, randomPoints } from './random-points';
