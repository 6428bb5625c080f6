/** The strings of TreeTable and GroupedTable. */
export const tableMessages = {};
