export type { SearchMatch } from './match.ts';
export { memorySource, type MemorySourceOptions } from './memory-source.ts';
export { scopeSource, type TreeScope } from './scope-source.ts';
export type { TreeRegion, TreeSource } from './types.ts';
