import { useEffect } from 'react';
import { useLocale } from '../locale/locale-context.ts';
import type { ViewController } from './controller.ts';

/**
 * Fetches and starts the helpers that watch a view's rows from outside: what tells screen readers of changes, and
 * the animation. The view works before they arrive, and if they never do.
 */
export function useHelpers(
  view: ViewController,
  announces: boolean,
  isOrca: boolean,
  animate?: boolean,
): void {
  const locale = useLocale();
  useEffect(() => {
    const end = new AbortController();
    const ignore = () => undefined;
    if (announces)
      import('../speech/announcer.ts').then(
        (it) => it.announceChanges(view, locale, isOrca, end.signal),
        ignore,
      );
    if (animate)
      import('../animation/animate-rows.ts').then((it) => it.animateRows(view, end.signal), ignore);
    return () => end.abort();
  }, [view, locale, announces, isOrca, animate]);
}
