export * from './radio-group/index.ts';
