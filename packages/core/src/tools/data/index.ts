export type { DataError } from './data-error.ts';
export { fromParentIds, type NestedRow } from './from-parent-ids.ts';
export { fromPaths, type PathNode, type PathRow } from './from-paths.ts';
