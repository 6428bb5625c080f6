import { useEffect, useRef, useState, type InputHTMLAttributes } from 'react';
import { findBestMatch, type Model } from '../../../core/src/interface/model.ts';
import {
  internalsOf,
  runInSlices,
  type BaseTreeState,
  type Engine,
} from '../../../core/src/interface/store.ts';
import { finish, type Id, type Work } from '../../../core/src/interface/tree.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { ViewController } from '../view/controller.ts';
import { focusedElementNear } from '../view/elements.ts';
import { onEscape } from '../view/escape.ts';
import { isComposing } from '../view/keys.ts';
import { OUTSIDE_FORM } from '../view/outside-form.ts';

/** What `useTreeSearch` returns. */
export interface TreeSearch {
  /** The text in the box. In a very large tree, or under a router, the filter follows it a moment later. */
  text: string;
  /** For the search box. */
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  /** Empties the search box and the filter. */
  clear(this: void): void;
}

/** Scrolls each view to the best match, unless that is in sight already. */
function* showBestMatch({ views }: Engine, model: Model): Work<void> {
  const best = yield* findBestMatch(model);
  if (!best) return;
  for (const view of views) {
    if (!(view instanceof ViewController) || view.hasFocus) continue;
    const { window } = view.scroller;
    const end = window.startOf(model.rows.indexOf(best.entry)) + window.estimate;
    if (end > window.top + window.viewHeight) view.scrollTo(best.entry.id, false);
  }
}

/** Drives a search box. Typing never waits for a large tree, Down goes to the rows, Enter to the best match, and Escape clears. */
export function useTreeSearch<TNode, TId extends Id>(state: BaseTreeState<TNode, TId>): TreeSearch {
  const { engine, model } = internalsOf(state);
  const { filter } = state;
  const [input, setInput] = useState<Element>();
  const [typed, setTyped] = useState<string>();
  /** The typed texts that have yet to come back as the filter, oldest first. */
  const awaited = useRef<string[]>([]);
  const text = typed ?? filter;
  const isControlled = () => engine.store.options.filter !== undefined;

  /** Drops what was typed, so that the box shows the filter. */
  function showFilter(): void {
    awaited.current = [];
    setTyped(undefined);
  }

  function type(next: string): void {
    setTyped(next);
    if (next !== filter) awaited.current.push(next);
    engine.filtering.type(next, () => {
      if (!isControlled()) showFilter();
    });
  }

  // An app may hand each text back late, as routers do. The box keeps what was typed until the last one is back.
  useLayoutEffect(() => {
    const position = awaited.current.indexOf(filter);
    const isEcho = position >= 0;
    awaited.current = awaited.current.slice(position + 1);
    if (isEcho && awaited.current.length > 0) return;
    // Typing back to the filter of the moment was no change then, but it is one now.
    if (isEcho && text !== filter) type(text);
    else showFilter();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Only a new filter is an answer.
  }, [filter]);

  useEffect(() => {
    if (!input || focusedElementNear(input) !== input) return;
    return runInSlices(showBestMatch(engine, model));
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A click or a load must not scroll the rows back.
  }, [model.filter?.key]);

  useLayoutEffect(() => {
    // In a TreeSelect, Escape closes the popover at once, and that clears the search.
    if (!text || !input || [...engine.views].some((view) => view.hasInPopover?.(input))) return;
    return onEscape(input, () => {
      type('');
      return true;
    });
  });

  return {
    text,
    clear: () => type(''),
    inputProps: {
      ...OUTSIDE_FORM,
      type: 'search',
      value: text,
      autoComplete: 'off',
      spellCheck: false,
      onFocus: (event) => setInput(event.target),
      // While the user types, a text that the app has refused cannot be told from one that is late.
      onBlur() {
        if (isControlled()) showFilter();
      },
      onChange(event) {
        event.stopPropagation();
        setInput(event.target);
        type(event.target.value);
      },
      onKeyDown(event) {
        if (isComposing(event.nativeEvent) || (event.key !== 'ArrowDown' && event.key !== 'Enter')) return;
        event.preventDefault();
        const isEnter = event.key === 'Enter';
        // In a large tree, the filter may still be behind the box.
        if (isEnter && !isControlled()) engine.filtering.set(text);
        const best = isEnter ? finish(findBestMatch(engine.store.model)) : undefined;
        [...engine.views].at(-1)?.focus(best?.entry.id);
      },
    },
  };
}
