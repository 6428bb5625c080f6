/** What only a screen reader hears, about a change to the focused row. */
export const speechMessages = {
  unselected: 'Not selected',
  expanded: 'Expanded',
  collapsed: 'Collapsed',
  loaded: 'Loaded',
  emptyBranch: 'Empty',
  level: 'Level {level}',
};
