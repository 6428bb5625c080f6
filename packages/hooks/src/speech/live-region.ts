import { commaList } from '../view/attributes.ts';

/** How long a message stays, in milliseconds. After that it would only be in the way of someone who reads the page. */
const MESSAGE_TIME = 3000;

/** Says the texts as one message, and skips those that are empty. */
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
    const text = commaList(...texts);
    if (!text) return;
    // A new element is announced even if its text is that of the last one.
    const message = create();
    message.textContent = text;
    region.append(message);
    clearTimeout(timer);
    timer = setTimeout(() => region.replaceChildren(), MESSAGE_TIME);
  };
}
