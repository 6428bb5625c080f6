export * from './provider/index.ts';
export * from './progress-bar/index.ts';
export * from './radio-group/index.ts';
