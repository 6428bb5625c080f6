import { createEditing } from './editing/editing-feature.ts';
import { createExpanding } from './expansion/expansion-feature.ts';
import { createFiltering } from './filter/filter-feature.ts';
import { createLoading } from './loading/loading-feature.ts';
import { createNavigating } from './navigation/navigation-feature.ts';
import { createSaving } from './saved-state/saved-state-feature.ts';
import { createSelecting } from './selection/selection-feature.ts';
import { faultOfValue } from '../model/selection/value.ts';
import type { Id } from '../tree/entry.ts';
import { Store } from '../store/store.ts';
import { createQueue } from '../store/queue.ts';
import type { Options } from '../model/settings.ts';

/** Data with more faults than this is plainly the wrong data, and the rest would only bury the first. */
const MAX_REPORTS = 20;

/** What the store may ask of a mounted view. */
export interface ViewHandle {
  /** Scrolls to a node's row as soon as it has one, and the page too unless told otherwise. */
  scrollTo(id: Id, movesPage?: boolean): void;
  /** Focuses a node's row as soon as it has one, or else the view's tab stop. */
  focus(id?: Id): void;
}

/** Puts the features together. Hooks use it directly; apps see it through snapshots. */
export function createEngine(options: Options, isDeferred: boolean) {
  const store = new Store(options, isDeferred);
  const views = new Set<ViewHandle>();
  const queue = createQueue(store);
  const loading = createLoading(store);
  const selecting = createSelecting(store, queue, loading);
  const expanding = createExpanding(store, loading, (id) => views.forEach((view) => view.scrollTo(id)));
  const navigating = createNavigating(store, expanding);
  const filtering = createFiltering(store);
  const editing = createEditing(store, queue, loading, selecting);
  const saving = createSaving(store, selecting, expanding, navigating);
  let reported: string[] = [];

  /** Reports each fault once, however often the app builds the same data anew. */
  function reportFaults(): void {
    const { index, givenValue, settings } = store.model;
    const ofValue =
      settings.selectionMode === 'none' ? undefined : faultOfValue(givenValue, settings.valueKind);
    const before = reported;
    reported = [...index.faults.slice(0, MAX_REPORTS), ...(ofValue ? [ofValue] : [])];
    for (const fault of new Set(reported)) if (!before.includes(fault)) store.report(fault);
  }

  return {
    store,
    views,
    queue,
    loading,
    selecting,
    expanding,
    navigating,
    filtering,
    editing,
    saving,
    /** Does what a render must not: reports faults, and starts and aborts loads. */
    sync(): void {
      reportFaults();
      editing.sync();
      expanding.sync();
      loading.sync();
    },
    /** Aborts all that is under way. A later `sync` takes up what is still wanted. */
    stop(): void {
      queue.cancel();
      filtering.stop();
      loading.stop();
    },
  };
}

export type Engine = ReturnType<typeof createEngine>;
