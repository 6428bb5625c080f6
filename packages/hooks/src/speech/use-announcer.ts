import { useEffect } from 'react';
import { useLocale } from '../locale/locale-context.ts';
import type { ViewController } from '../view/controller.ts';

/** Fetches and starts what tells screen readers of changes to the focused row. A view works without it. */
export function useAnnouncer(view: ViewController, isNeeded: boolean, isOrca: boolean): void {
  const { t } = useLocale();
  useEffect(() => {
    const end = new AbortController();
    if (isNeeded)
      import('./announcer.ts').then(
        (it) => it.announceChanges(view, t, isOrca, end.signal),
        () => undefined,
      );
    return () => end.abort();
  }, [view, t, isNeeded, isOrca]);
}
