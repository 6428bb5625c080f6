import { addCaptureListeners, addListeners } from './listeners.ts';

/**
 * Calls back once, when the last listener has heard an event that is now on its way down, wherever the event is
 * stopped. That is ahead of the browser's default action, unless `stopImmediatePropagation` leaves no such moment.
 */
export function afterListeners(event: Event, callback: () => void): void {
  const path = event.composedPath();

  function finish(): void {
    clearTimeout(fallback);
    for (const stop of stops) stop();
    callback();
  }

  function finishIfLast(heard: Event): void {
    if (heard !== event) return;
    const isAtTop = event.currentTarget === path.at(-1) && event.eventPhase === event.BUBBLING_PHASE;
    // `cancelBubble` is the only way to read whether the event has been stopped.
    if (isAtTop || event.cancelBubble) finish();
  }

  // Being the newest, these come after the other listeners of each target.
  const listeners = { [event.type]: finishIfLast };
  const stops = path.flatMap((target) => [
    addCaptureListeners(target, listeners),
    addListeners(target, listeners),
  ]);
  const fallback = setTimeout(finish);
}
