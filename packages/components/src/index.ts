'use client';

export * from '../../hooks/src/index.ts';
export * from './progress-bar/index.ts';
export * from './provider/index.ts';
export * from './radio-group/index.ts';
export * from './tree/index.ts';
export * from './editing/index.ts';
export * from './navigation/index.ts';
export * from './table/index.ts';
export * from './tree-select/index.ts';
