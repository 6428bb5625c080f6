export { useTreeChips, type TreeChip, type TreeChips } from '../../../hooks/src/select/use-tree-chips.ts';
export type { TreeSelectProps } from './props.ts';
export { TreeSelect } from './tree-select.tsx';
