import type { Check } from '../model/memo.ts';
import type { Work } from '../tree/recursion.ts';
import { runInSlices } from './slices.ts';

/**
 * The checks of a whole page run as one round, and end with one render. If each ended by itself, its render
 * would start another tree's check, and the two would never rest.
 */
const watchers = /* @__PURE__ */ new Set<{ checks: readonly Check[]; render(): void }>();
let isRunning = false;

function* runRound(): Work<void> {
  for (const { checks } of watchers) {
    for (const check of checks) {
      if (!check.isDone && !(yield* check.work)) check.origin.isOutdated = true;
      check.isDone = true;
    }
  }
  const ended = [...watchers];
  const all = ended.flatMap(({ checks }) => checks);
  watchers.clear();
  isRunning = false;
  if (all.every(({ isQuiet, origin }) => isQuiet && !origin.isOutdated)) return;
  for (const check of all) check.isAnnounced = true;
  for (const { render } of ended) render();
}

/** Runs the checks that a render has left, and asks for another if that would differ. Returns the way to withdraw them. */
export function catchUp(checks: readonly Check[], render: () => void): () => void {
  const watcher = { checks, render };
  if (checks.length) {
    watchers.add(watcher);
    if (!isRunning) runInSlices(runRound());
    isRunning = true;
  }
  return () => void watchers.delete(watcher);
}
