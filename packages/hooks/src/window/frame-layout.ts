/** Where the rows of a frame are, counted in rows and pixels from the frame's start. */
export interface FrameLayout {
  /** Where a row starts. Given the number of rows, it is where the last one ends. */
  startOf(index: number): number;
  /** The row at a position, or the nearest one. */
  indexAt(y: number): number;
}

/** Lays out `count` rows, of which no two need have the same height. */
export type LayOut = (count: number, sizeOf: (index: number) => number) => FrameLayout;

/** Rows of one height need only arithmetic. */
export function layOutEvenly(count: number, size: number): FrameLayout {
  return {
    startOf: (index) => index * size,
    indexAt: (y) => Math.max(0, Math.min(count - 1, Math.floor(y / size))),
  };
}

/**
 * Adds up the heights again for every question. It gives the virtualizer's answers, only more slowly, so no
 * row moves when the virtualizer arrives, and none is misplaced if it never does.
 */
export const layOutByAdding: LayOut = (count, sizeOf) => ({
  startOf(index) {
    let start = 0;
    for (let above = 0; above < index; above++) start += sizeOf(above);
    return start;
  },
  indexAt(y) {
    let end = 0;
    for (let index = 0; index < count - 1; index++) {
      end += sizeOf(index);
      if (y < end) return index;
    }
    return Math.max(0, count - 1);
  },
});
