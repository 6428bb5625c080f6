/** Listens on the way down until the signal ends it. jsdom refuses Node's signals as an option, so it is not passed on. */
export function listen<Type extends keyof HTMLElementEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
  signal: AbortSignal,
): void {
  target.addEventListener(type, listener as EventListener, true);
  signal.addEventListener('abort', () => target.removeEventListener(type, listener as EventListener, true));
}
