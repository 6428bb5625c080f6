import { Rows } from '../../model/rows/rows.ts';
import { countRows } from '../../model/rows/spans.ts';
import type { Store } from '../../store/store.ts';
import { startFilter, textOf } from '../../model/filter/filter.ts';

/** How long to test nodes before the browser gets a turn, in milliseconds. */
const SLICE = 6;
/** A tree of up to this many nodes is filtered at the keystroke, and waits for no timer. */
const FILTERED_AT_ONCE = 20_000;

/** The actions that change the filter text. */
export function createFiltering(store: Store) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Tells the search box that its text is set, or overruled. */
  let onSettled: (() => void) | undefined;

  function stop(): void {
    clearTimeout(timer);
    onSettled?.();
    onSettled = undefined;
  }

  function set(text: string): void {
    stop();
    if (text !== store.model.givenFilter) store.propose({ type: 'filter', next: text, reason: 'filter' });
  }

  /** Finds the matches and counts their rows, so that the render that shows them has little left to do. */
  function* prepare(text: string): Generator<undefined, void> {
    const { index, settings, state, rows } = store.model;
    const filter = yield* startFilter(index, text, settings, state.textTest);
    const source = {
      ...rows.source,
      expansion: filter.matches.expansion,
      narrowing: filter.matches.narrowing,
    };
    const top = yield* countRows(source);
    Object.assign(store.prepared, { filter, rows: new Rows(source, rows.sorter, undefined, top) });
  }

  /** Sets the text once its rows are ready. In a large tree that takes several turns, and typing goes on. */
  function type(text: string, onEnd: () => void): void {
    clearTimeout(timer);
    onSettled = onEnd;
    const { index, settings } = store.model;
    const wanted = textOf(text);
    if (!wanted || settings.search || index.leastSize <= FILTERED_AT_ONCE) return set(text);
    const work = prepare(wanted);

    function slice(): void {
      const deadline = Date.now() + SLICE;
      let isDone;
      do isDone = work.next().done;
      while (!isDone && Date.now() < deadline);
      // The render gets a turn of its own.
      timer = setTimeout(isDone ? () => set(text) : slice);
    }

    timer = setTimeout(slice);
  }

  return { set, type, stop };
}
