import { useLayoutEffect } from '../state/use-layout-effect.ts';
import { onEscape, type CloseLayer } from './escape.ts';
import { useLatest } from './use-latest.ts';

/** `onEscape` for as long as there is an `element`. The layer keeps its place among the others. */
export function useEscape(element: Element | false | null | undefined, close: CloseLayer): void {
  const latestClose = useLatest(close);
  useLayoutEffect(() => {
    if (!element) return;
    return onEscape(element, (target, event) => latestClose.current(target, event));
  }, [element, latestClose]);
}
