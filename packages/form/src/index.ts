'use client';

export * from './cells/index.ts';
export * from './radio-group/index.ts';
export * from './tree/index.ts';
export * from './tree-select/index.ts';
