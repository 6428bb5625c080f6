export { useTreeChips, type TreeChip, type TreeChips } from '../../../hooks/src/interface/select.ts';
export type { TreeSelectProps } from './props.ts';
export { TreeSelect } from './tree-select.tsx';
