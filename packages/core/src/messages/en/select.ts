/** The strings of TreeSelect. */
export const selectMessages = {
  selectPlaceholder: 'Select…',
  clearSelection: 'Clear {label}',
  chips: 'Selected in {label}',
  chipsHint: 'Backspace goes to the selected items.',
  removeChip: 'Remove {label}',
  chipRemoved: 'Removed {label}',
  selectionCleared: 'Cleared {label}',
  chipExcept: 'except {labels}',
  chipUnknown: '{id} (missing)',
  moreChips: '{count} more',
};
