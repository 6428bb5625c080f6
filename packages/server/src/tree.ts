export * from './handler/index.ts';
export * from './source/index.ts';
export * from './sql/index.ts';
export * from './verify/index.ts';
