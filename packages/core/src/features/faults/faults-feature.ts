import { faultOfValue } from '../../model/selection/value.ts';
import type { Part } from '../../store/feature.ts';
import type { Store } from '../../store/store.ts';
import { runInSlices } from '../../tree/slices.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';
import type { ViewHandle } from '../ports.ts';
import { findMistypedCurrentId, findMistypedValue } from './id-type-faults.ts';
import { findElementLabel, findMissingLabel } from './label-faults.ts';

/** Data with more faults than this is plainly the wrong data, and the rest would only bury the first. */
const MAX_REPORTS = 20;

/** Finishes the audit of large data in idle time, and reports what is wrong with the data and the value. */
export function createFaults({ store, views }: { store: Store; views: ReadonlySet<ViewHandle> }): Part {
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

  function findValueFault(): string | undefined {
    const { settings, options } = store.model;
    if (settings.selectionMode === 'none') return undefined;
    return faultOfValue(options.value ?? options.defaultValue, settings.valueKind);
  }

  function findFaults(): Set<string> {
    const { model } = store;
    // In React, the view that is yet to mount may be a table, which needs no labels.
    const isWaitingForView = store.isDeferred && views.size === 0;
    const faults = [
      ...model.index.faults.slice(0, MAX_REPORTS),
      findValueFault(),
      findMistypedValue(model),
      findMistypedCurrentId(model),
      findElementLabel(model),
      isWaitingForView ? undefined : findMissingLabel(model),
    ];
    return new Set(faults.filter((fault) => fault !== undefined));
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
