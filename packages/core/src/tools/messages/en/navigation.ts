/** The strings of Breadcrumbs. */
export const navigationMessages = {
  breadcrumbs: 'Breadcrumbs',
  foldedCrumbs: { one: 'Show {count} more level', other: 'Show {count} more levels' },
};
