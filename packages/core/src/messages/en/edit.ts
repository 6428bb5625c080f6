/** The strings of editing, dragging and menus. */
export const editMessages = {};
