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

/** Changes within this many milliseconds reach the input together. */
const WRITE_DELAY = 100;

interface Options extends SaveOptions {
  /** What the server has sent back. */
  saved: SavedState | string | undefined;
  name: string;
  form: string | undefined;
}

/** Restores what an input came with, then keeps the view state in it. It writes to the DOM, so nothing renders. */
export function useViewStateInput<TNode, TId extends Id>(
  state: BaseTreeState<TNode, TId>,
  ref: RefObject<HTMLInputElement | null>,
  options: Options,
): void {
  const { saving } = internalsOf(state).engine;
  const { name, form } = options;
  const latest = useRef(options);
  useLayoutEffect(() => void (latest.current = options));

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
    const schedule = () => void (timer ??= setTimeout(write, WRITE_DELAY));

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
  }, [saving, ref, isMounted, name, form]);
}
