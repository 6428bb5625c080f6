/** The strings of Breadcrumbs and link rows. */
export const navigationMessages = {};
