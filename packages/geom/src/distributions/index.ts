export { DISTRIBUTIONS, type Distribution } from '../points/distributions';
export { seededRandom } from '../points/random';
export { type RandomPointsOptions, randomPoints } from './random-points';
