export { addMultiple, cross, difference, dot, lengthOf, normalize, orthonormalize, rowAt } from './doubles';
