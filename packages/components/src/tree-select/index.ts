export {
  useTreeChips,
  useTreeSelect,
  useTreeSelectPopover,
  type TreeChip,
  type TreeChips,
  type TreeChipsOptions,
  type TreeSelectChip,
  type TreeSelectOptions,
  type TreeSelectParts,
  type TreeSelectPopover,
} from '../../../hooks/src/interface/select.ts';
export type { TreeSelectProps } from './props.ts';
export { TreeSelect } from './tree-select.tsx';
