import { useRef } from 'react';
import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { onEscape, type CloseLayer } from './escape.ts';

/** `onEscape` for as long as there is an `element`. The layer keeps its place among the others. */
export function useEscape(element: Element | false | null | undefined, close: CloseLayer): void {
  const latest = useRef(close);
  useLayoutEffect(() => void (latest.current = close));
  useLayoutEffect(
    () => (element ? onEscape(element, (...args) => latest.current(...args)) : undefined),
    [element],
  );
}
