import type { Recheck } from '../memo.ts';
import type { Work } from '../../tree/recursion.ts';
import { runInSlices } from '../../tree/slices.ts';

/**
 * The rechecks of a whole page run as one round, and end with one render. If each ended by itself, its render
 * would start another tree's check, and the two would never rest.
 */
const watchers = /* @__PURE__ */ new Set<{ rechecks: readonly Recheck[]; render(): void }>();
let isRunning = false;

function* runRound(): Work<void> {
  for (const { rechecks } of watchers) {
    for (const check of rechecks) {
      if (!check.isDone && !(yield* check.work)) check.origin.isOutdated = true;
      check.isDone = true;
    }
  }
  const ended = [...watchers];
  const all = ended.flatMap(({ rechecks }) => rechecks);
  watchers.clear();
  isRunning = false;
  if (all.every(({ isQuiet, origin }) => isQuiet && !origin.isOutdated)) return;
  for (const check of all) check.isAnnounced = true;
  for (const { render } of ended) render();
}

/** Runs the rechecks that a render has left, and asks for another if that would differ. Returns the way to withdraw them. */
export function catchUp(rechecks: readonly Recheck[], render: () => void): () => void {
  const watcher = { rechecks, render };
  if (rechecks.length) {
    watchers.add(watcher);
    if (!isRunning) runInSlices(runRound());
    isRunning = true;
  }
  return () => void watchers.delete(watcher);
}
