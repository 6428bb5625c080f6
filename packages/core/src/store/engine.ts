import { createEditing } from '../editing/editing.ts';
import { createExpanding } from '../expansion/expanding.ts';
import { createFiltering } from '../filter/filtering.ts';
import { createLoading } from '../loading/loading.ts';
import { createNavigating } from '../navigation/navigating.ts';
import { createSaving } from '../saved-state/saving.ts';
import { createSelecting } from '../selection/selecting.ts';
import { faultOfValue } from '../selection/value.ts';
import type { Id } from '../tree/entry.ts';
import { Core } from './core.ts';
import { createQueue } from './queue.ts';
import type { Options } from './settings.ts';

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
  const core = new Core(options, isDeferred);
  const views = new Set<ViewHandle>();
  const queue = createQueue(core);
  const loading = createLoading(core);
  const selecting = createSelecting(core, queue, loading);
  const expanding = createExpanding(core, loading, (id) => views.forEach((view) => view.scrollTo(id)));
  const navigating = createNavigating(core, expanding);
  const filtering = createFiltering(core);
  const editing = createEditing(core, queue, loading, selecting);
  const saving = createSaving(core, selecting, expanding, navigating);
  let reported: string[] = [];

  /** Reports each fault once, however often the app builds the same data anew. */
  function reportFaults(): void {
    const { index, givenValue, settings } = core.model;
    const ofValue =
      settings.selectionMode === 'none' ? undefined : faultOfValue(givenValue, settings.valueKind);
    const before = reported;
    reported = [...index.faults.slice(0, MAX_REPORTS), ...(ofValue ? [ofValue] : [])];
    for (const fault of new Set(reported)) if (!before.includes(fault)) core.report(fault);
  }

  return {
    core,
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
