// Rows and the gaps between them are numbered together from the top, as stops: 0 is the gap above the first row, 1 that
// row, 2 the gap below it, and so on. A move by keyboard goes from stop to stop.

/** The stop of the gap above a row. Given the number of rows, it is the last stop. */
export const stopAbove = (row: number) => 2 * row;

export const stopOn = (row: number) => 2 * row + 1;

export const isOnRow = (stop: number) => stop % 2 === 1;

/** The row that a stop is on or above. */
export const rowOfStop = (stop: number) => Math.floor(stop / 2);
