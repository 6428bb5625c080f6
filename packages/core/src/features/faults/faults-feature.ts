import type { Part } from '../../store/feature.ts';
import type { Store } from '../../store/store.ts';
import { runInSlices } from '../../tree/slices.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { ViewHandle } from '../ports.ts';
import type { HintFinder } from './hints.ts';

/** Data with more faults than this is plainly the wrong data, and the rest would only bury the first. */
const MAX_REPORTS = 20;

interface FaultsSetup {
  store: Store;
  views: ReadonlySet<ViewHandle>;
  findHints: HintFinder | undefined;
}

/** Finishes the audit of large data in idle time, and reports what is wrong with the data and the value. */
export function createFaults({ store, views, findHints }: FaultsSetup): Part {
  let reported = new Set<string>();
  let audit: { index: TreeIndex; cancel(): void } | undefined;

  function pause(): void {
    audit?.cancel();
    audit = undefined;
  }

  function startAudit(index: TreeIndex): void {
    if (index === audit?.index) return;
    pause();
    if (!index.isAudited) audit = { index, cancel: runInSlices(index.auditInSlices()) };
  }

  function findFaults(): Set<string> {
    const hints = findHints?.(store, views) ?? [];
    return new Set([...store.model.index.faults.slice(0, MAX_REPORTS), ...hints]);
  }

  function sync(): void {
    startAudit(store.model.index);

    // Each fault is reported once, however often the app builds the same data anew.
    const before = reported;
    reported = findFaults();
    for (const fault of reported) {
      if (!before.has(fault)) store.report(fault);
    }
  }

  return { actions: {}, sync, pause };
}
