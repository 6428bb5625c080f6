// What other packages may import of the combobox. It is no part of the public API.
export type { TreeSelectChip } from '../select/use-shown-value.ts';
export { useTreeChips, type TreeChip, type TreeChips } from '../select/use-tree-chips.ts';
export { useTreeSelectPopover, type TreeSelectPopover } from '../select/use-tree-select-popover.ts';
export { useTreeSelect, type TreeSelectOptions, type TreeSelectParts } from '../select/use-tree-select.ts';
