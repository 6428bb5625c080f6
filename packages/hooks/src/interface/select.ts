// What other packages may import of the combobox. It is no part of the public API.
export { ComboboxLink } from '../select/combobox-link.ts';
export { useChipFocus } from '../select/use-chip-focus.ts';
export { useCombobox, type OpenOptions } from '../select/use-combobox.ts';
export { usePicking } from '../select/use-picking.ts';
export { usePopover } from '../select/use-popover.ts';
export { useTreeChips, type TreeChip, type TreeChips } from '../select/use-tree-chips.ts';
