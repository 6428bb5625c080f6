import { Rows } from '../rows/rows.ts';
import { countRows } from '../rows/spans.ts';
import type { Core } from '../store/core.ts';
import { startFilter, textOf } from './filter.ts';

/** How long to test nodes before the browser gets a turn, in milliseconds. */
const SLICE = 8;

/** The actions that change the filter text. */
export function createFiltering(core: Core) {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    clearTimeout(timer);
  }

  function set(text: string): void {
    stop();
    if (text !== core.model.givenFilter) core.propose({ type: 'filter', next: text, reason: 'filter' });
  }

  /** Finds the matches and counts their rows, so that the render that shows them has little left to do. */
  function* prepare(text: string): Generator<undefined, void> {
    const { index, settings, state, rows } = core.model;
    if (!text || settings.search) return;
    const filter = yield* startFilter(index, text, settings, state.textTest);
    const source = {
      ...rows.source,
      expansion: filter.matches.expansion,
      narrowing: filter.matches.narrowing,
    };
    const top = yield* countRows(source);
    Object.assign(core.prepared, { filter, rows: new Rows(source, rows.sorter, undefined, top) });
  }

  /** Sets the text once its rows are ready. In a large tree that takes several turns, and typing goes on. */
  function type(text: string, onSet: () => void): void {
    stop();
    const work = prepare(textOf(text));
    let pauses = 0;

    (function slice() {
      const deadline = Date.now() + SLICE;
      while (!work.next().done) {
        // The first few thousand nodes are always done at once, so a small tree never waits for a timer.
        if (++pauses > 4 && Date.now() >= deadline) return void (timer = setTimeout(slice));
      }
      set(text);
      onSet();
    })();
  }

  return { set, type, stop };
}
