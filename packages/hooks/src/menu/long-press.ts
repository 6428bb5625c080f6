import type { Editor } from '../editing/editor.ts';
import { openMenu } from './context-menu.ts';

const HOLD_MILLISECONDS = 500;
/** A finger that moves further than this many pixels is scrolling. */
const SLACK = 10;

/** Opens the menu under a finger or pen that rests on a row. iOS sends no `contextmenu` event for that. */
export function createLongPress(editor: Editor) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let start = { x: 0, y: 0 };
  let hasOpened = false;
  const stop = () => clearTimeout(timer);

  return {
    stop,
    listeners: {
      pointerdown(event: PointerEvent) {
        stop();
        hasOpened = false;
        if (!['touch', 'pen'].includes(event.pointerType) || !event.isPrimary) return;
        start = { x: event.clientX, y: event.clientY };
        timer = setTimeout(() => {
          const hit = editor.hitOf(event);
          if (hit) hasOpened = editor.getState().menu !== undefined || openMenu(editor, hit, start);
        }, HOLD_MILLISECONDS);
      },
      pointermove({ clientX, clientY }: PointerEvent) {
        if (Math.hypot(clientX - start.x, clientY - start.y) > SLACK) stop();
      },
      pointerup: stop,
      pointercancel: stop,
      // Lifting the finger would otherwise click the row, or the item that is now under it.
      touchend(event: TouchEvent) {
        if (hasOpened && event.cancelable) event.preventDefault();
      },
    },
  };
}
