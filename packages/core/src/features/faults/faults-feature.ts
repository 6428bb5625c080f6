import { faultOfValue } from '../../model/selection/value.ts';
import type { Part } from '../../store/feature.ts';
import { runInSlices } from '../../tree/slices.ts';
import type { Store } from '../../store/store.ts';
import { isElement } from '../../tree/entry.ts';
import type { TreeIndex } from '../../tree/tree-index.ts';

/** Data with more faults than this is plainly the wrong data, and the rest would only bury the first. */
const MAX_REPORTS = 20;

/** Finishes the audit of large data in idle time, and reports what is wrong with the data and the value. */
function createFaults({ store }: { store: Store }): Part {
  let reported: string[] = [];
  let audit: { index: TreeIndex; cancel(): void } | undefined;

  function pause(): void {
    audit?.cancel();
    audit = undefined;
  }

  function sync(): void {
    const { index, settings, options } = store.model;
    if (index !== audit?.index) {
      pause();
      if (!index.isAudited) audit = { index, cancel: runInSlices(index.auditInSlices()) };
    }

    // Each fault is reported once, however often the app builds the same data anew.
    const ofValue =
      settings.selectionMode !== 'none' &&
      faultOfValue(options.value ?? options.defaultValue, settings.valueKind);
    const before = reported;
    const [first] = index.childrenOf(null) as { label?: unknown }[];
    const ofLabel =
      !options.getLabel &&
      isElement(first?.label) &&
      'A `label` is an element. Pass `getLabel` for its text, and `renderLabel` to show it.';
    reported = [...index.faults.slice(0, MAX_REPORTS), ofValue, ofLabel].filter(
      (fault) => typeof fault === 'string',
    );
    for (const fault of new Set(reported)) if (!before.includes(fault)) store.report(fault);
  }

  return { actions: {}, sync, pause };
}

export const faultsFeature = { name: 'faults', key: 'faults', create: createFaults };
