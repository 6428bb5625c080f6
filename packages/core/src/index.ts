export * from './tools/data/index.ts';
export * from './tools/remote/index.ts';
export type * from './types.ts';
export { treeSchema, type TreeSchema } from './tools/rules/schema.ts';
export { validateSelection, type SchemaOptions } from './tools/rules/validate.ts';
export { createTreeStore, type TreeStore } from './entries/tree-store.ts';
export * from './tools/export/index.ts';
