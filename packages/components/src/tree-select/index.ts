export {
  useTreeChips,
  type TreeChip,
  type TreeChips,
  type TreeChipsOptions,
} from '../../../hooks/src/interface/select.ts';
export {
  useTreeSelect,
  useTreeSelectPopover,
  type TreeSelectChip,
  type TreeSelectOptions,
  type TreeSelectParts,
  type TreeSelectPopover,
} from '../../../hooks/src/interface/select.ts';
export type { TreeSelectProps } from './props.ts';
export { TreeSelect } from './tree-select.tsx';
