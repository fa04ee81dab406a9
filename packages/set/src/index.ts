export { append, insertOrdered, prepend, remove } from './edit';
export { EMPTY, END, SetPool, type SetPoolOptions } from './pool';
export { equal, equalExcept, indexOf, intersect } from './query';
