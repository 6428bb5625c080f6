// What other packages may import of nodes, ids and the index. It is no part of the public API.
export { UNLOADED, type Branch } from '../tree/branch.ts';
export {
  isTrue,
  NONE,
  pathTo,
  sameFields,
  sameItems,
  showId,
  TOP,
  type Entry,
  type Id,
  type ParentId,
  type Place,
} from '../tree/entry.ts';
export { ownCopy } from '../tree/in-place/own-copy.ts';
export { finish, type Work } from '../tree/recursion.ts';
export { TreeIndex } from '../tree/tree-index.ts';
