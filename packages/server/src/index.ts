export * from './state/index.ts';
export * from './tree.ts';
