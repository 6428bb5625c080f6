export * from './data/index.ts';
export * from './remote/index.ts';
export type * from './types.ts';
export { treeSchema, type TreeSchema } from './rules/schema.ts';
export { validateSelection } from './rules/validate.ts';
export { createTreeStore, type TreeStore } from './entries/tree-store.ts';
export * from './export/index.ts';
