import { useState, type InputHTMLAttributes } from 'react';
import { internalsOf, type BaseTreeState } from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';

/** What `useTreeSearch` returns. */
export interface TreeSearch {
  /** The text in the box. In a very large tree, the filter follows it a moment later. */
  text: string;
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  clear(this: void): void;
}

/** Drives a search box. Typing never waits for a large tree, Down goes to the rows, and Escape clears. */
export function useTreeSearch<TNode, TId extends Id>(state: BaseTreeState<TNode, TId>): TreeSearch {
  const { engine } = internalsOf(state);
  const [typed, setTyped] = useState<string>();
  const text = typed ?? state.filter;

  function type(next: string): void {
    setTyped(next);
    engine.filtering.type(next, () => setTyped(undefined));
  }

  return {
    text,
    clear: () => type(''),
    inputProps: {
      type: 'search',
      value: text,
      autoComplete: 'off',
      spellCheck: false,
      onChange: (event) => type(event.target.value),
      onKeyDown(event) {
        if (event.nativeEvent.isComposing) return;
        if (event.key === 'ArrowDown' || event.key === 'Enter') {
          // Enter here asks for the results. It must not submit the form.
          event.preventDefault();
          [...engine.views].at(-1)?.focus();
        } else if (event.key === 'Escape' && text) {
          event.preventDefault();
          event.stopPropagation();
          type('');
        }
      },
    },
  };
}
