/** How long a message stays, in milliseconds. After that it would only be in the way of someone who reads the page. */
const MESSAGE_TIME = 3000;

/** Says those of the texts that there are. */
export type Say = (...texts: (string | false | null | undefined)[]) => void;

/** Puts a live region that cannot be seen after an element, until the signal ends it. */
export function addLiveRegion(sibling: HTMLElement, signal: AbortSignal): Say {
  const create = () => sibling.ownerDocument.createElement('div');
  const region = create();
  region.setAttribute('aria-live', 'polite');
  region.style.cssText = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  sibling.after(region);

  let timer: ReturnType<typeof setTimeout> | undefined;
  signal.addEventListener('abort', () => {
    clearTimeout(timer);
    region.remove();
  });

  return (...texts) => {
    const textContent = texts.filter(Boolean).join(', ');
    if (!textContent) return;
    // A new element is announced even if its text is that of the last one.
    region.append(Object.assign(create(), { textContent }));
    clearTimeout(timer);
    timer = setTimeout(() => region.replaceChildren(), MESSAGE_TIME);
  };
}
