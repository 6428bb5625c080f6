import type { ChangeReason } from '../../model/changes.ts';
import { matchesStage, textOf } from '../../model/filter/filter.ts';
import { Memo } from '../../model/memo.ts';
import { sameRules, type SortRule } from '../../model/order/sorter.ts';
import { countRows } from '../../model/rows/spans.ts';
import { countsStage } from '../../model/stages.ts';
import { runInSlices } from '../../tree/slices.ts';
import type { Store } from '../../store/store.ts';
import type { Work } from '../../tree/recursion.ts';

/** The actions that choose which rows show, and in what order. */
export interface FilterActions {
  /** Sets the filter's text. `''` clears it. */
  setFilter(this: void, text: string): void;
  /** Sets the sort. `[]` goes back to the data's order. */
  setSort(this: void, sort: readonly SortRule[]): void;
}

/** Sets the filter text and the sort. */
export function createFiltering({ store }: { store: Store }) {
  /** Gives up the search for a typed text that is not set yet. */
  let cancelTyping: (() => void) | undefined;
  /** Tells the search box that its text is set, or overruled. */
  let onSettled: (() => void) | undefined;

  function pause(): void {
    cancelTyping?.();
    onSettled?.();
    onSettled = undefined;
  }

  function set(text: string): void {
    pause();
    if (text !== store.model.givenFilter) store.propose({ type: 'filter', next: text, reason: 'filter' });
  }

  function setSort(sort: readonly SortRule[], reason: ChangeReason): void {
    if (sameRules(sort, store.model.sort)) return;
    store.propose({ type: 'sort', next: [...sort], copy: () => [...sort], reason });
  }

  /** Finds the matches and counts their rows, so that the render that shows them has little left to do. */
  function* findRowsAhead(text: string): Work<void> {
    const { index, textSearch, rows } = store.model;
    const stage = matchesStage(index, textOf(text), textSearch, false);
    const matches = yield* stage.find();
    const source = { ...rows.source, expansion: matches.expansion, narrowing: matches.narrowing };
    const top = yield* countRows(source);
    store.keepForNextModel({
      matches: new Memo(stage, matches),
      counts: new Memo(countsStage(source), { source, top }),
    });
    // The render gets a turn of its own.
    const timer = setTimeout(set, 0, text);
    cancelTyping = () => clearTimeout(timer);
  }

  /** Sets the text once its rows are ready. In a large tree that takes several turns, and typing goes on. */
  function type(text: string, onEnd: () => void): void {
    cancelTyping?.();
    onSettled = onEnd;
    const { index, settings } = store.model;
    if (!textOf(text) || settings.search || index.isSmall) set(text);
    else cancelTyping = runInSlices(findRowsAhead(text));
  }

  const actions: FilterActions = {
    setFilter: set,
    setSort: (sort) => setSort(sort, 'sort'),
  };
  return { actions, set, setSort, type, pause };
}

export type Filtering = ReturnType<typeof createFiltering>;
