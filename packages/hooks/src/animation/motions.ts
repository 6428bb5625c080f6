/** A rendered row, as it is now that branches have opened or closed. */
export interface PlacedRow {
  level: number;
  /** How many pixels further down it was before, or `undefined` if it is new. */
  wasLower: number | undefined;
  /** What has just happened to its own branch. */
  change: 'opened' | 'closed' | undefined;
}

/** How a row gets to its place: by sliding from some pixels further down, or by appearing there. */
export type Motion = number | 'appear';

/** The motion of each row, top to bottom. None slides further than `reach`, which is enough to come from out of sight. */
export function motionsOf(rows: readonly PlacedRow[], reach: number): Motion[] {
  /** The level of the branch that has opened, while the rows are inside it. */
  let openedLevel = Infinity;
  let slide = 0;

  return rows.map(({ level, wasLower, change }) => {
    if (level <= openedLevel) openedLevel = Infinity;
    if (wasLower !== undefined) slide = Math.max(-reach, Math.min(reach, wasLower));
    // A virtual view may not have rendered a row that was out of sight. That one moves with the row above it.
    const motion = wasLower === undefined && openedLevel < level ? 'appear' : slide;
    if (change === 'opened') openedLevel = Math.min(openedLevel, level);
    if (change === 'closed') slide = reach;
    return motion;
  });
}
