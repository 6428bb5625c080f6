import { useEffect } from 'react';
import { useLocale } from '../locale/locale-context.ts';
import type { ViewController } from './controller.ts';

interface Wanted {
  /** Whether the view has changes that a screen reader would pass over. */
  announces: boolean;
  isOrca: boolean;
  animate: boolean | undefined;
}

const ignore = () => undefined;

/**
 * Fetches and starts the two modules that watch a view's rows from outside: the announcer and the animation.
 * The view works before they arrive, and if they never do.
 */
export function useSpeechAndAnimation(view: ViewController, { announces, isOrca, animate }: Wanted): void {
  const locale = useLocale();
  useEffect(() => {
    const end = new AbortController();
    if (announces) {
      import('../speech/announcer.ts').then(
        (module) => module.announceChanges(view, locale, isOrca, end.signal),
        ignore,
      );
    }
    if (animate) {
      import('../animation/animate-rows.ts').then((module) => module.animateRows(view, end.signal), ignore);
    }
    return () => end.abort();
  }, [view, locale, announces, isOrca, animate]);
}
