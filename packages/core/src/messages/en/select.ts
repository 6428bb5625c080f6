/** The strings of TreeSelect. */
export const selectMessages = {};
