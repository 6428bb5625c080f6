import { handleContextMenu } from '../menu/context-menu.ts';
import { createLongPress } from '../menu/long-press.ts';
import { addCaptureListeners, addListeners } from '../view/listeners.ts';
import type { Editor } from './editor.ts';
import { handleEditKey } from './keys.ts';
import { followMove, handleMoveClick } from './move-mode.ts';
import { selectLinkedRow } from './select-linked-row.ts';

function handleKeyOrRightClick(editor: Editor, event: Event): void {
  if (event.type === 'keydown') handleEditKey(editor, event as KeyboardEvent);
  else handleContextMenu(editor, event as MouseEvent);
}

/**
 * Acts on the events that came before this code did, one in each task, so that each finds the rows as the one before
 * left them. Returns the function that stops.
 */
function replayHeldEvents(editor: Editor): () => void {
  const { heldEvents } = editor.view;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function scheduleNext(): void {
    if (heldEvents.length === 0) return;
    timer = setTimeout(() => {
      const event = heldEvents.shift();
      if (event) handleKeyOrRightClick(editor, event);
      scheduleNext();
    });
  }

  scheduleNext();
  return () => clearTimeout(timer);
}

/**
 * Listens on the viewport itself, which is ahead of React's handlers and needs nothing from a view's markup.
 * Returns the function that stops listening.
 */
export function listen(editor: Editor, viewport: HTMLElement): () => void {
  const longPress = createLongPress(editor);
  function handle(event: Event): void {
    if (!event.defaultPrevented) handleKeyOrRightClick(editor, event);
  }

  const stops = [
    addListeners(viewport, { keydown: handle, contextmenu: handle, ...longPress.listeners }),
    addCaptureListeners(viewport, { click: (event: MouseEvent) => handleMoveClick(editor, event) }),
    takeModifiedClicks(editor),
    // Focus that moves within a shadow root is not heard outside it.
    ...[viewport.ownerDocument, viewport.getRootNode()].map((root) =>
      addCaptureListeners(root, { focusin: () => followMove(editor) }),
    ),
    longPress.stop,
    replayHeldEvents(editor),
  ];
  return () => stops.forEach((stop) => stop());
}

function takeModifiedClicks(editor: Editor): () => void {
  const { view } = editor;
  view.takeLinkClick = (row, event) =>
    Boolean(editor.options.selectOnModifiedClick) && selectLinkedRow(view, row, event);
  return () => {
    view.takeLinkClick = undefined;
  };
}
