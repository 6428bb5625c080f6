export { TreeField, type TreeFieldProps } from './tree-field.tsx';
export { treeResolver } from './tree-resolver.ts';
export { useTreeField, type TreeFieldOptions, type TreeFieldState } from './use-tree-field.ts';
