import { handleContextMenu } from '../menu/context-menu.ts';
import { createLongPress } from '../menu/long-press.ts';
import { addCaptureListeners, addListeners } from '../view/listeners.ts';
import type { Editor } from './editor.ts';
import { handleEditKey } from './keys.ts';
import { followMove, handleMoveClick } from './move-mode.ts';

/**
 * Listens on the viewport itself, which is ahead of React's handlers and needs nothing from a view's markup.
 * It also acts on the events that came before this code did. Returns the function that stops listening.
 */
export function listen(editor: Editor, viewport: HTMLElement): () => void {
  const held = editor.view.heldEvents;
  const longPress = createLongPress(editor);
  const handlers = {
    keydown: (event: KeyboardEvent) => handleEditKey(editor, event),
    contextmenu: (event: MouseEvent) => handleContextMenu(editor, event),
  };
  const unlessTaken = (event: Event) =>
    event.defaultPrevented || handlers[event.type as 'keydown'](event as never);

  // One by one, so that each finds the rows as the one before left them.
  let replay: ReturnType<typeof setTimeout> | undefined;
  const replayNext = () => {
    const event = held.shift();
    if (event) handlers[event.type as 'keydown'](event as never);
    if (held.length) replay = setTimeout(replayNext);
  };
  if (held.length) replay = setTimeout(replayNext);

  const stops = [
    addListeners(viewport, { keydown: unlessTaken, contextmenu: unlessTaken, ...longPress.listeners }),
    addCaptureListeners(viewport, { click: (event: MouseEvent) => handleMoveClick(editor, event) }),
    editor.view.selectOnModifiedClickWhile(() => Boolean(editor.options.selectOnModifiedClick)),
    // Focus that moves within a shadow root is not heard outside it.
    ...[viewport.ownerDocument, viewport.getRootNode()].map((root) =>
      addCaptureListeners(root, { focusin: () => followMove(editor) }),
    ),
    longPress.stop,
    () => clearTimeout(replay),
  ];
  return () => stops.forEach((stop) => stop());
}
