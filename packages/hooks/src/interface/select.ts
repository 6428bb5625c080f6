// What other packages may import of the combobox. It is no part of the public API.
export type { TreeSelectOptions, TreeSelectParts } from '../select/tree-select-parts.ts';
export type { TreeSelectChip } from '../select/use-shown-value.ts';
export {
  useTreeChips,
  type TreeChip,
  type TreeChips,
  type TreeChipsOptions,
} from '../select/use-tree-chips.ts';
export { useTreeSelectPopover, type TreeSelectPopover } from '../select/use-tree-select-popover.ts';
export { useTreeSelect } from '../select/use-tree-select.ts';
