/** What the bar under the rows says of loads and edits. */
export const noticeMessages = {
  searching: 'Searching…',
  searchFailed: 'The search failed.',
  searchCutOff: 'Only the first matches are shown. Type more to narrow the search.',
  busyFailed: 'Could not load what this change needs.',
  pathsFailed: 'Could not look up the selected items.',
  expanding: 'Opening branches…',
  editFailed: 'The change could not be saved and was undone.',
  otherTreeFirst: 'Undo or redo the changes in the other tree first.',
  dismiss: 'Dismiss',
};
