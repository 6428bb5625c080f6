'use client';

export * from './cells/index.ts';
export * from './radio-group/index.ts';
export * from './tree/index.ts';
export * from './tree-select/index.ts';
export {
  useTreeMatrixField,
  type TreeMatrixFieldOptions,
  type TreeMatrixFieldState,
} from './matrix/use-tree-matrix-field.ts';
