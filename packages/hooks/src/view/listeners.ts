/** Adds listeners by event type. Returns the function that removes them. */
export function addListeners(
  target: EventTarget,
  listeners: Record<string, (event: never) => void>,
  options?: AddEventListenerOptions,
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener, options);
  return () => entries.forEach(([type, listener]) => target.removeEventListener(type, listener, options));
}

/** The same on the way down, ahead of the listeners of what lies inside the target. */
export function addCaptureListeners(target: EventTarget, listeners: Parameters<typeof addListeners>[1]) {
  return addListeners(target, listeners, { capture: true });
}
