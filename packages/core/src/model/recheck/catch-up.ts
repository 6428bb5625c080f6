import type { Work } from '../../tree/recursion.ts';
import { runInSlices } from '../../tree/slices.ts';
import type { Recheck } from './recheck.ts';

/**
 * The rechecks of a whole page run as one round, and end with one render. If each ended by itself, its render
 * would start another tree's recheck, and the two would never rest.
 */
const watchers = /* @__PURE__ */ new Set<{ rechecks: readonly Recheck[]; render(): void }>();
let isRunning = false;

function* runRound(): Work<void> {
  for (const { rechecks } of watchers) {
    for (const recheck of rechecks) yield* recheck.run();
  }
  const ended = [...watchers];
  watchers.clear();
  isRunning = false;

  const all = ended.flatMap(({ rechecks }) => rechecks);
  if (!all.some((recheck) => recheck.needsRender)) return;
  for (const recheck of all) recheck.hasAskedForRender = true;
  for (const { render } of ended) render();
}

/** Runs the rechecks that a render has left, and asks for another if that would differ. Returns the way to withdraw them. */
export function catchUp(rechecks: readonly Recheck[], render: () => void): () => void {
  const watcher = { rechecks, render };
  if (rechecks.length > 0) {
    watchers.add(watcher);
    if (!isRunning) runInSlices(runRound());
    isRunning = true;
  }
  return () => {
    watchers.delete(watcher);
  };
}
