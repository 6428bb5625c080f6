/** Stands for the parent of a root, in a list that gives the position of each row's parent. */
export const ROOT = -1;

const UNREACHED = -1;

/** Makes the earliest row of each cycle a root. Returns the rows of every cycle, each led by that root. */
export function cutCycles(parents: Int32Array): number[] {
  const members: number[] = [];
  const reachedFrom = new Int32Array(parents.length).fill(UNREACHED);

  for (let start = 0; start < parents.length; start++) {
    let at = start;
    while (at !== ROOT && reachedFrom[at] === UNREACHED) {
      reachedFrom[at] = start;
      at = parents[at]!;
    }
    // Meeting an earlier climb is harmless: that one ended at a root.
    if (at === ROOT || reachedFrom[at] !== start) continue;

    let earliest = at;
    for (let next = parents[at]!; next !== at; next = parents[next]!) earliest = Math.min(earliest, next);
    at = earliest;
    do {
      members.push(at);
      at = parents[at]!;
    } while (at !== earliest);
    parents[earliest] = ROOT;
  }
  return members;
}
