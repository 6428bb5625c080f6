import { addCaptureListeners } from '../view/listeners.ts';

/** Calls back for each event of a type that happens outside all the elements. Returns the function that stops. */
export function onOutside<TEvent extends Event>(
  type: string,
  [element, ...others]: [Element, ...(Element | undefined)[]],
  handle: (event: TEvent) => void,
): () => void {
  // The document cannot see into a closed shadow root, so what happens in there is judged in there.
  const stops: (() => void)[] = [];
  let inner: ShadowRoot | undefined;
  for (let node: Node | undefined = element; node; node = inner.host) {
    const host = inner?.host;
    inner = node.getRootNode() as ShadowRoot;
    const judge = (event: TEvent) => {
      const path = event.composedPath();
      if (!(host ? [host] : [element, ...others]).some((it) => it && path.includes(it))) handle(event);
    };
    stops.push(addCaptureListeners(inner, { [type]: judge }));
  }
  return () => stops.forEach((stop) => stop());
}

/** Keeps a tap that has begun from focusing or clicking what is under it. */
export function swallowTap(page: Window): void {
  const swallow = (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'click') stop();
  };
  // A touch that scrolls or rests ends in no click.
  const end = () => stop();
  const stop = addCaptureListeners(page, {
    mousedown: swallow,
    click: swallow,
    pointercancel: end,
    pointerdown: end,
    keydown: end,
  });
}
