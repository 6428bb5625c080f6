import { useEffect, useRef, useState, type RefObject } from 'react';
import {
  internalsOf,
  type BaseTreeState,
  type SavedState,
  type SaveOptions,
} from '../../../core/src/interface/store.ts';
import type { Id } from '../../../core/src/interface/tree.ts';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { addCaptureListeners } from '../view/listeners.ts';
import { useLatest } from '../view/use-latest.ts';

/** Changes within this many milliseconds reach the input together. */
const WRITE_DELAY = 100;

/** The options of `useViewStateInput`. */
export interface ViewStateInputOptions extends SaveOptions {
  /** The input's name. */
  name: string;
  /** The input's `form`, if it stands outside its form. */
  form?: string | undefined;
  /** What the last post sent. It is restored once, on mounting. */
  saved?: SavedState | string | undefined;
}

/**
 * Keeps the view state in a hidden input of your own, as `ViewStateField` does. It writes to the DOM, so nothing renders.
 *
 * @example
 * ```tsx
 * useViewStateInput(state, ref, { name: 'view', saved });
 * return <input ref={ref} type="hidden" name="view" />;
 * ```
 */
export function useViewStateInput<TNode, TId extends Id>(
  state: BaseTreeState<TNode, TId>,
  ref: RefObject<HTMLInputElement | null>,
  options: ViewStateInputOptions,
): void {
  const { saving } = internalsOf(state).engine;
  const { name, form } = options;
  const latest = useLatest(options);

  // A render of its own, before the first paint: by its end every view has mounted and can take its slice.
  const [isMounted, setIsMounted] = useState(false);
  useLayoutEffect(() => setIsMounted(true), []);
  const isRestored = useRef(false);

  useEffect(() => {
    const input = ref.current;
    if (!isMounted || !input) return;
    if (!isRestored.current && latest.current.saved) saving.restore(latest.current.saved);
    isRestored.current = true;

    let timer: ReturnType<typeof setTimeout> | undefined;
    function write(): void {
      clearTimeout(timer);
      timer = undefined;
      input!.value = JSON.stringify(saving.save(latest.current));
    }
    function schedule(): void {
      timer ??= setTimeout(write, WRITE_DELAY);
    }

    // `form.submit()` and `new FormData(form)` raise no submit event, and have read the input by now.
    function replaceEntry({ target, formData }: FormDataEvent): void {
      if (target !== input!.form || input!.matches(':disabled')) return;
      write();
      formData.set(name, input!.value);
    }

    // On the way down, so that the app's own handlers see the fresh state.
    const stopListening = addCaptureListeners(input.getRootNode(), { submit: write, formdata: replaceEntry });
    const unwatch = saving.watch(schedule);
    schedule();
    return () => {
      stopListening();
      unwatch();
      clearTimeout(timer);
    };
  }, [saving, ref, latest, isMounted, name, form]);
}
