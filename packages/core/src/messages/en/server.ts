/** The strings of the server check of a selection. */
export const serverMessages = {};
