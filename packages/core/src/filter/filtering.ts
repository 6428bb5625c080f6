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

  /** Sets the text once its matches are found. In a large tree that takes several turns, and typing goes on. */
  function type(text: string, onSet: () => void): void {
    stop();
    const { index, settings } = core.model;
    const work =
      textOf(text) && !settings.search
        ? startFilter(index, textOf(text), settings, core.state.textTest)
        : undefined;

    (function slice() {
      const deadline = Date.now() + SLICE;
      let step = work?.next();
      // The first few thousand nodes are always done at once, so a small tree never waits for a timer.
      for (let steps = 0; step && !step.done && (steps < 4 || Date.now() < deadline); steps++)
        step = work?.next();
      if (step && !step.done) {
        timer = setTimeout(slice);
        return;
      }
      if (step) core.prepared.filter = step.value;
      set(text);
      onSet();
    })();
  }

  return { set, type, stop };
}
